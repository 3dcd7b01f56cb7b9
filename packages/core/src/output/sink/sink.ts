import { failure, type Report } from '../../support/failure.ts';

/** How much may wait for one output. Later lines are dropped, and counted. */
export const MAX_QUEUE_BYTES = 16 * 1024 * 1024;

/** Where finished lines go. */
export interface Sink {
  /** Loggers can share a sink, so its failures go to the `report` that wrote to it last. */
  write(line: string, report: Report): void;
  /** Writes what it has gathered, as far as that takes no waiting. */
  writeNow?(): unknown;
  /** The same, but it blocks for a while if a pipe is full. */
  writeBlocking?(): void;
  /** Gives a promise only if there is something to wait for. It never rejects. */
  flush(): Promise<void> | undefined;
  reopen?(report: Report): void;
  /** Only a sink that one logger owns can be closed. */
  close?(): Promise<void>;
}

export const NEWLINE = 0x0a;

/** The length of the whole lines that fit in `room` bytes, which is 0 if the first does not. */
export function endOfLinesWithin(bytes: Buffer, room: number): number {
  if (bytes.length <= room) return bytes.length;
  return room > 0 ? bytes.lastIndexOf(NEWLINE, room - 1) + 1 : 0;
}

export function firstLine(bytes: Buffer): number {
  return bytes.indexOf(NEWLINE) + 1;
}

/** Something that takes bytes at once or not at all: a file, or a pipe that does not block. */
export interface Device {
  /** Takes the start of `bytes`, and says how much that was. Throws `EAGAIN` while it is full. */
  write(bytes: Buffer): number;
}

/** Tells of one sink's trouble once when it starts, and of the lines it cost once it is over. */
export class Losses {
  report: Report;
  readonly #label: string;
  #lines = 0;
  #isFailing = false;
  #isFull = false;

  constructor(label: string, report: Report) {
    this.report = report;
    this.#label = label;
  }

  failed(cause: unknown): void {
    if (this.#isFailing) return;
    this.#isFailing = true;
    this.report(failure(`cannot write to ${this.#label}`, cause));
  }

  overflowed(text: string): void {
    this.lost(text);
    if (this.#isFull) return;
    this.#isFull = true;
    this.report(failure(`the queue for ${this.#label} is full, so lines are being dropped`));
  }

  lost(text: string | Buffer): void {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#lines++;
  }

  recovered(): void {
    this.#isFailing = false;
    this.#isFull = false;
    this.reportCount();
  }

  reportCount(): void {
    const dropped = this.#lines;
    if (dropped === 0) return;
    this.#lines = 0;
    const lines = dropped === 1 ? '1 line' : `${dropped} lines`;
    this.report(Object.assign(failure(`dropped ${lines} meant for ${this.#label}`), { dropped }));
  }
}
