import { isAscii } from 'node:buffer';
import { spend } from '../../redact/budget.ts';
import type { Cursor } from '../../redact/cursor.ts';
import { withEnding } from '../../redact/markers.ts';
import { type Embedder, remembered, type Syntax, untilSpent } from '../syntax.ts';
import { JsonSeries } from './json/json.ts';
import { filterText, startsLikeJson } from './leaf.ts';

const CR = 0x0d;
const DATA = 'data: ';
const OBJECT_DATA = `${DATA}{"`;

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
  readonly #bytes: Buffer;
  /** A character for each byte. */
  readonly #text: string;
  readonly #isAscii: boolean;
  readonly #root: Cursor;
  readonly #embedder: Embedder;
  readonly #showField: (line: string) => string;
  #documents: JsonSeries | undefined;
  /** The filtered text of all before `#copied`. From there to `#done`, nothing has changed. */
  #shown = '';
  #copied = 0;
  #done = 0;

  constructor(bytes: Buffer, root: Cursor, embedder: Embedder) {
    this.#bytes = bytes;
    this.#text = bytes.toString('latin1');
    this.#isAscii = isAscii(bytes);
    this.#root = root;
    this.#embedder = embedder;
    this.#showField = remembered((line) => {
      spend(20);
      return root.secrets.text(line);
    });
  }

  filter(cut: boolean): void {
    const text = this.#text;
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

  /** Filters an event where it lies, if it is harmless fields and then one line of a JSON object. */
  #filterUsual(start: number, end: number): boolean {
    const text = this.#text;
    if (start === end || this.#root.documentAction) return false;
    let at = start;
    for (
      let feed = text.indexOf('\n', at);
      feed >= 0 && feed < end;
      feed = text.indexOf('\n', at)
    ) {
      spend(10);
      const line = this.#read(at, feed);
      if (line.startsWith('data') || this.#showField(line) !== line) return false;
      at = feed + 1;
    }
    if (!text.startsWith(OBJECT_DATA, at)) return false;
    const from = at + DATA.length;
    const shown = this.#embedder.readInner('Json', this.#root, (root) => {
      this.#documents ??= new JsonSeries(this.#bytes, this.#embedder);
      return this.#documents.filter(from, end, root);
    });
    if (shown) this.#replace(from, end, shown);
    return shown !== undefined;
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
      return withEnding(text, fault);
    }
    // `event: token` is how language models stream their words.
    const isSecret = name !== '' && name !== 'token' && root.secrets.namesSecret(name);
    return filterText(data, cut, isSecret ? root.as('secret') : root, this.#embedder);
  }

  #read(start: number, end: number): string {
    return this.#isAscii ? this.#text.slice(start, end) : this.#bytes.toString('utf8', start, end);
  }

  #replace(start: number, end: number, shown: string): void {
    this.#shown += this.#read(this.#copied, start) + shown;
    this.#copied = end;
  }
}
