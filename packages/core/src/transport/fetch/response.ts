import type { Ending } from '../../exchange/exchange.ts';
import type { Headers } from '../../exchange/facts.ts';
import { guard } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import type { Served } from '../serving/served.ts';
import { type BodyListener, BodyTap } from './body-tap.ts';
import { bytesToLookAt, isBunBlob, withLength } from './platforms.ts';

/** The request whose response is watched. */
export interface Responding extends Served {
  sentHeaders: Headers;
  end(ending: Ending, idle?: number): void;
}

/** How long a body may lie unread before its exchange ends: if it was never read, and if it was. */
const PATIENCE_MS = 1000;
const PATIENCE_ONCE_READ_MS = 30_000;

export function headersOf({ headers }: Request | Response): Headers {
  const all: Record<string, string | string[]> = Object.create(null);
  for (const [name, value] of headers) all[name] = value;
  if (all['set-cookie'] !== undefined) all['set-cookie'] = headers.getSetCookie();
  return all;
}

/** NaN if there is none. */
export function declaredLength(headers: Headers): number {
  return Number(headers['content-length'] ?? Number.NaN);
}

/** Notes the head of what a handler has returned, and gives the same with its body watched. */
export async function tapResponse(served: Responding, result: unknown): Promise<unknown> {
  const status = read(result, 'status');
  if (typeof status !== 'number' || status < 200 || !read(result, 'headers'))
    return leaveAlone(served, result, status);
  const response = result as Response;
  const { exchange } = served;
  const { echoHeader } = exchange;
  const addsId = echoHeader !== undefined && !response.headers.has(echoHeader);
  const sending = (sent: Response): Response => {
    if (addsId) guard(served, () => sent.headers.set(echoHeader, exchange.id));
    return sent;
  };
  served.sentHeaders = { ...headersOf(response), ...(addsId && { [echoHeader]: exchange.id }) };
  guard(served, () => exchange.responseHead(status));
  if (isBunBlob(response)) return sending(await tapBlob(served, response));
  // A copy, as the headers of a fetched response or a redirect cannot be changed.
  return sending(new Response(await tapBody(served, response), response));
}

/** A WebSocket's answer must stay the same object. On Bun, the handler then returns nothing. */
function leaveAlone(served: Responding, result: unknown, status: unknown): unknown {
  const isUpgrade =
    status === 101 || (result === undefined && served.headers.upgrade !== undefined);
  guard(served, () => served.exchange.responseHead(isUpgrade ? 101 : 500));
  guard(served, served.end, isUpgrade ? 'upgraded' : 'finished');
  return result;
}

/** The copy shares the blob, so nothing is buffered. A file is not read at all. */
async function tapBlob(served: Responding, response: Response): Promise<Response> {
  const blob = await response.clone().blob();
  const { responseBody } = served.exchange;
  const listener = listenerFor(served);
  served.sentHeaders = { 'content-type': blob.type, ...served.sentHeaders };
  if (read(blob, 'name')) responseBody.size = blob.size;
  else guard(served, listener.chunk, new Uint8Array(await blob.arrayBuffer()));
  guard(served, listener.end);
  return response;
}

async function tapBody(
  served: Responding,
  { body }: Response,
): Promise<ReadableStream | Uint8Array | null> {
  const listener = listenerFor(served);
  if (!body || served.method === 'HEAD') {
    guard(served, listener.end);
    return body;
  }
  const tap = new BodyTap(body, listener, served);
  const most = bytesToLookAt(tap.isBytes);
  const whole = most === undefined ? undefined : await tap.whole(most);
  if (whole) return whole;
  guard(served, endIfUnread, served, tap);
  const isAsFetched = tap.isBytes && served.sentHeaders['content-encoding'] === undefined;
  return isAsFetched ? withLength(tap.stream(), declaredLength(served.sentHeaders)) : tap.stream();
}

function listenerFor(served: Responding): BodyListener {
  const { exchange } = served;
  const end = (): void => {
    exchange.responseEnd();
    served.end('finished');
  };
  return {
    chunk(chunk) {
      exchange.responseChunk(chunk);
      // A reader that has every byte of `Content-Length` need not ask for the end.
      const isWhole = exchange.responseBody.size === declaredLength(served.sentHeaders);
      if (isWhole && served.sentHeaders['content-encoding'] === undefined) end();
    },
    end,
    cut: () => served.end('cut'),
    fail(error) {
      served.fail(error);
      served.end('cut');
    },
  };
}

/** A stream that is neither read nor cancelled never ends by itself. */
function endIfUnread(served: Responding, tap: BodyTap): void {
  if (served.exchange.outcome) return;
  const idle = performance.now() - (tap.idleSince ?? Number.POSITIVE_INFINITY);
  if (idle >= (tap.isStarted ? PATIENCE_ONCE_READ_MS : PATIENCE_MS)) served.end('unread', idle);
  else setTimeout(() => guard(served, endIfUnread, served, tap), PATIENCE_MS).unref?.();
}
