import { isAscii } from 'node:buffer';
import { spend } from '../../redact/budget.ts';
import type { Cursor } from '../../redact/cursor.ts';
import { withEnding } from '../../redact/markers.ts';
import { indexOrEnd } from '../../redact/text/scan.ts';
import { type Embedder, remembered, type Syntax, untilSpent } from '../syntax.ts';
import { JsonSeries } from './json/json.ts';
import { filterText, startsLikeJson } from './leaf.ts';
import { endsWhere, Source } from './source.ts';

const [LF, CR, SPACE, BRACKET, BRACE] = [0x0a, 0x0d, 0x20, 0x5b, 0x7b];
/** The JSON reader stops by throwing, which takes longer than all else in a short event. */
const BROKEN_UNITS = 45;
const DATA = 'data: ';
/** The standard's other fields. No default key is among them. */
const FIELDS = ['id:', 'event:', 'retry:'];
const WORD_END = endsWhere(/[^\w.-]/);

/** Read here, as a parser for clients drops the comments, and an event that the cut left open. */
export const eventStream: Syntax = {
  mime: 'text/event-stream',

  filter({ bytes, cut }, root, embedder) {
    const lines = bytes.includes(CR) ? Buffer.from(`${bytes}`.replace(/\r\n?/g, '\n')) : bytes;
    const events = new Events(lines, root, embedder);
    const fault = untilSpent(() => events.filter(cut));
    return { text: events.finish(), fault };
  },
};

/** One pass over a stream. Most events stay as they are, and are never taken out of it. */
class Events {
  /** A character for each byte. */
  readonly #source: Source;
  readonly #isAscii: boolean;
  readonly #root: Cursor;
  readonly #embedder: Embedder;
  readonly #showField: (line: string) => string;
  #documents: JsonSeries | undefined;
  /** The last document was broken. The next one may well be, and would then be read twice. */
  #wasBroken = false;
  /** The filtered text of all before `#copied`. From there to `#done`, nothing has changed. */
  #shown = '';
  #copied = 0;
  #done = 0;

  constructor(bytes: Buffer, root: Cursor, embedder: Embedder) {
    this.#source = Source.inLatin1(bytes);
    this.#isAscii = isAscii(bytes);
    this.#root = root;
    this.#embedder = embedder;
    this.#showField = remembered((line) => {
      spend(20);
      return root.secrets.text(line);
    });
  }

  filter(cut: boolean): void {
    const { text } = this.#source;
    for (let start = 0; start <= text.length; start = this.#done + 2) {
      const gap = text.indexOf('\n\n', start);
      const end = gap < 0 ? text.length : gap;
      const isCut = cut && gap < 0;
      if (isCut || !this.#filterUsual(start, end)) {
        const event = this.#read(start, end);
        const shown = this.#showAny(event, isCut);
        if (shown !== event) this.#replace(start, end, shown);
      }
      this.#done = end;
    }
  }

  /** The whole events that were filtered. */
  finish(): string {
    this.#documents?.release();
    return this.#shown + this.#read(this.#copied, this.#done);
  }

  /** Filters an event where it lies, if it is harmless fields and then at most one line of JSON. */
  #filterUsual(start: number, end: number): boolean {
    const source = this.#source;
    spend(4);
    for (let at = start; at < end; ) {
      if (source.has('data:', at)) return this.#filterJson(at + 'data:'.length, end);
      const lineEnd = this.#passWordField(at) ?? this.#passOtherField(at, end);
      if (lineEnd === undefined) return false;
      at = lineEnd + 1;
    }
    return true;
  }

  /** Where a line such as `id: 42` ends. Its colon is a cue, so only its one word is checked for those. */
  #passWordField(start: number): number | undefined {
    const source = this.#source;
    const { needsCue, listsKeys } = this.#root.secrets;
    const field = FIELDS.find((name) => source.has(name, start));
    if (field === undefined || !needsCue || listsKeys) return undefined;
    const end = source.readValue(this.#afterSpace(start + field.length), WORD_END);
    spend(8);
    const endsLine = end === source.codes.length || source.codes[end] === LF;
    return endsLine && source.isPlain ? end : undefined;
  }

  /** Where a line ends, if it is no data and hides nothing. */
  #passOtherField(start: number, eventEnd: number): number | undefined {
    const end = Math.min(indexOrEnd(this.#source.text, '\n', start), eventEnd);
    const line = this.#read(start, end);
    spend(10);
    return line !== 'data' && this.#showField(line) === line ? end : undefined;
  }

  #filterJson(afterColon: number, end: number): boolean {
    const source = this.#source;
    const { text, codes } = source;
    const from = this.#afterSpace(afterColon);
    const opens = from < end && (codes[from] === BRACE || codes[from] === BRACKET);
    if (!opens || this.#wasBroken || this.#root.documentAction) return false;
    if (indexOrEnd(text, '\n', from) < end) return false;
    if (!source.has('{"', from) && !startsLikeJson(text.slice(from, end))) return false;
    const shown = this.#embedder.readInner('Json', this.#root, (root) => {
      this.#documents ??= new JsonSeries(codes, this.#embedder);
      return this.#documents.filter(from, end, root);
    });
    if (shown === undefined) return false;
    if (from === afterColon) this.#replace(from, from, ' ');
    if (shown !== '') this.#replace(from, end, shown);
    return true;
  }

  #afterSpace(at: number): number {
    const { codes } = this.#source;
    return at < codes.length && codes[at] === SPACE ? at + 1 : at;
  }

  #showAny(event: string, isCut: boolean): string {
    const lines = event.includes('\n') ? event.split('\n') : [event];
    spend(10 * lines.length);
    // All the data is one value, and is shown where its first line was.
    let before = '';
    let after = '';
    let name = '';
    let data: string | undefined;
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] as string;
      if (line.startsWith('data:') || line === 'data') {
        const piece = line.slice(line[5] === ' ' ? 6 : 5);
        data = data === undefined ? piece : `${data}\n${piece}`;
        continue;
      }
      if (line.startsWith('event:')) name = line.slice('event:'.length).trim();
      const isLast = isCut && at === lines.length - 1;
      const shown = isLast ? this.#root.secrets.text(line, true) : this.#showField(line);
      if (data === undefined) before += `${shown}\n`;
      else after += `\n${shown}`;
    }
    if (data === undefined) return before.slice(0, -1);
    const shown = this.#showData(data, name, isCut);
    if (shown === data && lines.length === 1 && event.startsWith(DATA)) return event;
    return (
      before + DATA + (shown.includes('\n') ? shown.replaceAll('\n', `\n${DATA}`) : shown) + after
    );
  }

  #showData(data: string, name: string, cut: boolean): string {
    const root = this.#root;
    if (startsLikeJson(data) && !root.documentAction) {
      const content = { bytes: Buffer.from(data), cut, contentType: 'application/json' };
      const { text, fault } = this.#embedder.filterInner('Json', content, root);
      this.#wasBroken = fault !== undefined;
      if (fault) spend(BROKEN_UNITS);
      return withEnding(text, fault);
    }
    // `event: token` is how language models stream their words.
    const isSecret = name !== '' && name !== 'token' && root.secrets.namesSecret(name);
    return filterText(data, cut, isSecret ? root.as('secret') : root, this.#embedder);
  }

  #read(start: number, end: number): string {
    const { text, codes } = this.#source;
    return this.#isAscii ? text.slice(start, end) : codes.toString('utf8', start, end);
  }

  #replace(start: number, end: number, shown: string): void {
    this.#shown += this.#read(this.#copied, start) + shown;
    this.#copied = end;
  }
}
