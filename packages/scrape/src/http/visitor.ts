import { sha256 } from '@litesets/files';
import { CookieJar } from 'tough-cookie';
import type { UrlOrigin } from '../source.ts';
import type { HttpClient, LocatedResponse, Plan } from './client.ts';
import { redirectTarget, withoutCredentials, withoutPassword } from './credentials.ts';
import { Secrets } from './secrets.ts';

const FORM = 'application/x-www-form-urlencoded';

export const isUrl = (place: string): boolean => /^https?:\/\//i.test(place);

/** Whether a link stays on a site. The scheme and a leading www do not count. */
export function isSameSite(link: string, site: string): boolean {
  const host = (url: string): string => new URL(url).host.replace(/^www\./, '');
  return isUrl(link) && URL.canParse(link) && URL.canParse(site) && host(link) === host(site);
}

function encodeBody(body: UrlOrigin['body']): { text?: string; type?: string } {
  if (body === undefined || typeof body === 'string') return { text: body };
  if (body instanceof URLSearchParams) return { text: body.toString(), type: FORM };
  return { text: JSON.stringify(body), type: 'application/json' };
}

function encoderFor(contentType = ''): (value: string) => string {
  if (/json/i.test(contentType)) return (value) => JSON.stringify(value).slice(1, -1);
  return contentType.includes(FORM) ? encodeURIComponent : String;
}

/** What lets a server say that a stored copy is still current. */
export interface Validators {
  etag?: string;
  lastModified?: string;
  /** Of the request that they came from: its final address and its declared headers. */
  requestSha256?: string;
}

export type Answer = LocatedResponse & {
  /** Where a redirect ended, as it may be recorded. */
  redirectedTo?: string;
  validators?: Validators;
};

/**
 * Makes the requests of one capture, and keeps its cookies. A source's headers and secrets go to its own
 * server alone, and come back masked.
 */
export class Visitor {
  readonly secrets: Secrets;
  readonly #http: HttpClient;
  readonly #origin: UrlOrigin | undefined;
  readonly #headers: Record<string, string>;
  readonly #body: string | undefined;
  readonly #timeoutMs: number | undefined;
  readonly #cookies = new CookieJar(undefined, { looseMode: true });

