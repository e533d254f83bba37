// Records are committed and errors are logged, so the addresses in them must not open any door.

const CREDENTIAL =
  /^(?:x-amz-|x-goog-)|signature|credential|password|secret|session|(?:access|auth|api|private)[-_]?(?:key|token)|^(?:sig|key|token|jwt|auth|policy|key-pair-id|hmac)$/i;
/** A long run of capitals, small letters and digits, which no word or hexadecimal hash is. */
const OPAQUE = /(?=[a-z\d]*[A-Z])(?=[A-Z\d]*[a-z])(?=[a-zA-Z]*\d)[a-zA-Z\d]{24}/;

/** The text without the user name and password of any address in it. */
export const withoutPassword = (text: string): string => text.replace(/(:\/\/)[^/?#]*@/g, '$1');

function keepParameters(url: string, isKept: (parameter: string) => boolean): string {
  return withoutPassword(url).replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split('&').filter(isKept);
    return kept.length > 0 ? `?${kept.join('&')}` : '';
  });
}

/** The address without the parameters that are named like credentials. A masked secret stays. */
export const withoutCredentials = (url: string): string =>
  keepParameters(url, (parameter) => {
    const [name = '', value = ''] = parameter.split('=');
    return !CREDENTIAL.test(name) || value.startsWith('*secret.');
  });

/** Where a request for `asked` ended. A signature can have any name, so nothing that the server added to the query stays. */
export function redirectTarget(url: string, asked: string): string {
  const own = withoutCredentials(asked).split(/[?&#]/);
  return keepParameters(url.replace(/#.*/s, ''), (parameter) => own.includes(parameter))
    .replace(/;j?sessionid=[^/?]*/i, '')
    .replace(/(?<=[^/]\/)[^/?]+/g, (segment) =>
      OPAQUE.test(segment) && !asked.includes(segment) ? '*' : segment,
    );
}
