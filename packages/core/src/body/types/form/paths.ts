import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import type { KeyKind } from '../../../redact/keys/kinds.ts';
import { isDigit } from '../../../redact/keys/lexicon.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { MAX_DEPTH } from '../../syntax.ts';

/** A field of a URL-encoded or multipart form. */
export interface Field {
  readonly name: string;
  readonly value: string;
  readonly cut: boolean;
}

/** A field's name as keys, with the number of earlier fields that ended in the same place. */
export interface FieldPath {
  readonly parents: readonly Key[];
  readonly last: Key;
  readonly nth: number;
  readonly hasDots: boolean;
}

const INDEX = /^(?:0|[1-9]\d{0,3})$/;
const [DOT, OPEN, CLOSE] = [0x2e, 0x5b, 0x5d];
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
  readonly text: string;
  readonly keys: readonly Key[];
  readonly hasDots: boolean;
}

/** A search for a longer one could take quadratic time. */
const MAX_STEM_LENGTH = 74;
const NO_STEM: Stem = { text: '', keys: [], hasDots: false };

/**
 * Splits a form's names at brackets, and perhaps at dots. A name mostly has the stem of the one
 * before, and then the key that followed that one's last time, so those are tried first.
 */
export class PathReader {
  readonly #splitsAtDots: boolean;
  readonly #secrets: Secrets;
  readonly #known = new Map<string, Key>();
  #stem = NO_STEM;
  #last: Key | undefined;

  constructor(splitsAtDots: boolean, secrets: Secrets) {
    this.#splitsAtDots = splitsAtDots;
    this.#secrets = secrets;
  }

  read(name: string, nth: number): FieldPath {
    const end = name.length - Number(name !== '' && name.charCodeAt(name.length - 1) === CLOSE);
    const { text } = this.#stem;
    // `startsWith` is slower on a slice.
    const stem = text.length <= end && name.indexOf(text) === 0 ? this.#stem : NO_STEM;
    let { keys: parents, hasDots } = stem;
    let added: Key[] | undefined;
    let appends = false;
    let stemLength = stem.text.length;
    let start = stemLength === 0 ? 0 : this.#afterSeparator(name, stemLength - 1);
    for (let at = stemLength; at < end; at++) {
      const code = name.charCodeAt(at);
      hasDots ||= code === DOT;
      if (at < start || !this.#separates(code)) continue;
      added ??= [...parents];
      const isBlank = at === start && added.length > 0;
      // `tags[]` appends, so its index is the number of times that the name came before.
      added.push(this.#parentKey(isBlank ? String(nth) : name.slice(start, at), added.length));
      appends ||= isBlank;
      stemLength = at + 1;
      start = this.#afterSeparator(name, at);
    }
    if (added) {
      parents = added;
      const stemText = name.slice(0, stemLength);
      this.#stem =
        appends || stemLength > MAX_STEM_LENGTH
          ? NO_STEM
          : { text: stemText, keys: added, hasDots: stemText.includes('.') };
    }
    spend(KEY_UNITS * (parents.length + 1));
    const isBlank = start === end && parents.length > 0;
    const last = isBlank ? this.#find(String(nth)) : this.#lastKey(name, start, end);
    return { parents, last, nth: appends || isBlank ? 0 : nth, hasDots };
  }

  #separates(code: number): boolean {
    return code === OPEN || code === CLOSE || (code === DOT && this.#splitsAtDots);
  }

  /** `][` and `].` are one separator. */
  #afterSeparator(name: string, at: number): number {
    const next = name.charCodeAt(at) === CLOSE ? name.charCodeAt(at + 1) : CLOSE;
    return next !== CLOSE && this.#separates(next) ? at + 2 : at + 1;
  }

  #parentKey(text: string, depth: number): Key {
    const { keys } = this.#stem;
    if (depth < keys.length && keys[depth]?.text === text) return keys[depth];
    // An index or an id is new in each stem.
    return text !== '' && isDigit(text.charCodeAt(0)) ? this.#make(text) : this.#find(text);
  }

  #lastKey(name: string, start: number, end: number): Key {
    const text = name.slice(start, end);
    const last = this.#last;
    let key = last?.next;
    if (key?.text !== text)
      key = this.#known.size < MANY_KEYS ? this.#find(text) : this.#make(text);
    if (last) last.next = key;
    this.#last = key;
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
    return new Key(text, this.#secrets);
  }
}
