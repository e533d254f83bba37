import { EnvHttpProxyAgent, fetch as fetchWith } from 'undici';

/** As in curl, a proxy with no scheme speaks HTTP. The error leaves out the value, which may hold a password. */
function proxyIn(variable: string): string | undefined {
  const value = (process.env[variable.toLowerCase()] ?? process.env[variable])?.trim();
  if (!value) return undefined;
  const url = value.includes('://') ? value : `http://${value}`;
  if (/^(?:https?|socks5?):/i.test(url) && URL.canParse(url)) return url;
  throw new Error(`${variable} does not hold the address of a proxy. Write it as http://HOST:PORT.`);
}

export const proxyAgent = (): EnvHttpProxyAgent =>
  new EnvHttpProxyAgent({
    proxyTunnel: false,
    httpProxy: proxyIn('HTTP_PROXY'),
    httpsProxy: proxyIn('HTTPS_PROXY'),
  });

/** A `fetch` that obeys HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
export function proxiedFetch(): typeof fetch {
  const dispatcher = proxyAgent();
  // undici's types of a request and a response are its own copies of the standard ones.
  return ((url: URL, options: object) =>
    fetchWith(url, { ...options, dispatcher })) as unknown as typeof fetch;
}
