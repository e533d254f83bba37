import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, request } from 'undici';
import { tooLarge } from '../limits.ts';
import { decompress } from './body.ts';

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

export interface HttpResponse {
  status: number;
  header(name: string): string | undefined;
  body: Buffer;
}

export interface Message {
  method: 'GET' | 'POST';
  headers: Record<string, string>;
  body?: string;
}

class TransientError extends Error {}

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
    response = await request(url, { ...message, dispatcher, signal });
    for await (const chunk of response.body) {
      size += chunk.length;
      if (size > limits.maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { message: cause, code } = error as NodeJS.ErrnoException;
    if (code === 'UND_ERR_INVALID_ARG') throw new Error(`The request cannot be sent: ${cause}.`);
    if (signal.aborted) throw new TransientError(`timed out after ${limits.timeoutMs} ms`);
    throw new TransientError(response ? `the body was cut short (${cause})` : cause || code);
  }
  if (size > limits.maxBytes) throw tooLarge('The body', limits.maxBytes);
  const { statusCode: status, headers: received } = response;
  const header = (name: string): string | undefined => received[name]?.toString();
  const body = Buffer.concat(chunks);
  return {
    status,
    header,
    body:
      status < 300 && size > 0 ? decompress(body, header('content-encoding') ?? '', limits.maxBytes) : body,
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
    let waitMs = limits.backoffMs * 2 ** (attempt - 1);
    try {
      const response = await send(url, message, dispatcher, limits);
      if (response.status < 500 && response.status !== 408 && response.status !== 429) return response;
      failure = `HTTP ${response.status}`;
      waitMs = Math.max(waitMs, retryAfterMs(response.header('retry-after')));
    } catch (error) {
      if (!(error instanceof TransientError)) throw error;
      failure = error.message;
    }
    if (waitMs > limits.maxWaitMs) {
      throw new Error(
        `${url}: ${failure}, and the server asks for a wait of ${Math.round(waitMs / 1000)} s. Try again then.`,
      );
    }
    if (attempt >= limits.attempts)
      throw new Error(`${url}: ${failure}, in ${attempt} attempts. Try again later.`);
    await sleep(waitMs);
  }
}
