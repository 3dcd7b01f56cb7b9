import { lazy, lazyPattern } from '../../support/lazy.ts';
import { codeAt } from './code-at.ts';

/** Digits and ASCII letters are the symbols up to 35, and all other letters share one. */
const OTHER_LETTER = 36;
const SYMBOLS = 37;
const LETTERS = '0123456789abcdefghijklmnopqrstuvwxyz~';
const [SEPARATOR, UNSTABLE] = [-1, -2];
/** A state is the offset of its row of moves, and then one bit: whether a part has just ended. */
const ENDS_PART = 1;
const ROW = 2 * SYMBOLS;
/** No state is 0, which stands for a move that is not known yet. */
const START = ROW;

const ASCII = new Int8Array(128).fill(SEPARATOR);
for (let symbol = 0; symbol < OTHER_LETTER; symbol++) {
  const code = LETTERS.charCodeAt(symbol);
  ASCII[code] = ASCII[isDigit(code) ? code : code - 0x20] = symbol;
}

/** The symbols beyond ASCII, or 0 for a character that has not been met yet. */
const otherSymbols = lazy(() => new Int8Array(0x10000));
/** What a word is made of, but for the parts of a Korean syllable, which normalisation joins. */
const letter = lazyPattern(String.raw`(?![\u1100-\u11ff])[\p{Lu}\p{Ll}\p{Lo}\p{Lm}]`, 'u');

function symbolOf(code: number): number {
  return code <= 0x7f ? (ASCII[code] as number) : symbolBeyondAscii(code);
}

function symbolBeyondAscii(code: number): number {
  const symbols = otherSymbols();
  symbols[code] ||= isStableLetter(String.fromCharCode(code)) ? OTHER_LETTER : UNSTABLE;
  return symbols[code] as number;
}

/** A letter that is still one letter beyond ASCII once a key is normalised and in lower case. */
function isStableLetter(char: string): boolean {
  return letter().test(char) && char.normalize('NFKC') === char && char.toLowerCase().length === 1;
}

/** Whether a key is sure to be left as it is by Unicode normalisation. */
export function isStable(key: string): boolean {
  for (let at = key.length - 1; at >= 0; at--)
    if (symbolOf(codeAt(key, at)) === UNSTABLE) return false;
  return true;
}

/** The longest ending of what has been read that begins a word. */
interface Row {
  readonly begun: string;
  /** The state of the next longest such ending. */
  readonly fallback: number;
  readonly whole: string | undefined;
  /** The parts that end here. */
  readonly parts: readonly string[];
}

/**
 * Looks for any number of words in one pass over a key, whatever its letter case and separators (an
 * Aho-Corasick automaton). Most keys hold none, and need never be split into words. Each move is
 * worked out when a key first needs it.
 */
export class Lexicon {
  readonly #moves: Int32Array;
  readonly #rows: Row[];
  /** The words, each between spaces. */
  readonly #parts: string;
  readonly #wholes: string;

  /** `parts` count anywhere in a key, and `wholes` only as all of it. */
  constructor(parts: readonly string[], wholes: readonly string[] = []) {
    this.#parts = ` ${parts.join(' ')} `.replace(/[^ \da-z]/g, '~');
    this.#wholes = ` ${wholes.join(' ')} `;
    this.#moves = new Int32Array((this.#parts.length + this.#wholes.length) * SYMBOLS);
    const start: Row = { begun: '', fallback: START, whole: undefined, parts: [] };
    this.#rows = [start, start];
  }

  /** The whole word that `key` spells from `start` to `end`, or else whether it may hold a part. */
  find(key: string, start = 0, end = key.length): string | boolean {
    const moves = this.#moves;
    let state = START;
    let states = 0;
    let letters = 0;
    for (let at = start; at < end; at++) {
      const symbol = symbolOf(codeAt(key, at));
      if (symbol === SEPARATOR) continue;
      if (symbol === UNSTABLE) return true;
      state = moves[(state >> 1) + symbol] || this.#move(state, symbol);
      states |= state;
      letters++;
    }
    const { whole } = this.#rowOf(state);
    return whole?.length === letters ? whole : (states & ENDS_PART) !== 0;
  }

  /** The parts in a key, where any character but a letter or a digit is taken for a separator. */
  partsIn(key: string): string[] {
    const found: string[] = [];
    for (let at = 0, state = START, { length } = key; at < length; at++) {
      const symbol = symbolOf(codeAt(key, at));
      if (symbol < 0) continue;
      state = this.#move(state, symbol);
      if ((state & ENDS_PART) === 0) continue;
      for (const part of this.#rowOf(state).parts) if (!found.includes(part)) found.push(part);
    }
    return found;
  }

  #rowOf(state: number): Row {
    return this.#rows[(state / ROW) | 0] as Row;
  }

  #move(state: number, symbol: number): number {
    const edge = (state >> 1) + symbol;
    this.#moves[edge] ||= this.#stateAfter(state, symbol);
    return this.#moves[edge] as number;
  }

  #stateAfter(state: number, symbol: number): number {
    const row = this.#rowOf(state);
    const begun = row.begun + LETTERS[symbol];
    const fallback = state === START ? START : this.#move(row.fallback, symbol);
    if (!this.#parts.includes(` ${begun}`) && !this.#wholes.includes(` ${begun}`)) return fallback;
    const shorter = this.#rowOf(fallback).parts;
    const parts = this.#parts.includes(` ${begun} `) ? [begun, ...shorter] : shorter;
    const whole = this.#wholes.includes(` ${begun} `) ? begun : undefined;
    const index = this.#rows.push({ begun, fallback, whole, parts }) - 1;
    return index * ROW + (parts.length > 0 ? ENDS_PART : 0);
  }
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
