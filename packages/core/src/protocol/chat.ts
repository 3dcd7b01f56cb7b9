import { TRUNCATED } from '../redact/markers.ts';
import { type Fields, isPlainObject } from '../support/json.ts';
import { type Message, objectOf, objectsIn } from './messages.ts';

/** Takes an event into the answer, and says whether it was of its API. */
type Dialect = (event: Message, answer: ChatAnswer) => boolean;

/** A text that arrives in pieces: what the model says or thinks, or a tool call's arguments. */
interface Part {
  readonly kind: string;
  readonly about: Fields;
  text: string;
  isCut: boolean;
}

/** For a model's name, its usage or an error. These do not use up the limit. */
const MAX_DETAIL_LENGTH = 4096;
/** What a part takes of the limit before it has any text. */
const PART_SIZE = 64;
/** The last word may be the start of a key, and the last groups of digits that of a card number. */
const UNFINISHED = /(?<=\s|^)(?:\d{4} ){0,4}\S*$/;

const RESPONSES_DELTAS = new Map([
  ['response.output_text.delta', 'text'],
  ['response.refusal.delta', 'refusal'],
  ['response.reasoning_text.delta', 'reasoning'],
  ['response.reasoning_summary_text.delta', 'reasoning'],
]);
const RESPONSES_ARGUMENTS = /^response\.\w{1,40}_(?:arguments|input|code)\.delta$/;

const DIALECTS: readonly Dialect[] = [
  // OpenAI's chat completions. Other providers add the reasoning, under either name.
  (event, answer) => {
    const choices = objectsIn(event.choices).filter(({ delta }) => delta);
    if (event.object !== 'chat.completion.chunk' && choices.length === 0) return false;
    answer.note({ model: event.model, usage: event.usage });
    for (const { index = 0, delta, finish_reason } of choices) {
      const { content, refusal, reasoning, reasoning_content, ...calls } = objectOf(delta);
      answer.append('text', index, content);
      answer.append('refusal', index, refusal);
      answer.append('reasoning', index, reasoning ?? reasoning_content);
      const older = calls.function_call && { function: calls.function_call };
      for (const call of objectsIn(calls.tool_calls ?? older)) {
        const { name, arguments: piece } = objectOf(call.function);
        answer.call(`${index} ${call.index ?? call.id}`, piece, { id: call.id, name });
      }
      answer.note({ finish_reason });
    }
    return true;
  },
  // OpenAI's Responses.
  ({ type, delta, output_index, item, response }, answer) => {
    if (typeof type !== 'string' || !type.startsWith('response.')) return false;
    const { model, usage, error, status, incomplete_details } = objectOf(response);
    const isOver = status !== 'in_progress' && status !== 'queued';
    const finish_reason = objectOf(incomplete_details).reason ?? (isOver && status);
    answer.note({ model, usage, error, finish_reason });
    const { name, call_id: id } = objectOf(item);
    const kind = RESPONSES_DELTAS.get(type);
    if (kind) answer.append(kind, 0, delta);
    else if (name || RESPONSES_ARGUMENTS.test(type)) answer.call(output_index, delta, { id, name });
    return true;
  },
  // Anthropic's messages.
  ({ type, index, message, content_block, delta, usage }, answer) => {
    if (typeof type !== 'string' || !ANTHROPIC_EVENTS.test(type)) return false;
    const { text, thinking, partial_json, stop_reason } = objectOf(delta);
    const [start, { id, name }] = [objectOf(message), objectOf(content_block)];
    answer.note({ model: start.model, usage: start.usage ?? usage, finish_reason: stop_reason });
    answer.append('text', 0, text);
    answer.append('reasoning', 0, thinking);
    if (name || partial_json) answer.call(index, partial_json, { id, name });
    return true;
  },
];
const ANTHROPIC_EVENTS = /^(?:message|content_block)_(?:start|delta|stop)$/;

/** A model's answer, put together from the events of its stream. Its size is bounded. */
export class ChatAnswer {
  #dialect: Dialect | undefined;
  readonly #details: Fields = {};
  readonly #parts = new Map<string, Part>();
  #room: number;
  #hasLostParts = false;

