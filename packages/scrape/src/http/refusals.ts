// Why a server gave no page, and what the user can do about it.
import type { HttpResponse } from './response.ts';

const CHALLENGE_HEADERS = ['cf-mitigated', 'x-amzn-waf-action', 'sg-captcha'];
/** Sure enough to overrule a status of 200. It must be the whole title, since an article may start with the same words. */
const CHALLENGE_TITLE =
  /<title[^>]*>\s*(?:just a moment|one moment, please|attention required! \| cloudflare|checking your browser[^<]*|making sure you.{1,6}re not a bot|(?:human|bot) verification|robot challenge screen|are you a (?:human|robot)|pardon our interruption|ddos-guard)[.…!?\s]*<\/title>/i;
/** An ordinary page may have these too, so they count only in a refusal. */
const CHALLENGE_WORDS =
  /captcha|challenge-platform|cf[-_]chl|_incapsula_|checking your browser|enable javascript and cookies|(?:you are|you're) (?:a )?(?:human|not a (?:ro)?bot)/i;

const SAVE_BY_HAND = 'Save the page by hand in a browser, and import that copy with --from FILE.';
export const PROXY_REFUSAL =
  'The proxy wants credentials. Put them in the address that HTTP_PROXY or HTTPS_PROXY holds.';

/** Whether the answer is a test that is meant to keep programs out. */
export function isChallenge({ status, header, body }: HttpResponse): boolean {
  const start = body.toString('utf8', 0, 20_000);
  const isRefusal = [202, 401, 403, 405, 429, 503].includes(status);
  return (
    CHALLENGE_HEADERS.some(header) ||
    (/^\s*</.test(start) && CHALLENGE_TITLE.test(start)) ||
    (isRefusal && CHALLENGE_WORDS.test(start))
  );
}

export const isRateLimit = ({ status, header }: HttpResponse): boolean =>
  status === 429 || (status === 403 && header('retry-after') !== undefined);

const CAUSES: Record<number, string> = {
  202: 'The server is still preparing the data. Try again later, or use the address of the finished file.',
  204: 'The server answered with no content. Check the address and the query.',
  401: "The server wants credentials, or refused those that it got. Give them in the source's `origin.headers`, with secret('NAME').",
  403: `The server forbids this request. Ask the site's owner whether programs may read it. ${SAVE_BY_HAND}`,
  405: "The server does not take this method at this address. Check the source's `origin.method`.",
  406: "The server cannot give the kind of file that was asked for. Set `accept` in the source's `origin.headers`.",
};

export function describeRefusal(response: HttpResponse): string {
  const cause = isChallenge(response)
    ? `The site answered with a bot challenge, which litesets does not work around. ${SAVE_BY_HAND}`
    : (CAUSES[response.status] ?? 'Check the address.');
  return `HTTP ${response.status}. ${cause}`;
}