  constructor(http: HttpClient, origin?: UrlOrigin, timeoutMs?: number) {
    const { text, type } = encodeBody(origin?.body);
    const declared = Object.entries(origin?.headers ?? {}).map(([name, value]) => [
      name.toLowerCase(),
      value,
    ]);
    this.#http = http;
    this.#origin = origin;
    this.#body = text;
    this.#timeoutMs = timeoutMs;
    this.#headers = { ...(type && { 'content-type': type }), ...Object.fromEntries(declared) };
    this.secrets = new Secrets([origin?.url ?? '', text ?? '', ...Object.values(this.#headers)]);
  }

  methodFor(url: string): 'GET' | 'POST' {
    if (url !== this.#origin?.url) return 'GET';
    return this.#origin.method ?? (this.#body === undefined ? 'GET' : 'POST');
  }

  /** The first page. With the validators of a `known` copy, the answer may be a 304. */
  open(url: string, known?: Validators): Promise<Answer> {
    return this.#fetch(url, { method: this.methodFor(url) }, { known });
  }

  /** A page that another links to. It may not redirect away from the link's site. */
  follow(link: string, pauseMs: number): Promise<Answer> {
    return this.#fetch(link, { pauseMs }, { site: link });
  }

  /** Undefined for a request with credentials: they may change unseen, and not even their hash is recorded. */
  #requestHash(url: string): string | undefined {
    const { authorization, cookie } = this.#headers;
    if (this.secrets.areDeclared || authorization || cookie) return undefined;
    return sha256(JSON.stringify([withoutPassword(url), Object.entries(this.#headers).sort()]));
  }

  /** A validator means something only to the very request that it came from. */
  #conditions(url: string, { etag, lastModified, requestSha256 }: Validators = {}): Record<string, string> {
    if (!requestSha256 || requestSha256 !== this.#requestHash(url)) return {};
    return {
      ...(etag && { 'if-none-match': etag }),
      ...(lastModified && { 'if-modified-since': lastModified }),
    };
  }

  /** The declared server, or the same one moved to HTTPS. */
  #isOwn(url: string): boolean {
    if (!this.#origin || !URL.canParse(url) || !URL.canParse(this.#origin.url)) return false;
    const [hop, own] = [new URL(url), new URL(this.#origin.url)];
    return (
      hop.origin === own.origin || (hop.protocol === 'https:' && hop.port === '' && hop.host === own.host)
    );
  }

  #ownHeaders(method: string): Record<string, string> {
    const sent = Object.entries(this.#headers).filter(
      ([name]) => method === 'POST' || name !== 'content-type',
    );
    return Object.fromEntries(
      sent.map(([name, value]) => {
        if (typeof value !== 'string')
          throw new Error(
            `The header ${name} has no value. Use secret('NAME') for one from the environment.`,
          );
        return [name, this.secrets.fill(value)];
      }),
    );
  }

  /** What one hop of a request for `url` gets. */
  #message(url: string, hop: URL, method: string): { body?: string; headers: Record<string, string> } {
    const type = this.#headers['content-type'];
    const body =
      method === 'POST' && this.#body ? this.secrets.fill(this.#body, encoderFor(type)) : undefined;
    const isOwn = this.#isOwn(hop.href);
    if (!isOwn && (this.secrets.isIn(hop.href) || (body && body !== this.#body)))
      throw new Error(
        `${url} redirects to ${hop.origin}, which would get a secret. If you trust it, make it the source's URL.`,
      );
    const headers = isOwn ? this.#ownHeaders(method) : { ...(body && type && { 'content-type': type }) };
    const cookie = [headers.cookie, this.#cookies.getCookieStringSync(hop.href)].filter(Boolean).join('; ');
    return { body, headers: { ...headers, ...(cookie && { cookie }) } };
  }

  #answer(url: string, response: LocatedResponse, wasRedirected: boolean, isGet: boolean): Answer {
    const header = (name: string): string | undefined => {
      const value = response.header(name);
      return value && name !== 'content-type' ? this.secrets.mask(value) : value;
    };
    const found = wasRedirected ? this.secrets.mask(response.url) : new URL(url).href;
    const [etag, lastModified] = [header('etag'), header('last-modified')];
    const requestSha256 = isGet && (etag || lastModified) ? this.#requestHash(response.url) : undefined;
    return {
      ...response,
      header,
      url: found,
      redirectedTo: wasRedirected ? redirectTarget(found, url) : undefined,
      validators: requestSha256 ? { etag, lastModified, requestSha256 } : undefined,
    };
  }

  async #fetch(
    url: string,
    plan: Plan,
    { known, site }: { known?: Validators; site?: string },
  ): Promise<Answer> {
    const isGet = plan.method !== 'POST';
    let conditions = {};
    const prepare: Plan['prepare'] = (hop, method) => {
      if (site && !isSameSite(hop.href, site))
        throw new Error(`${url} redirects to another site, ${hop.origin}.`);
      const { body, headers } = this.#message(url, hop, method);
      conditions = isGet ? this.#conditions(hop.href, known) : {};
      return { body, headers: { ...headers, ...conditions } };
    };
    const receive: Plan['receive'] = (hop, { cookies }) => {
      for (const cookie of cookies) this.#cookies.setCookieSync(cookie, hop.href, { ignoreError: true });
    };
    try {
      const start = this.#isOwn(url) ? this.secrets.fill(url, encodeURIComponent) : url;
      const response = await this.#http.fetch(start, {
        ...plan,
        prepare,
        receive,
        timeoutMs: this.#timeoutMs,
      });
      if (response.status === 304 && Object.keys(conditions).length === 0)
        throw new Error(`${url}: HTTP 304, in answer to a request with no condition.`);
      return this.#answer(url, response, response.url !== new URL(start).href, isGet);
    } catch (error) {
      // A new error, since the stack and the cause repeat the message.
      const message = withoutPassword(this.secrets.mask((error as Error).message));
      throw new Error(message.replace(/https?:\/\/\S*[^\s:.,]/g, withoutCredentials));
    }
  }
}
