import type { Ending } from '../../exchange/exchange.ts';
import type { Headers } from '../../exchange/facts.ts';
import { guard } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import type { Served } from '../serving/served.ts';
import { type BodyListener, BodyTap } from './body-tap.ts';
import { insist } from './insist.ts';
import { isBunBlob, lengthOf, mayBeInMemory, staleHeadersOf, withLength } from './platforms.ts';

/** The request whose response is watched. */
export interface Responding extends Served {
  sentHeaders: Headers;
  hasUpgraded(): boolean;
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
  const status = served.hasUpgraded() ? 101 : read(result, 'status');
  if (typeof status !== 'number' || status < 200 || !read(result, 'headers'))
    return leaveAlone(served, result, status);
  const response = result as Response;
  const { exchange } = served;
  const { echoHeader } = exchange;
  const addsId = echoHeader !== undefined && !response.headers.has(echoHeader);
  const stale = staleHeadersOf(response);
  const sending = (sent: Response): Response => {
    for (const name of stale) sent.headers.delete(name);
    if (addsId) sent.headers.set(echoHeader, exchange.id);
    return sent;
  };
  served.sentHeaders = { ...headersOf(response), ...(addsId && { [echoHeader]: exchange.id }) };
  for (const name of stale) Reflect.deleteProperty(served.sentHeaders, name);
  const isBlob = isBunBlob(response);
  // The platform refuses it, as it would without logjam.
  if (response.bodyUsed || (!isBlob && response.body?.locked))
    return leaveAlone(served, result, 500);
  guard(served, () => exchange.responseHead(status));
  if (isBlob) return sending(await tapBlob(served, response));
  // A copy, as the headers of a fetched response or a redirect cannot be changed.
  return tapBody(served, response.body, (body) => sending(new Response(body, response)));
}

/** A WebSocket's answer must stay the same object. On Bun, the handler then returns nothing. */
function leaveAlone(served: Responding, result: unknown, status: unknown): unknown {
  const isUpgrade =
    status === 101 || (result === undefined && served.headers.upgrade !== undefined);
  guard(served, () => served.exchange.responseHead(isUpgrade ? 101 : 500));
  insist(served, served.end, isUpgrade ? 'upgraded' : 'finished');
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
  insist(served, listener.end);
  return response;
}

async function tapBody(
  served: Responding,
  source: ReadableStream | null,
  copyWith: (body: ReadableStream | Uint8Array | null) => Response,
): Promise<Response> {
  const listener = listenerFor(served);
  if (!source || served.method === 'HEAD') {
    insist(served, listener.end);
    return copyWith(source);
  }
  const tap = new BodyTap(source, listener, served);
  const stream = tap.stream();
  // Reading spoils the app's own response, so one that can stand in for it is made first.
  const streamed = copyWith(stream);
  try {
    const length = lengthOf(source);
    const whole = mayBeInMemory(length, tap.isBytes) ? await tap.whole() : undefined;
    if (whole) return copyWith(whole);
    const sized = withLength(stream, length);
    return sized === stream ? streamed : copyWith(sized);
  } catch (problem) {
    served.report(problem);
    return streamed;
  } finally {
    guard(served, endIfUnread, served, tap);
  }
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
