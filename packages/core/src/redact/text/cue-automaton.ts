/** ASCII characters are their own symbols, and all others share the last. */
export const LAST_SYMBOL = 127;
const SYMBOL_BITS = 7;
const SYMBOLS = 1 << SYMBOL_BITS;
/** A test proves that the cues never need more. */
export const MAX_STATES = 3072;
/** Leads only to itself, so that one test at the end of a text finds a move that is not known yet. */
export const UNKNOWN = 0;

const POSITION = /(\[[^\]]*\]|\\?.)(?:\{(\d+)\})?/sy;
const EITHER_CASE = /^\[[a-z][A-Z]\]$/;

/** Each cue is a row of characters, `[classes]` and `\d`, any of them with a `{count}`. */
export type Cues = readonly (readonly [kinds: number, cues: readonly string[]])[];

/** Where a cue's next position leads. Most are one character, or a letter in either case. */
interface Onward {
  readonly byCharacter: Map<string, Progress[]>;
  readonly byClass: { readonly pattern: RegExp; readonly next: Progress }[];
}

/** How far into one or more cues a text has come. */
class Progress {
  readonly id: number;
  /** The kinds of the cues that end here. */
  kinds = 0;
  /** What is left of those that go on. */
  readonly rests: { readonly kinds: number; readonly cue: string }[] = [];
  onward: Onward | undefined;

  constructor(id: number) {
    this.id = id;
  }

  add(kinds: number, cue: string): void {
    if (cue === '') this.kinds |= kinds;
    else this.rests.push({ kinds, cue });
  }
}

/**
 * Looks for any number of cues at once, with one table look-up a character. Each move is worked out
 * when a text first needs it, so start-up pays for none.
 *
 * A state is the offset of its row in `moves`. Its low bits hold the first seven kinds of the cues
 * that have just ended, so the next state is `moves[state ^ symbol]`.
 */
export class CueAutomaton {
  readonly moves: Int32Array = new Int32Array(MAX_STATES * SYMBOLS);
  /** A text starts as if after a space. */
  readonly start: number = SYMBOLS;
  readonly #kinds = new Int32Array(MAX_STATES);
  readonly #listCues: () => Cues;
  readonly #root = new Progress(0);
  readonly #rows: (readonly Progress[])[] = [[]];
  readonly #states = new Map<string, number>();
  #lastId = 0;

  constructor(listCues: () => Cues) {
    this.#listCues = listCues;
  }

  /** The state after one more symbol. */
  move(state: number, symbol: number): number {
    const { moves } = this;
    if (this.#rows.length === 1) this.#begin();
    moves[state ^ symbol] ||= this.#stateAfter(this.#rows[state >> SYMBOL_BITS] ?? [], symbol);
    return moves[state ^ symbol] as number;
  }

  /** All the kinds of the cues that have just ended. */
  kindsOf(state: number): number {
    return this.#kinds[state >> SYMBOL_BITS] as number;
  }

  #begin(): void {
    for (const [kinds, cues] of this.#listCues())
      for (const cue of cues) this.#root.add(kinds, cue);
    this.#rows.push(this.#follow([this.#root], ' '));
  }

  #stateAfter(begun: readonly Progress[], symbol: number): number {
    // A fixed order, the shortest beginning first, gives each set of them one name.
    const reached = this.#follow([this.#root].concat(begun), String.fromCharCode(symbol));
    const open = reached.filter(({ rests }) => rests.length > 0);
    const kinds = reached.reduce((all, { kinds }) => all | kinds, 0);
    const name = `${kinds} ${open.map(({ id }) => id)}`;
    const known = this.#states.get(name);
    if (known !== undefined) return known;
    const row = this.#rows.push(open) - 1;
    const state = row * SYMBOLS + (kinds & LAST_SYMBOL);
    this.#kinds[row] = kinds;
    this.#states.set(name, state);
    return state;
  }

  #follow(begun: readonly Progress[], character: string): Progress[] {
    const reached: Progress[] = [];
    for (const progress of begun) {
      progress.onward ??= this.#branch(progress);
      const { byCharacter, byClass } = progress.onward;
      reached.push(...(byCharacter.get(character) ?? []));
      for (const { pattern, next } of byClass) if (pattern.test(character)) reached.push(next);
    }
    return reached;
  }

  #branch({ rests }: Progress): Onward {
    const onward: Onward = { byCharacter: new Map(), byClass: [] };
    const byPosition = new Map<string, Progress>();
    for (const { kinds, cue } of rests) {
      POSITION.lastIndex = 0;
      const { 0: whole, 1: position = '', 2: count = 1 } = POSITION.exec(cue) as RegExpExecArray;
      const next = byPosition.get(position) ?? this.#connect(onward, position);
      byPosition.set(position, next);
      next.add(kinds, position.repeat(Number(count) - 1) + cue.slice(whole.length));
    }
    return onward;
  }

  #connect({ byCharacter, byClass }: Onward, position: string): Progress {
    const next = new Progress(++this.#lastId);
    const characters = EITHER_CASE.test(position) ? position.slice(1, -1) : position;
    if (position.length > 1 && characters === position)
      byClass.push({ pattern: new RegExp(position), next });
    else
      for (const one of characters) byCharacter.set(one, [...(byCharacter.get(one) ?? []), next]);
    return next;
  }
}
