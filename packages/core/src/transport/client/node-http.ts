import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { encodingOf } from '../../exchange/capture.ts';
import type { Headers } from '../../exchange/facts.ts';
import type { CallSettings, Target } from '../../exchange/outgoing.ts';
import { copyOfHeaders } from '../../exchange/records/frozen.ts';
import { inScope, scopes } from '../../logger/source.ts';
import { guard } from '../../support/guard.ts';
import { Call, reporterOf, type Sending, targetOf } from './call.ts';
import { headersOfLines } from './raw-headers.ts';

const CREATED = 'http.client.request.created';
/** Published when the body has left, and maybe from another call's socket. */
const SENT = 'http.client.request.start';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Moment = 'created' | 'sent';

/** Where Node keeps a request's head as text, and what waits for a socket. */
interface Unsent {
  _header?: string | null;
  _headerSent?: boolean;
  outputData?: { data: unknown }[];
  outputSize?: number;
}

/** Sees `node:http` and `node:https`. Gives a function that stops it. */
export function watchNodeHttp(current: () => CallSettings | undefined): () => void {
  const seen = new WeakSet<object>();
  function tap(settings: CallSettings, request: ClientRequest, moment: Moment): void {
    if (seen.has(request)) return;
    seen.add(request);
    new RequestTap(request).start(settings, moment);
  }
  function see(request: unknown, moment: Moment): void {
    const settings = current();
    if (settings) guard(reporterOf(settings), tap, settings, request as ClientRequest, moment);
  }
  const onCreated = (message: unknown): void => see(Object(message).request, 'created');
  const onSent = (message: unknown): void => see(Object(message).request, 'sent');

  subscribe(CREATED, onCreated);
  // Nothing but its source tells whether Node publishes on a channel.
  if (String(http.ClientRequest).includes('RequestCreatedChannel'))
    return () => unsubscribe(CREATED, onCreated);

  const unwrap = wrapAddRequest((request) => see(request, 'created'));
  // For a call with no agent, or with one that does not extend Node's.
  subscribe(SENT, onSent);
  return () => {
    unsubscribe(CREATED, onCreated);
    unsubscribe(SENT, onSent);
    unwrap();
  };
}

/** Node 20 has no channel that is early enough to see the body, or to set a header. */
function wrapAddRequest(onRequest: (request: unknown) => void): () => void {
  const agents = http.Agent.prototype as unknown as { addRequest: Method };
  const { addRequest } = agents;
  let isOn = true;
  function addRequestAndNote(this: unknown, ...args: unknown[]): unknown {
    const result = addRequest.apply(this, args);
    if (isOn) onRequest(args[0]);
    return result;
  }
  agents.addRequest = addRequestAndNote;
  return () => {
    isOn = false;
    // If another library has wrapped it since, that one calls ours, and must keep working.
    if (agents.addRequest === addRequestAndNote) agents.addRequest = addRequest;
  };
}

/**
 * Watches one request and its response. It stands in `emit` and adds no listener to either, as Node
 * acts on whether the app listens for `response` or `error`.
 */
class RequestTap implements Sending {
  readonly method: string;
  readonly target: Target;
  readonly #req: ClientRequest & Unsent;
  #res: IncomingMessage | undefined;
  #sentHeaders: Headers | undefined;
  #isConnected = false;
  #isEnding = false;

  constructor(req: ClientRequest) {
    this.#req = req;
    this.method = req.method;
    const host = req.getHeader('host') ?? this.headers().host ?? req.host;
    this.target = targetOf(req.protocol.replace(':', ''), String(host), req.path);
  }

