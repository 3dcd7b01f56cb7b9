import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import type { KeyKind } from '../../../redact/keys/kinds.ts';
import { isDigit } from '../../../redact/keys/lexicon.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { MAX_DEPTH } from '../../syntax.ts';
import { endsWhere, type Source, STOP, type Stops } from '../source.ts';

/** The fields of a URL-encoded or multipart form, by their indexes. Few are ever needed as strings. */
export interface Fields {
  readonly count: number;
  /** A text that has all the names. */
  readonly source: Source;
  nameStart(field: number): number;
  nameEnd(field: number): number;
  nameOf(field: number): string;
  valueAt(field: number): string;
  isCut(field: number): boolean;
}

/** A field's name as keys, with the number of earlier fields that ended in the same place. */
export interface FieldPath {
  readonly parents: readonly Key[];
  readonly last: Key;
  readonly nth: number;
  readonly hasDots: boolean;
}

const INDEX = /^(?:0|[1-9]\d{0,3})$/;
const [DOT, CLOSE] = [0x2e, 0x5d];
const [BRACKETS, BRACKETS_AND_DOTS] = [endsWhere(/[[\]]/), endsWhere(/[[\].]/)];
/** A form with this many keys does not repeat its last ones, and looking for them would not pay. */
const MANY_KEYS = 48;
const [KEY_UNITS, LOOKUP_UNITS, NEW_KEY_UNITS] = [3, 6, 16];

