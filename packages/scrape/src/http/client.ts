import { setTimeout as sleep } from 'node:timers/promises';
import { proxyAgent } from '@litesets/files/proxy';
import manifest from '../../package.json' with { type: 'json' };
import { MAX_PAGE_BYTES } from '../limits.ts';
import { exchange, type HttpLimits, type Message } from './exchange.ts';
import { describeRefusal, isChallenge } from './refusals.ts';
import type { HttpResponse } from './response.ts';
import { ROBOT_NAME, type Robots, readRobots } from './robots.ts';

export interface HttpOptions extends Partial<HttpLimits> {
  /** Where a site's owner can reach whoever runs the scraper. Goes into the User-Agent. */
  contact?: string;
}

const DEFAULT_LIMITS: HttpLimits = {
  timeoutMs: 30_000,
  attempts: 3,
  backoffMs: 500,
  maxWaitMs: 60_000,
  maxBytes: MAX_PAGE_BYTES,
};
const MAX_REDIRECTS = 10;

export interface Plan {
  method?: Message['method'];
  /** What to send to one hop, beside the client's own headers. It may refuse the hop, by throwing. */
  prepare?(hop: URL, method: Message['method']): Partial<Message>;
  /** Told of the answer of each hop. */
  receive?(hop: URL, response: HttpResponse): void;
  /** In place of the client's own limit. */
  timeoutMs?: number;
  /** The least time since the site's last answer. */
  pauseMs?: number;
}

export type LocatedResponse = HttpResponse & { url: string };

/** A header arrives as one character for each byte, so raw UTF-8 would be encoded twice. */
const escapeBytes = (location: string): string =>
  location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

/** Fetches as a good citizen: it says who it is, obeys robots.txt and waits when told to. */
export class HttpClient {
  readonly #dispatcher = proxyAgent();
  readonly #robots = new Map<string, Robots>();
  readonly #lastAnswer = new Map<string, number>();
  readonly #limits: HttpLimits;
  readonly #headers: Record<string, string>;

  constructor({ contact, ...limits }: HttpOptions = {}) {
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
    this.#headers = {
      'user-agent': `${ROBOT_NAME}/${manifest.version} (dataset builder${contact ? `; +${contact}` : ''})`,
      accept: '*/*',
      'accept-encoding': 'gzip, deflate, br',
    };
  }

  /** A whole page, or a 304. Anything else is an error. */
  async fetch(url: string, plan: Plan = {}): Promise<LocatedResponse> {
    const response = await this.#follow(url, plan, (hop) => this.#awaitTurn(hop, plan));
    if ([200, 201, 203, 304].includes(response.status) && !isChallenge(response)) return response;
    throw new Error(`${response.url}: ${describeRefusal(response)}`);
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #follow(start: string, plan: Plan, before?: (hop: URL) => Promise<void>): Promise<LocatedResponse> {
    let { method = 'GET' } = plan;
    const limits = { ...this.#limits, timeoutMs: plan.timeoutMs ?? this.#limits.timeoutMs };
    let location = start;
    let url: URL | undefined;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      url = URL.canParse(location, url) ? new URL(location, url) : undefined;
      if (!url || !/^https?:$/.test(url.protocol)) throw new Error(`${location} is not an HTTP address.`);
      const { headers, body } = plan.prepare?.(url, method) ?? {};
      await before?.(url);
      const message = { method, body, headers: { ...this.#headers, ...headers } };
      const response = await exchange(url, message, this.#dispatcher, limits);
      plan.receive?.(url, response);
      this.#lastAnswer.set(url.origin, performance.now());
      const moved = [301, 302, 303, 307, 308].includes(response.status) && response.header('location');
      if (!moved) return { ...response, url: url.href };
      location = escapeBytes(moved);
      if (response.status < 307) method = 'GET';
    }
    throw new Error(`${start}: more than ${MAX_REDIRECTS} redirects, probably a loop. Check the address.`);
  }

  // As RFC 9309 has it: a missing robots.txt allows everything, and an unreachable one nothing.
  async #awaitTurn(url: URL, { pauseMs = 0, timeoutMs }: Plan): Promise<void> {
    let robots = this.#robots.get(url.origin);
    if (!robots) {
      const { status, body } = await this.#follow(`${url.origin}/robots.txt`, { timeoutMs });
      robots = readRobots(url.origin, status < 300 ? body.toString() : '');
      this.#robots.set(url.origin, robots);
    }
    const mend = "Ask the site's owner, or import a copy with --from.";
    if (robots.forbids(url)) throw new Error(`robots.txt forbids ${url}. ${mend}`);
    const { maxWaitMs } = this.#limits;
    if (robots.delayMs > maxWaitMs) {
      throw new Error(
        `robots.txt of ${url.origin} has a Crawl-delay of ${robots.delayMs / 1000} s, past the limit of ${maxWaitMs / 1000} s. ${mend}`,
      );
    }
    const due = (this.#lastAnswer.get(url.origin) ?? -Infinity) + Math.max(robots.delayMs, pauseMs);
    if (due > performance.now()) await sleep(Math.ceil(due - performance.now()));
  }
}
