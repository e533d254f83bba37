import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, request } from 'undici';
import { tooLarge } from '../limits.ts';
import { decompress } from './body.ts';
import { describeRefusal, isChallenge, isRateLimit, PROXY_REFUSAL } from './refusals.ts';
import type { HttpResponse } from './response.ts';

export interface HttpLimits {
  /** For one request, from connecting to the last byte, so that a trickle cannot outlast it. */
  timeoutMs: number;
  attempts: number;
  /** Doubles with each retry. */
  backoffMs: number;
  /** The longest Retry-After or Crawl-delay that is waited for. */
  maxWaitMs: number;
  maxBytes: number;
}

export interface Message {
  method: 'GET' | 'POST';
  headers: Record<string, string>;
  body?: string;
}

const TRY_LATER = 'Try again later.';

class TransientError extends Error {
  mend = TRY_LATER;
}

const timedOut = (ms: number): TransientError =>
  Object.assign(new TransientError(`timed out after ${ms} ms`), {
    mend: 'If the server is just slow, raise `timeoutMs` in the source, or give init or extract --timeout.',
  });

/** The body of a refusal is read only for its cause, so a damaged one is no error. */
function unpackBody(body: Buffer, status: number, contentEncoding: string, maxBytes: number): Buffer {
  try {
    return body.length > 0 ? decompress(body, contentEncoding, maxBytes) : body;
  } catch (error) {
    if (status < 300) throw error;
    return body;
  }
}

async function send(
  url: URL,
  message: Message,
  dispatcher: Dispatcher,
  limits: HttpLimits,
): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(limits.timeoutMs);
  const chunks: Buffer[] = [];
  let size = 0;
  let response: Dispatcher.ResponseData | undefined;
  try {
    response = await request(url, { ...message, dispatcher, signal, headersTimeout: 0, bodyTimeout: 0 });
    for await (const chunk of response.body) {
      size += chunk.length;
      if (size > limits.maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { message: cause, code } = error as NodeJS.ErrnoException;
    // undici throws in place of a proxy's 407.
    if (/\(407\)/.test(cause)) throw new Error(`${url}: ${PROXY_REFUSAL}`);
    if (code === 'UND_ERR_INVALID_ARG') throw new Error(`The request cannot be sent: ${cause}.`);
    if (signal.aborted) throw timedOut(limits.timeoutMs);
    throw new TransientError(response ? `the body was cut short (${cause})` : cause || code);
  }
  if (size > limits.maxBytes) throw tooLarge('The body', limits.maxBytes);
  const { statusCode: status, headers: received } = response;
  const header = (name: string): string | undefined => received[name]?.toString();
  return {
    status,
    header,
    cookies: [received['set-cookie'] ?? []].flat(),
    body: unpackBody(Buffer.concat(chunks), status, header('content-encoding') ?? '', limits.maxBytes),
  };
}

function retryAfterMs(value: string | undefined): number {
  if (!value) return 0;
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** One request, tried again while the failure may pass. */
export async function exchange(
  url: URL,
  message: Message,
  dispatcher: Dispatcher,
  limits: HttpLimits,
): Promise<HttpResponse> {
  for (let attempt = 1; ; attempt++) {
    let failure: string;
    let mend = TRY_LATER;
    let waitMs = limits.backoffMs * 2 ** (attempt - 1);
    try {
      const response = await send(url, message, dispatcher, limits);
      if (response.status < 500 && response.status !== 408 && !isRateLimit(response)) return response;
      if (isChallenge(response)) throw new Error(`${url}: ${describeRefusal(response)}`);
      failure = `HTTP ${response.status}`;
      if (isRateLimit(response)) {
        failure += ', a limit on the rate of requests';
        mend = 'Try again later, and for a source of many pages raise `pauseMs`.';
      }
      waitMs = Math.max(waitMs, retryAfterMs(response.header('retry-after')));
    } catch (error) {
      if (!(error instanceof TransientError)) throw error;
      failure = error.message;
      mend = error.mend;
    }
    if (waitMs > limits.maxWaitMs) {
      throw new Error(
        `${url}: ${failure}, and the server asks for a wait of ${Math.round(waitMs / 1000)} s. Try again then.`,
      );
    }
    if (attempt >= limits.attempts) throw new Error(`${url}: ${failure}, in ${attempt} attempts. ${mend}`);
    await sleep(waitMs);
  }
}