  start(settings: CallSettings, moment: Moment): void {
    const scope = moment === 'created' ? scopes.getStore() : undefined;
    const call = inScope(scope, Call.start, settings, this, scope);
    if (!call) return;
    guard(call, () => this.#tapEvents(call));
    if (moment === 'created') guard(call, () => this.#tapWrites(call));
    else if (this.#hasBody()) call.sentUnseen();
  }

  /** Headers that were given as a list are only in the text that goes on the wire. */
  headers(): Headers {
    const head = this.#req._header;
    if (!head) return this.#req.getHeaders();
    this.#sentHeaders ??= headersOfLines(head.split('\r\n').slice(1));
    return this.#sentHeaders;
  }

  offerHeader(name: string, value: string): void {
    const req = this.#req;
    if (this.headers()[name] !== undefined) return;
    if (req._header) addToHead(req, req._header, name, value);
    else req.setHeader(name, value);
    this.#sentHeaders = undefined;
  }

  isBlocked(): boolean {
    return Boolean(this.#res?.readableLength);
  }

  #hasBody(): boolean {
    const { 'content-length': length = 0, 'transfer-encoding': chunked } = this.headers();
    return Number(length) > 0 || chunked !== undefined;
  }

  #tapWrites(call: Call): void {
    const req = this.#req;
    const methods = req as unknown as Record<'write' | 'end', Method>;
    const { write, end } = methods;
    const tap = this;
    function writeAndNote(this: unknown, ...args: unknown[]): unknown {
      const isTaken = !tap.#isEnding && !req.destroyed;
      const result = write.apply(this, args);
      if (isTaken) guard(call, call.sent, args[0], encodingOf(args[1]));
      return result;
    }
    function endAndNote(this: unknown, ...args: unknown[]): unknown {
      if (tap.#isEnding || req.destroyed) return end.apply(this, args);
      tap.#isEnding = true;
      try {
        const result = end.apply(this, args);
        guard(call, call.sent, args[0], encodingOf(args[1]));
        guard(call, call.sentAll);
        return result;
      } finally {
        // It refuses a wrong argument by throwing, and may then be called again.
        tap.#isEnding = req.writableEnded;
      }
    }
    methods.write = writeAndNote;
    methods.end = endAndNote;
  }

  #tapEvents(call: Call): void {
    const methods = this.#req as unknown as { emit: Method };
    const { emit } = methods;
    const note = (event: unknown, value: unknown): void => this.#noteEvent(call, event, value);
    function noteAndEmit(this: unknown, ...args: unknown[]): unknown {
      guard(call, note, args[0], args[1]);
      return emit.apply(this, args);
    }
    methods.emit = noteAndEmit;
    if (this.#req.socket) this.#noteSocket(this.#req.socket);
  }

  #noteEvent(call: Call, event: unknown, value: unknown): void {
    if (event === 'socket') this.#noteSocket(value as Socket);
    else if (event === 'response') this.#tapResponse(call, value as IncomingMessage);
    else if (event === 'upgrade' || event === 'connect') {
      noteHead(call, value as IncomingMessage);
      call.finished();
    } else if (event === 'error' || event === 'close') {
      if (!this.#isConnected && !this.#res) call.sentNothing();
      if (this.#res?.complete) call.finished();
      else call.failed(event === 'error' ? value : this.#whyClosed());
    }
  }

  /** Node makes up the same error whoever closed the connection, and it is none if the app did. */
  #whyClosed(): unknown {
    return this.#wasClosedByApp ? undefined : (this.#res?.errored ?? undefined);
  }

  get #wasClosedByApp(): boolean {
    const socket = this.#req.socket;
    return Boolean(socket) && !socket?.readableEnded && !socket?.errored;
  }

  #noteSocket(socket: Socket & { secureConnecting?: boolean }): void {
    this.#isConnected = !socket.connecting && !socket.secureConnecting;
    if (this.#isConnected) return;
    socket.once(socket.secureConnecting ? 'secureConnect' : 'connect', () => {
      this.#isConnected = true;
    });
  }

  /** Node's parser hands each chunk to `push`, so standing there reads nothing. */
  #tapResponse(call: Call, res: IncomingMessage & { _dump?: () => void }): void {
    this.#res = res;
    noteHead(call, res);
    const push = res.push as Method;
    function note(chunk: unknown): void {
      if (chunk !== null) call.received(chunk);
      else if (res.complete) call.finished();
    }
    function noteAndPush(this: unknown, ...args: unknown[]): boolean {
      guard(call, note, args[0]);
      const wantsMore = push.apply(this, args) as boolean;
      if (!wantsMore) guard(call, call.paused);
      return wantsMore;
    }
    res.push = noteAndPush;
    // Node drops an answer that nobody listens for before it gets to `push`. Flowing with no
    // listener, the stream drops it just the same.
    if (this.#req.listenerCount('response') === 0) res._dump = () => res.resume();
  }
}

/**
 * Node turns the head into text at once if it has `Expect` or was given as a list, and `setHeader`
 * then throws. With `Expect` that text is also queued, but it has no socket to leave by yet.
 */
function addToHead(req: Unsent, head: string, name: string, value: string): void {
  http.validateHeaderValue(name, value);
  const longer = `${head.slice(0, -'\r\n'.length)}${name}: ${value}\r\n\r\n`;
  if (req._headerSent) {
    const queued = req.outputData?.[0];
    if (queued?.data !== head || req.outputSize === undefined) return;
    queued.data = longer;
    req.outputSize += longer.length - head.length;
  }
  req._header = longer;
}

function noteHead(call: Call, res: IncomingMessage): void {
  call.httpVersion = res.httpVersion;
  // The app may change the response's own object.
  call.answered(res.statusCode ?? 0, copyOfHeaders(res.headers));
}
