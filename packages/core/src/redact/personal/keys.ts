import { lazy } from '../../support/lazy.ts';
import { memoize } from '../../support/memoize.ts';
import type { Seen, Shape } from '../siblings/shapes.ts';
import { FILLERS, ROWS } from './table.ts';

/** Rows of the table, one bit for each. */
export type Rows = number;

/** What the keys on the way to a node say about it. */
export interface Personal {
  /** The rows to try on its value. */
  readonly rows: Rows;
  /** The rows for which it is the parent. */
  readonly parentIn: Rows;
}

/** What the table says about a key by itself. */
export interface PersonalKey extends Personal {
  /** The rows that hold for it under the right parent. */
  readonly childIn: Rows;
  readonly isFiller: boolean;
}

/** A shape whose members are personal. `sign` is the value that gave them away, unless it was lost. */
export interface PersonalShape extends Shape {
  rowsFor?(sign: Seen | undefined): Rows;
}

type Entry = { -readonly [Part in keyof PersonalKey]: PersonalKey[Part] };

export const IMPERSONAL: Personal = { rows: 0, parentIn: 0 };
/** An item of a list is what the list is. */
export const ITEM: PersonalKey = { rows: 0, parentIn: 0, childIn: 0, isFiller: true };
/** `billing_details_name` has three. */
const MAX_PARTS = 4;
const MAX_KEY_LENGTH = 64;
/** A remark, as in a column's `Phone (home)`, a final number, and all separators. */
const NOT_A_WORD = /\([^()]{0,64}\)$|\d{1,9}[\W_]?$|[\0-/:-`{-\x7f]/g;

const blank = (): Entry => ({ rows: 0, parentIn: 0, childIn: 0, isFiller: false });
const wordsIn = (list: string): string[] => list.split(/\s+/);

/** Every ending of a word in the table: what it says as all of a key, and as the end of one. */
const endings = lazy(() => {
  const table = new Map<string, { whole: Entry; end: Entry }>();
  const entriesOf = (listed: string): Entry[] => {
    const word = listed.replace('*', '');
    for (let at = 0; at < word.length; at++)
      table.set(word.slice(at), table.get(word.slice(at)) ?? { whole: blank(), end: blank() });
    const { whole, end } = table.get(word) as { whole: Entry; end: Entry };
    return word === listed ? [whole] : [whole, end];
  };
  ROWS.forEach(({ keys, under, beside }, row) => {
    const part = under || beside ? 'childIn' : 'rows';
    for (const entry of wordsIn(keys).flatMap(entriesOf)) entry[part] |= 1 << row;
    for (const entry of under ? wordsIn(under).flatMap(entriesOf) : []) entry.parentIn |= 1 << row;
  });
  for (const entry of wordsIn(FILLERS).flatMap(entriesOf)) entry.isFiller = true;
  return table;
});

/** `undefined` for a key that the table has nothing for. */
export const personalKey: (key: string) => PersonalKey | undefined = memoize((key) => {
  const word = key.slice(-MAX_KEY_LENGTH).toLowerCase().replace(NOT_A_WORD, '');
  const found = classify(word, MAX_PARTS);
  return found.rows | found.parentIn | found.childIn || found.isFiller ? found : undefined;
});

/** What a key says under its parent. */
export function memberOf(parent: Personal, key: PersonalKey): Personal {
  const rows = key.rows | (key.childIn & parent.parentIn);
  if (!key.isFiller) return { rows, parentIn: key.parentIn };
  return { rows: rows | parent.rows, parentIn: key.parentIn | parent.parentIn };
}

/** Reads a key from its end. Where a word of the table starts, what is in front may be its parent. */
function classify(word: string, parts: number): Entry {
  const found = blank();
  for (let at = word.length - 1; at >= 0; at--) {
    const ending = endings().get(word.slice(at));
    if (!ending) break;
    const { whole } = ending;
    const own = at === 0 ? whole : ending.end;
    found.rows |= own.rows;
    found.parentIn |= own.parentIn;
    found.childIn |= own.childIn;
    found.isFiller ||= own.isFiller;
    if (at === 0 || parts === 1 || !(whole.childIn || whole.isFiller)) continue;
    const front = classify(word.slice(0, at), parts - 1);
    const joined = whole.childIn & front.parentIn;
    found.rows |= joined;
    found.parentIn |= joined;
    if (!whole.isFiller) continue;
    found.rows |= front.rows;
    found.parentIn |= front.parentIn;
    found.childIn |= front.childIn;
    found.isFiller ||= front.isFiller;
  }
  return found;
}

const isScalar = ({ type }: Seen): boolean => type === 'string' || type === 'number';
const rowsNamedBy = (label: Seen | undefined): Rows =>
  label?.type === 'string' ? (personalKey(label.text)?.rows ?? 0) : 0;

/** The rows that need a neighbour, and one for `{ "type": "passport", "number": "…" }`. */
export const PERSONAL_SHAPES: readonly PersonalShape[] = [
  {
    hides: { ':payload number documentnumber docnumber': isScalar },
    beside: { ':name :hint system documenttype doctype': (label) => rowsNamedBy(label) !== 0 },
    rowsFor: rowsNamedBy,
  },
  ...ROWS.flatMap(({ keys, beside }, row) => {
    const hides = { [keys]: isScalar };
    return beside ? { hides, doubts: hides, beside, rowsFor: () => 1 << row } : [];
  }),
];