  /** `limit` is for the bytes of all the texts together. */
  constructor(limit: number) {
    this.#room = limit;
  }

  /** Whether any event has shown that this is a model's stream. */
  get isRecognized(): boolean {
    return this.#dialect !== undefined;
  }

  /** An error may come before any event has shown the API, and is then known by being an object. */
  get hasFailed(): boolean {
    const { error, finish_reason } = this.#details;
    return this.isRecognized ? Boolean(error) || finish_reason === 'failed' : isPlainObject(error);
  }

  add(event: Message): void {
    if (this.#dialect) this.#dialect(event, this);
    else this.#dialect = DIALECTS.find((dialect) => dialect(event, this));
    // Every API may end in an error, which only Responses does not wrap.
    const { type, sequence_number: _, ...error } = event.type === 'error' ? event : {};
    this.note({ error: event.error ?? (type && error) });
  }

  /** Sets the details that are given. Usage may come in several events. */
  note(details: Fields): void {
    for (const [name, given] of Object.entries(details)) {
      if (!given || given === this.#details[name]) continue;
      const counts = Object.entries(objectOf(given)).filter(([, count]) => count !== null);
      const value =
        name === 'usage'
          ? { ...objectOf(this.#details.usage), ...Object.fromEntries(counts) }
          : given;
      this.#details[name] = JSON.stringify(value).length <= MAX_DETAIL_LENGTH ? value : TRUNCATED;
    }
  }

  append(kind: string, choice: unknown, piece: unknown): void {
    if (typeof piece === 'string' && piece !== '')
      this.#extend(this.#part(kind, choice, {}), piece);
  }

  call(index: unknown, piece: unknown, about: Fields): void {
    const part = this.#part('tool_calls', index, about);
    if (typeof piece === 'string') this.#extend(part, piece);
  }

  /** If the stream `isCut`, any text may be unfinished. Several choices give a list of texts. */
  toJson(isCut: boolean): string {
    const lists: Record<string, unknown[]> = {};
    for (const part of this.#parts.values()) {
      const isUnfinished = part.isCut || (isCut && !this.#details.finish_reason);
      const text = isUnfinished ? part.text.replace(UNFINISHED, '') + TRUNCATED : part.text;
      lists[part.kind] ??= [];
      lists[part.kind]?.push(
        part.kind === 'tool_calls' ? { ...part.about, arguments: text } : text,
      );
    }
    const { tool_calls, ...texts } = lists;
    const { model, finish_reason, usage, error } = this.#details;
    const said = Object.entries(texts).map(([kind, all]) => [kind, all.length > 1 ? all : all[0]]);
    const more = this.#hasLostParts ? TRUNCATED : undefined;
    return JSON.stringify({
      model,
      ...Object.fromEntries(said),
      tool_calls,
      more,
      finish_reason,
      usage,
      error,
    });
  }

  #part(kind: string, index: unknown, about: Fields): Part | undefined {
    const key = `${kind} ${String(index).slice(0, PART_SIZE)}`;
    const known = this.#parts.get(key);
    if (known) return known;
    const size = PART_SIZE + JSON.stringify(about).length;
    // The first is kept whatever the limit, so that there is somewhere to show a cut.
    const fits = size <= this.#room || (this.#parts.size === 0 && size < MAX_DETAIL_LENGTH);
    this.#hasLostParts ||= !fits;
    if (!fits) return undefined;
    if (this.#parts.size > 0) this.#room -= size;
    return this.#parts.set(key, { kind, about, text: '', isCut: false }).get(key);
  }

  #extend(part: Part | undefined, piece: string): void {
    if (!part || part.isCut) return;
    const size = Buffer.byteLength(piece);
    part.isCut = size > this.#room;
    part.text += part.isCut ? Buffer.from(piece).toString('utf8', 0, this.#room) : piece;
    this.#room = Math.max(this.#room - size, 0);
  }
}
