import { Offsets } from '../offsets.ts';

/** A row's cells. Most rows are asked for few of them, so `all` is for the unusual ones. */
export interface Cells {
  readonly length: number;
  readonly all: readonly string[];
  /** Empty if the row has no such column. */
  at(column: number): string;
}

export function cellsOf(all: readonly string[]): Cells {
  return { length: all.length, all, at: (column) => all[column] ?? '' };
}

/**
 * How a cell is written. The first three are plain, as `Source` has it: with no quotes, with quotes
 * that it needs, and with quotes that it does not. The others have to be searched.
 */
export const [BARE, QUOTED, NEEDLESSLY_QUOTED, BARE_WITH_CUE, AWKWARD] = [0, 1, 2, 3, 4];

/** Where the cells of a table are in its text. */
export class Places {
  readonly #text: string;
  /** For each cell: its start and its end, with its quotes, and how it is written. */
  readonly #offsets: Offsets;
  /** What each awkward cell reads as, by its start. */
  #awkward: Map<number, string> | undefined;

  constructor(text: string) {
    this.#text = text;
    this.#offsets = new Offsets(text.length >> 2);
  }

  add(start: number, end: number, spelling: number): void {
    this.#offsets.pushThree(start, end, spelling);
  }

  addAwkward(start: number, end: number, cell: string): void {
    this.add(start, end, AWKWARD);
    this.#awkward ??= new Map();
    this.#awkward.set(start, cell);
  }

  removeLast(): void {
    this.#offsets.length -= 3;
  }

  startOf(cell: number): number {
    return this.#offsets.at(3 * cell);
  }

  endOf(cell: number): number {
    return this.#offsets.at(3 * cell + 1);
  }

  spellingOf(cell: number): number {
    return this.#offsets.at(3 * cell + 2);
  }

  textOf(cell: number): string {
    const start = this.startOf(cell);
    const spelling = this.spellingOf(cell);
    if (spelling === AWKWARD) return this.#awkward?.get(start) as string;
    const quotes = spelling === QUOTED || spelling === NEEDLESSLY_QUOTED ? 1 : 0;
    return this.#text.slice(start + quotes, this.endOf(cell) - quotes);
  }
}

/** A row of a table, whose cells become strings when they are asked for. */
export class Row implements Cells {
  readonly length: number;
  /** Its quotes may be no more than characters, so that what they enclose is other cells. */
  readonly isInDoubt: boolean;
  readonly #places: Places;
  /** The number of cells in the rows before it. */
  readonly #first: number;
  #all: readonly string[] | undefined;

  constructor(places: Places, first: number, length: number, isInDoubt: boolean) {
    this.length = length;
    this.isInDoubt = isInDoubt;
    this.#places = places;
    this.#first = first;
  }

  get all(): readonly string[] {
    if (this.#all) return this.#all;
    const all = new Array<string>(this.length);
    for (let column = 0; column < all.length; column++) all[column] = this.at(column);
    this.#all = all;
    return all;
  }

  at(column: number): string {
    if (column < 0 || column >= this.length) return '';
    return this.#all?.[column] ?? this.#places.textOf(this.#first + column);
  }

  startOf(column: number): number {
    return this.#places.startOf(this.#first + column);
  }

  endOf(column: number): number {
    return this.#places.endOf(this.#first + column);
  }

  spellingOf(column: number): number {
    return this.#places.spellingOf(this.#first + column);
  }

  isPlain(column: number): boolean {
    return this.spellingOf(column) < BARE_WITH_CUE;
  }
}
