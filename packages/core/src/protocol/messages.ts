import { type Fields, isPlainObject, parseJson } from '../support/json.ts';
import { parseEnd, parseStart } from './partial-json.ts';

/** One JSON object of a protocol. Whoever reads it must check the type of each member. */
export type Message = Readonly<Fields>;

/** What was kept of a body, as text. */
export interface KeptText {
  readonly start: string;
  /** More followed `start`. */
  readonly cut: boolean;
  /** The last characters of a body that was cut, if it came to its end. */
  readonly end?: string | undefined;
}

/** What stands between two messages, and in front of each, in the types that hold several. */
const FRAMINGS: Readonly<Record<string, Framing | undefined>> = {
  EventStream: { between: /\r?\n\r?\n/, contentOf: dataOf },
  ChatStream: { between: /\r?\n\r?\n/, contentOf: dataOf },
  Ndjson: { between: /\n/, contentOf: (line) => line },
  Multipart: { between: /\r\n--/, contentOf: (part) => part.slice(part.indexOf('\r\n\r\n') + 1) },
};

interface Framing {
  readonly between: RegExp;
  contentOf(item: string): string;
}

/** The objects in a body of this type. Those of a batch are given one by one. */
export function messagesIn({ start, cut, end = '' }: KeptText, type: string): Message[] {
  const framing = FRAMINGS[type];
  if (!framing) return objectsIn(cut ? join(parseStart(start), parseEnd(end)) : parseJson(start));
  const [first = '', ...last] = end.split(framing.between);
  const items = start.split(framing.between).map(framing.contentOf);
  const broken = cut ? [parseStart(items.pop() ?? ''), parseEnd(first)] : [];
  const whole = [...items, ...last.map(framing.contentOf)].filter((item) => item.includes('{'));
  return [...whole.map(parseJson), ...broken].flatMap(objectsIn);
}

/** The data of a server-sent event. */
export function dataOf(event: string): string {
  const lines = event.split(/\r\n?|\n/).filter((line) => line.startsWith('data:'));
  return lines.map((line) => line.slice('data:'.length)).join('\n');
}

/** The object that a value is, or else an empty one. */
export function objectOf(value: unknown): Message {
  return isPlainObject(value) ? value : {};
}

export function objectsIn(value: unknown): Message[] {
  return [value].flat().filter(isPlainObject);
}

function join(start: unknown, end: unknown): unknown {
  return Array.isArray(start) ? start.concat(end) : { ...objectOf(start), ...objectOf(end) };
}