/** Whether a field's name has more keys than a document may have levels. */
export function isTooDeep(name: string): boolean {
  if (name.length <= MAX_DEPTH) return false;
  return [/[[.]/, ']'].some((separator) => name.split(separator, MAX_DEPTH + 1).length > MAX_DEPTH);
}

/** One key of a form's names. Fields share most of theirs, so each is worked out only once. */
export class Key {
  readonly text: string;
  readonly isIndex: boolean;
  /** An index is seldom asked for its kind, and has none until then. */
  readonly #kind: KeyKind | undefined;
  readonly role: Role | undefined;
  /** Where it is written in the form, unless it is an index that `[]` stands for. */
  start: number | undefined;
  /** The key that ended the next name, the last time that this one ended a name. */
  next: Key | undefined;
  /** The last steps that were taken with it. */
  #object: Cursor | undefined;
  #member: Cursor | undefined;
  #list: Cursor | undefined;
  #item: Cursor | undefined;

  constructor(text: string, secrets: Secrets) {
    this.text = text;
    this.isIndex = text.length <= 4 && INDEX.test(text);
    this.#kind = this.isIndex ? undefined : secrets.kindOf(text);
    this.role = this.#kind && secrets.roleOf(text, this.#kind);
  }

  memberOf(object: Cursor): Cursor {
    if (object !== this.#object) this.#member = object.member(this.text, this.#kind);
    this.#object = object;
    return this.#member as Cursor;
  }

  /** The cursor for the `nth` field that ends in this key. */
  fieldOf(object: Cursor, nth: number): Cursor {
    if (object.isStatic) return this.memberOf(object).listed(nth);
    return object.repeated(this.text, nth, this.#kind);
  }

  itemOf(list: Cursor): Cursor {
    if (list !== this.#list) this.#item = list.cell(this.text, Number(this.text));
    this.#list = list;
    return this.#item as Cursor;
  }
}

/** The start of a name, up to the separator before its last key. */
interface Stem {
  readonly start: number;
  readonly length: number;
  readonly keys: readonly Key[];
  readonly hasDots: boolean;
  /** It has `[]`, whose index is not the same in the next name. */
  readonly appends: boolean;
}

const NO_STEM: Stem = { start: 0, length: 0, keys: [], hasDots: false, appends: false };

/**
 * Splits a form's names at brackets, and perhaps at dots. A name mostly has the stem of the one
 * before, and then the key that followed that one's last time, so those are tried first.
 */
export class PathReader {
  /** Whether any key so far is one whose value a sibling may give away. */
  hasPayload = false;
  readonly #fields: Fields;
  readonly #source: Source;
  readonly #separators: Stops;
  readonly #secrets: Secrets;
  readonly #known = new Map<string, Key>();
  #stem = NO_STEM;
  #last: Key | undefined;

  constructor(fields: Fields, splitsAtDots: boolean, secrets: Secrets) {
    this.#fields = fields;
    this.#source = fields.source;
    this.#separators = splitsAtDots ? BRACKETS_AND_DOTS : BRACKETS;
    this.#secrets = secrets;
  }

  read(field: number, nth: number): FieldPath {
    const source = this.#source;
    const nameStart = this.#fields.nameStart(field);
    const nameEnd = this.#fields.nameEnd(field);
    const end = nameEnd > nameStart && source.codes[nameEnd - 1] === CLOSE ? nameEnd - 1 : nameEnd;
    let stem = this.#stem;
    const fits = !stem.appends && nameStart + stem.length <= end;
    if (!fits || !source.repeats(stem.start, nameStart, stem.length)) stem = NO_STEM;
    let start = this.#afterStem(stem, nameStart, end);
    const isGuessed = this.#isAt(this.#last?.next, start, end);
    if (!isGuessed) {
      stem = this.#extend(stem, nameStart, start, end, nth);
      start = this.#afterStem(stem, nameStart, end);
    }
    const parents = stem.keys;
    spend(KEY_UNITS * (parents.length + 1));
    const isBlank = start === end && parents.length > 0;
    const hasDots = stem.hasDots || (parents.length > 0 && source.codes[start - 1] === DOT);
    const last = isBlank ? this.#find(String(nth)) : this.#lastKey(start, end, isGuessed);
    return { parents, last, nth: stem.appends || isBlank ? 0 : nth, hasDots };
  }

  /** The stem with the keys that lie between `from` and the name's last. */
  #extend(stem: Stem, nameStart: number, from: number, end: number, nth: number): Stem {
    const { codes } = this.#source;
    const separators = this.#separators;
    let keys: Key[] | undefined;
    let hasDots = stem.hasDots;
    let appends = false;
    let length = stem.length;
    for (let start = from, at = from; at < end; at++) {
      if (separators[codes[at] as number] !== STOP || at < start) continue;
      keys ??= [...stem.keys];
      hasDots ||= codes[at] === DOT || (keys.length > 0 && codes[start - 1] === DOT);
      const isBlank = at === start && keys.length > 0;
      // `tags[]` appends, so its index is the number of times that the name came before.
      keys.push(isBlank ? this.#find(String(nth)) : this.#parentKey(start, at, keys.length));
      appends ||= isBlank;
      length = at + 1 - nameStart;
      start = this.#afterSeparator(at, end);
    }
    if (!keys) return stem;
    this.#stem = { start: nameStart, length, keys, hasDots, appends };
    return this.#stem;
  }

  #afterStem({ length }: Stem, nameStart: number, end: number): number {
    return length === 0 ? nameStart : this.#afterSeparator(nameStart + length - 1, end);
  }

  /** `][` and `].` are one separator. */
  #afterSeparator(at: number, end: number): number {
    const { codes } = this.#source;
    const next = codes[at] === CLOSE && at + 1 < end ? (codes[at + 1] as number) : CLOSE;
    return next !== CLOSE && this.#separators[next] === STOP ? at + 2 : at + 1;
  }

  #parentKey(start: number, end: number, depth: number): Key {
    const { keys } = this.#stem;
    const guess = depth < keys.length ? keys[depth] : undefined;
    if (this.#isAt(guess, start, end)) return guess as Key;
    // An index or an id is new in each stem.
    return this.#keyAt(start, end, !isDigit(this.#source.codes[start] as number));
  }

  #lastKey(start: number, end: number, isGuessed: boolean): Key {
    const last = this.#last;
    let key = last?.next as Key;
    if (!isGuessed && !this.#isAt(key, start, end)) {
      key = this.#keyAt(start, end, this.#known.size < MANY_KEYS);
      if (last) last.next = key;
    }
    this.#last = key;
    return key;
  }

  #isAt(key: Key | undefined, start: number, end: number): boolean {
    if (key?.start === undefined || key.text.length !== end - start) return false;
    return this.#source.repeats(key.start, start, end - start);
  }

  #keyAt(start: number, end: number, mayBeKnown: boolean): Key {
    const text = this.#source.text.slice(start, end);
    const key = mayBeKnown ? this.#find(text) : this.#make(text);
    key.start = start;
    return key;
  }

  #find(text: string): Key {
    spend(LOOKUP_UNITS);
    let key = this.#known.get(text);
    if (!key) {
      key = this.#make(text);
      this.#known.set(text, key);
    }
    return key;
  }

  #make(text: string): Key {
    spend(NEW_KEY_UNITS);
    const key = new Key(text, this.#secrets);
    if (key.role?.isPayload) this.hasPayload = true;
    return key;
  }
}
