import { escapeControls } from '@logjam/core/command';

const ERASE_LINE = '\r\x1b[K';

/** Standard error: failures, progress, and all that was left out of the result. */
export class Notes {
  readonly #stream: NodeJS.WriteStream;
  readonly #counts = new Map<Note, number>();
  #isLive = false;
  #showsProgress = false;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
    // With standard error closed there is nobody left to tell.
    stream.on('error', () => {});
  }

  say(text: string): void {
    this.clearProgress();
    this.#stream.write(`logjam: ${escapeControls(text)}\n`);
  }

  /** Advice for a person, which a script is spared. */
  hint(text: string): void {
    if (this.#stream.isTTY) this.say(text);
  }

  fail(text: string): void {
    process.exitCode = 2;
    this.say(text);
  }

  /** Counts something that `sumUp` then reports in one line. */
  count(note: Note): void {
    const count = (this.#counts.get(note) ?? 0) + 1;
    this.#counts.set(note, count);
    if (this.#isLive && Number.isInteger(Math.log10(count))) this.say(note(count));
  }

  get hasLeftOut(): boolean {
    return this.#counts.size > 0;
  }

  /** For a run with no end: each count is reported when it reaches 1, 10, 100 and so on. */
  goLive(): void {
    this.#isLive = true;
  }

  sumUp(): void {
    this.clearProgress();
    for (const [note, count] of this.#counts) this.say(note(count));
  }

  progress(text: string): void {
    if (!this.#stream.isTTY || process.env.TERM === 'dumb') return;
    this.#stream.write(ERASE_LINE + text);
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) this.#stream.write(ERASE_LINE);
    this.#showsProgress = false;
  }
}

export type Note = (count: number) => string;

/** `1 line`, `12,000 lines`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `toLocaleString` would load locale data, which takes longer than reading a small log. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3}){1,5}$)/g, ',');
}
