import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import type { KeyKind } from '../../../redact/keys/kinds.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { type Source, STOP, type Stops } from '../source.ts';

const NAME = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u;
const NEW_NAME_UNITS = 40;

/** The name of elements or of attributes. A document has few, so each is worked out only once. */
export class Name {
  readonly written: string;
  /** Without its namespace prefix. */
  readonly local: string;
  readonly kind: KeyKind;
  readonly role: Role | undefined;
  readonly isNamespace: boolean;
  /** Where it was first written. */
  readonly start: number;
  /** The name that followed it last time. */
  next: Name | undefined;
  /** The last step that was taken with it. */
  #parent: Cursor | undefined;
  #child: Cursor | undefined;
  #isSpelledOut = false;

  constructor(written: string, start: number, secrets: Secrets) {
    this.written = written;
    this.local = written.slice(written.indexOf(':') + 1);
    this.kind = secrets.kindOf(this.local);
    this.role = secrets.roleOf(this.local, this.kind);
    this.isNamespace = written === 'xmlns' || written.startsWith('xmlns:');
    this.start = start;
  }

  /** The cursor for the `nth` element of this name. A rule may give it with or without its prefix. */
  elementOf(parent: Cursor, nth: number): Cursor {
    const { written, local, kind } = this;
    if (parent !== this.#parent) {
      this.#child = parent.isStatic ? parent.member(local, kind) : undefined;
      this.#isSpelledOut = local !== written && parent.mentions(written);
      this.#parent = parent;
    }
    const cursor = this.#child?.listed(nth) ?? parent.repeated(local, nth, kind);
    return this.#isSpelledOut ? cursor.or(parent.repeated(written, nth)) : cursor;
  }

  attributeOf(owner: Cursor): Cursor {
    if (owner !== this.#parent) {
      const { written, local, kind } = this;
      const cursor = owner.attribute(local, kind);
      const isSpelledOut = local !== written && owner.mentions(`@${written}`);
      this.#child = isSpelledOut ? cursor.or(owner.member(`@${written}`)) : cursor;
      this.#parent = owner;
    }
    return this.#child as Cursor;
  }
}

/** Reads names of one sort. They mostly come in the same order, so the next is guessed first. */
export class Names {
  /** Where the last name ended, whether or not it was one. */
  end = 0;
  readonly #source: Source;
  readonly #stops: Stops;
  readonly #secrets: Secrets;
  readonly #known = new Map<string, Name>();
  #last: Name | undefined;

  constructor(source: Source, stops: Stops, secrets: Secrets) {
    this.#source = source;
    this.#stops = stops;
    this.#secrets = secrets;
  }

  /** The name at `start`, unless it is no valid one or the text ends in it. */
  read(start: number): Name | undefined {
    const last = this.#last;
    const name = last?.next && this.isAt(last.next, start) ? last.next : this.#find(start);
    if (last) last.next = name;
    this.#last = name;
    return name;
  }

  /** Whether exactly this name is at `start`. */
  isAt(name: Name, start: number): boolean {
    const { codes } = this.#source;
    const end = start + name.written.length;
    this.end = end;
    return (
      end < codes.length &&
      this.#stops[codes[end] as number] === STOP &&
      this.#source.repeats(name.start, start, end - start)
    );
  }

  /** Where something that starts as a name ends. */
  endOf(start: number): number {
    const { codes } = this.#source;
    let end = start + 1;
    while (end < codes.length && this.#stops[codes[end] as number] !== STOP) end++;
    return end;
  }

  #find(start: number): Name | undefined {
    const { text } = this.#source;
    this.end = this.endOf(start);
    if (this.end >= text.length) return undefined;
    const written = text.slice(start, this.end);
    spend(6);
    const known = this.#known.get(written);
    if (known || !NAME.test(written)) return known;
    spend(NEW_NAME_UNITS);
    const name = new Name(written, start, this.#secrets);
    this.#known.set(written, name);
    return name;
  }
}
