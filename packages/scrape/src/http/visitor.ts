import type { UrlOrigin } from '../source.ts';
import type { HttpClient, LocatedResponse, Plan } from './client.ts';
import { Secrets, withoutPassword } from './secrets.ts';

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

/** Makes one source's requests. Its headers and secrets go to its own server alone, and come back masked. */
export class Visitor {
  readonly secrets: Secrets;
  readonly #http: HttpClient;
  readonly #origin: UrlOrigin | undefined;
  readonly #headers: Record<string, string>;
  readonly #body: string | undefined;

  constructor(http: HttpClient, origin?: UrlOrigin) {
    const { text, type } = encodeBody(origin?.body);
    const declared = Object.entries(origin?.headers ?? {}).map(([name, value]) => [
      name.toLowerCase(),
      value,
    ]);
    this.#http = http;
    this.#origin = origin;
    this.#body = text;
    this.#headers = { ...(type && { 'content-type': type }), ...Object.fromEntries(declared) };
    this.secrets = new Secrets([origin?.url ?? '', text ?? '', ...Object.values(this.#headers)]);
  }

  methodFor(url: string): 'GET' | 'POST' {
    if (url !== this.#origin?.url) return 'GET';
    return this.#origin.method ?? (this.#body === undefined ? 'GET' : 'POST');
  }

  /** The first page. With `conditions`, the answer may be a 304. */
  open(url: string, conditions: Record<string, string> = {}): Promise<LocatedResponse> {
    return this.#fetch(url, { method: this.methodFor(url) }, conditions);
  }

  /** A page that another links to. It may not redirect away from the link's site. */
  follow(link: string, pauseMs: number): Promise<LocatedResponse> {
    return this.#fetch(link, { pauseMs }, {}, link);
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

  async #fetch(
    url: string,
    plan: Plan,
    conditions: Record<string, string>,
    site?: string,
  ): Promise<LocatedResponse> {
    const { secrets } = this;
    const prepare: Plan['prepare'] = (hop, method) => {
      if (site && !isSameSite(hop.href, site))
        throw new Error(`${url} redirects to another site, ${hop.origin}.`);
      const type = this.#headers['content-type'];
      const body = method === 'POST' && this.#body ? secrets.fill(this.#body, encoderFor(type)) : undefined;
      if (this.#isOwn(hop.href)) return { body, headers: { ...this.#ownHeaders(method), ...conditions } };
      if (secrets.isIn(hop.href) || (body && body !== this.#body))
        throw new Error(
          `${url} redirects to ${hop.origin}, which would get a secret. If you trust it, make it the source's URL.`,
        );
      return { body, headers: { ...(body && type && { 'content-type': type }), ...conditions } };
    };
    try {
      const start = this.#isOwn(url) ? secrets.fill(url, encodeURIComponent) : url;
      const response = await this.#http.fetch(start, { ...plan, prepare });
      if (response.status === 304 && Object.keys(conditions).length === 0)
        throw new Error(`${url}: HTTP 304, in answer to a request with no condition.`);
      const header = (name: string): string | undefined => {
        const value = response.header(name);
        return value && name !== 'content-type' ? secrets.mask(value) : value;
      };
      const wasRedirected = response.url !== new URL(start).href;
      return { ...response, header, url: wasRedirected ? secrets.mask(response.url) : new URL(url).href };
    } catch (error) {
      // A new error, since the stack and the cause repeat the message.
      throw new Error(withoutPassword(secrets.mask((error as Error).message)));
    }
  }
}
