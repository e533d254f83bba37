import { setTimeout as sleep } from 'node:timers/promises';
import robotsParser from 'robots-parser';
import { EnvHttpProxyAgent } from 'undici';
import manifest from '../../package.json' with { type: 'json' };
import { MAX_PAGE_BYTES } from '../limits.ts';
import { exchange, type HttpLimits, type HttpResponse } from './exchange.ts';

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
const ROBOT_NAME = 'litesets';

type Robots = ReturnType<typeof robotsParser>;
type LocatedResponse = HttpResponse & { url: string };

/** Fetches as a good citizen: it says who it is, obeys robots.txt and waits when told to. */
export class HttpClient {
  readonly #dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false });
  readonly #robots = new Map<string, Robots>();
  readonly #limits: HttpLimits;
  readonly #headers: Record<string, string>;

  constructor({ contact, ...limits }: HttpOptions = {}) {
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
    this.#headers = {
      'user-agent': `${ROBOT_NAME}/${manifest.version} (dataset builder${contact ? `; +${contact}` : ''})`,
      'accept-encoding': 'gzip, deflate, br',
    };
  }

  /** A 200, or a 304 in answer to conditional `headers`. Anything else is an error. */
  async get(url: string, headers: Record<string, string> = {}): Promise<LocatedResponse> {
    const response = await this.#follow(url, headers, (hop) => this.#askRobots(hop));
    if (response.status === 200 || (response.status === 304 && Object.keys(headers).length > 0))
      return response;
    throw new Error(
      `${response.url}: HTTP ${response.status}. Check the address, and whether the site allows robots.`,
    );
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #follow(
    start: string,
    headers: Record<string, string>,
    before?: (hop: URL) => Promise<void>,
  ): Promise<LocatedResponse> {
    let url = new URL(start);
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (!/^https?:$/.test(url.protocol)) throw new Error(`${url} is not an HTTP address.`);
      await before?.(url);
      const response = await exchange(url, { ...this.#headers, ...headers }, this.#dispatcher, this.#limits);
      const location = [301, 302, 303, 307, 308].includes(response.status) && response.header('location');
      if (!location) return { ...response, url: url.href };
      url = new URL(location, url);
    }
    throw new Error(`${start}: more than ${MAX_REDIRECTS} redirects, probably a loop. Check the address.`);
  }

  // As RFC 9309 has it: a missing robots.txt allows everything, and an unreachable one nothing.
  async #askRobots(url: URL): Promise<void> {
    let robots = this.#robots.get(url.origin);
    if (!robots) {
      const address = `${url.origin}/robots.txt`;
      const { status, body } = await this.#follow(address, {});
      robots = robotsParser(address, status === 200 ? body.toString() : '');
      this.#robots.set(url.origin, robots);
    }
    if (robots.isDisallowed(url.href, ROBOT_NAME)) {
      throw new Error(`robots.txt forbids ${url}. Ask the site's owner, or import a copy with --from.`);
    }
    await sleep(Math.min((robots.getCrawlDelay(ROBOT_NAME) ?? 0) * 1000, this.#limits.maxWaitMs));
  }
}
