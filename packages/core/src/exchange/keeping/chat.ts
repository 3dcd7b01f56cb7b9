import { StringDecoder } from 'node:string_decoder';
import { decompress } from '../../body/decode/compression.ts';
import type { KeptBytes } from '../../body/reader.ts';
import { ChatAnswer } from '../../protocol/chat.ts';
import { dataOf, objectOf } from '../../protocol/messages.ts';
import { attempt, Budget } from '../../redact/budget.ts';
import { parseJson } from '../../support/json.ts';
import { bytesOf, type Keeper } from './start.ts';

/** The last event of Responses repeats the whole answer, and has the usage behind that. */
const MAX_EVENT_LENGTH = 1024 * 1024;
/** A model's stream shows what it is within this many events. */
const MAX_UNKNOWN_EVENTS = 8;
const EVENT_END = /\n\r?\n/;
/** Envelopes take up to this many times the room of the text in them. */
const ENVELOPES = 64;
const MAX_INFLATED = 8 * 1024 * 1024;

type KeptChat = KeptBytes & { readonly hasFailed: boolean };

/** Joins a model's deltas as they pass. Any other event stream is left to another keeper. */
export class Chat implements Keeper {
  #other: Keeper | undefined;
  readonly #limit: number;
  readonly #contentEncoding: string;
  readonly #answer: ChatAnswer;
  readonly #decoder = new StringDecoder();
  /** The event that has begun, and apart from it the last characters, which may begin its end. */
  #event = '';
  #last = '';
  #unknownEvents = 0;
  #hasLostEvent = false;

  constructor(other: Keeper | undefined, limit: number, contentEncoding: string) {
    this.#other = other;
    this.#limit = limit;
    this.#contentEncoding = contentEncoding;
    this.#answer = new ChatAnswer(limit);
  }

  get length(): number {
    return this.#other?.length ?? 0;
  }

  add(chunk: string | Uint8Array, size: number, encoding?: BufferEncoding): void {
    this.#other?.add(chunk, size, encoding);
    if (this.#unknownEvents >= MAX_UNKNOWN_EVENTS) return;
    const pieces = (this.#last + this.#decoder.write(bytesOf(chunk, encoding))).split(EVENT_END);
    const rest = pieces.pop() ?? '';
    for (const piece of pieces) {
      this.#take(this.#event + piece);
      this.#event = '';
    }
    this.#last = rest.slice(-2);
    if (this.#event.length <= MAX_EVENT_LENGTH) this.#event += rest.slice(0, -2);
  }

  kept(isBrokenOff = false): KeptChat {
    // A server may end its last event with a single line break.
    if (parseJson(dataOf(this.#event + this.#last)) !== undefined) this.add('\n\n', 0);
    const hasFailed = this.#answer.hasFailed && this.#unknownEvents < MAX_UNKNOWN_EVENTS;
    if (this.#answer.isRecognized) {
      const bytes = Buffer.from(this.#answer.toJson(isBrokenOff || this.#hasLostEvent));
      return { bytes, cut: false, readAs: 'Json', hasFailed };
    }
    const sent = this.#other?.kept() ?? { bytes: Buffer.alloc(0), cut: false };
    return (
      (this.#contentEncoding !== '' && this.#inflated(sent, isBrokenOff)) || { ...sent, hasFailed }
    );
  }

  #take(event: string): void {
    const data = event.length > MAX_EVENT_LENGTH ? undefined : dataOf(event);
    // Text on both sides of a gap must not be joined, or half a secret would match no pattern.
    this.#hasLostEvent ||= data === undefined;
    if (!data || this.#unknownEvents >= MAX_UNKNOWN_EVENTS) return;
    if (data.includes('{') && !this.#hasLostEvent) this.#answer.add(objectOf(parseJson(data)));
    if (this.#answer.isRecognized) this.#other = undefined;
    else this.#unknownEvents++;
  }

  /** A stream that is compressed is joined only now, from as much as was kept of it. */
  #inflated(sent: KeptBytes, isBrokenOff: boolean): KeptChat | undefined {
    const room = Math.min(ENVELOPES * this.#limit, MAX_INFLATED);
    const source = { bytes: sent.bytes, cut: sent.cut || isBrokenOff };
    const plain = attempt(() => decompress(source, this.#contentEncoding, room, new Budget()));
    if (!plain) return undefined;
    const chat = new Chat(undefined, this.#limit, '');
    chat.add(plain.bytes, plain.bytes.length);
    const joined = chat.kept(plain.cut);
    return joined.readAs ? joined : { ...sent, hasFailed: joined.hasFailed };
  }
}
