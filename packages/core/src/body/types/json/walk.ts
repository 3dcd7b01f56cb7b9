import { type Outcome, prune } from '../../../redact/actions.ts';
import { spend, unitsSpent } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { isCollecting, noteHiddenIn, noteValuesIn } from '../../../redact/echoes/hidden-values.ts';
import { hasId } from '../../../redact/keys/spelling.ts';
import { REDACTED } from '../../../redact/markers.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { type Embedder, MAX_DEPTH } from '../../syntax.ts';
import { filterLeaf } from '../leaf.ts';
import { KeyCache } from './key-cache.ts';
import { Members, NOWHERE } from './members.ts';
import {
  COLON,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  phraseOf,
  QUOTE,
  STOP,
  scalarValue,
  TO_CLOSE,
  type Tokens,
} from './tokens.ts';

/** An open object or array. Offsets are in the output. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly depth: number;
  readonly cursor: Cursor;
  readonly bracket: number;
  /** That of its parent, or 0. */
  readonly outerBracket: number;
  readonly start: number;
  /** Where it starts in the input. */
  readonly from: number;
  readonly firstMember: number;
  /** The role of its own key. */
  readonly role: Role | undefined;
  /** The role of the nearest key, with any lists between. */
  readonly owner: Role | undefined;
  /** Where the current child starts, with its comma and key: pruning goes back to here. */
  childStart: number;
  children: number;
}

const STOP_UNITS = 250;
/** For finding a role. That of a key with an id is never remembered, and costs four times this. */
const ROLE_UNITS = 25;
const REDACTED_JSON = phraseOf(Buffer.from(JSON.stringify(REDACTED)));

/** `stopped` is a cut or a fault in the syntax; `tokens.at` tells which. */
export type Ending = 'whole' | 'stopped' | 'too deep';

/** Filters one JSON value after another, in one pass and without recursion. */
export class JsonWalk {
  isUnchanged = true;
  readonly #tokens: Tokens;
  readonly #embedder: Embedder;
  readonly #cut: boolean;
  readonly #keys: KeyCache;
  readonly #siblings: Members;
  /** The role of the value that is about to be read. */
  #role: Role | undefined;
  #frame: Frame | undefined;
  #isSkipping = false;
  #members = 0;

  constructor(tokens: Tokens, secrets: Secrets, embedder: Embedder, cut: boolean) {
    this.#tokens = tokens;
    this.#embedder = embedder;
    this.#keys = new KeyCache(embedder);
    this.#siblings = new Members(tokens, secrets);
    this.#cut = cut;
  }

  /** Reads the next value onto a new line. However that ends, the output is in a filtered state. */
  readValue(root: Cursor): Ending {
    const tokens = this.#tokens;
    const start = tokens.size;
    if (start > 0) tokens.writeByte(0x0a);
    try {
      const ending = this.#read(root);
      while (this.#frame) this.#close(this.#frame, true);
      return ending;
    } catch (thrown) {
      tokens.truncate(this.#frame ? this.#settledSize(this.#frame) : start);
      throw thrown;
    } finally {
      if (this.#siblings.write(start)) this.isUnchanged = false;
    }
  }

  /** Passes over the next value, and counts its members, repeated keys too. The output is unfiltered. */
  skipValue(root: Cursor): { ending: Ending; members: number } {
    this.#isSkipping = true;
    this.#members = 0;
    const ending = this.#read(root);
    this.#isSkipping = false;
    this.#frame = undefined;
    return { ending, members: this.#members };
  }

  /** How much of the output nothing that is still open could yet hide. */
  #settledSize(innermost: Frame): number {
    let size = innermost.children > 0 ? innermost.childStart : innermost.start;
    for (let frame: Frame | undefined = innermost; frame; frame = frame.parent) {
      if (frame.cursor.containerAction || frame.role?.isPayload)
        size = frame.parent?.childStart ?? frame.start;
    }
    for (const { start } of this.#siblings.undecided(0))
      if (start !== NOWHERE) size = Math.min(size, start);
    return size;
  }

  #read(root: Cursor): Ending {
    try {
      return this.#walk(root);
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
      if (!this.#isSkipping) spend(STOP_UNITS);
      return 'stopped';
    }
  }

  #walk(root: Cursor): Ending {
    const tokens = this.#tokens;
    let cursor = root;
    this.#role = undefined;
    for (;;) {
      let byte = tokens.peek();
      if (byte !== OPEN_OBJECT && byte !== OPEN_ARRAY) this.#readScalar(byte, cursor);
      else if (!this.#open(byte, cursor)) return 'too deep';

      for (;;) {
        const frame = this.#frame;
        if (!frame) return 'whole';
        if (frame.bracket === OPEN_OBJECT && !this.#isSkipping) this.#passPlainMembers(frame);
        byte = tokens.peek();
        if (byte !== frame.bracket + TO_CLOSE) {
          cursor = this.#startChild(byte, frame);
          break;
        }
        tokens.pass();
        this.#close(frame, false);
      }
    }
  }

  /** A short cut through the usual members: an expected key, and a value with nothing to hide. */
  #passPlainMembers(frame: Frame): void {
    const tokens = this.#tokens;
    const keys = this.#keys;
    const { cursor } = frame;
    // After nothing but pruned members, the comma must go.
    if (frame.children > 0 && tokens.size === frame.start + 1) return;
    for (
      let key = keys.last?.next;
      key !== undefined && key.plainUnder === cursor;
      key = key.next
    ) {
      const { at, size } = tokens;
      const from = tokens.passPlainMember(key.phrase, frame.children === 0);
      if (from < 0) return;
      keys.last = key;
      frame.childStart = size;
      frame.children++;
      spend(key.units + key.stepUnits);
      if (key.role !== undefined) this.#note(key.role, from, size + from - at, true);
    }
  }

  #open(bracket: number, cursor: Cursor): boolean {
    const tokens = this.#tokens;
    const parent = this.#frame;
    const outerBracket = parent ? parent.bracket : 0;
    const depth = parent ? parent.depth + 1 : 1;
    if (depth > MAX_DEPTH) return false;
    const start = tokens.size;
    const role = this.#role;
    this.#frame = {
      parent,
      depth,
      cursor,
      bracket,
      outerBracket,
      start,
      from: tokens.at,
      firstMember: this.#siblings.count,
      role: outerBracket === OPEN_ARRAY ? undefined : role,
      owner: outerBracket === OPEN_ARRAY ? parent?.owner : role,
      childStart: start,
      children: 0,
    };
    tokens.pass();
    return true;
  }

  #close(frame: Frame, cut: boolean): void {
    if (!this.#isSkipping) this.#filterContainer(frame, cut);
    this.#frame = frame.parent;
  }

  #filterContainer(frame: Frame, cut: boolean): void {
    const tokens = this.#tokens;
    const siblings = this.#siblings;
    const { cursor, start, firstMember, role, parent } = frame;
    const { containerAction: action, secrets } = cursor;
    const isObject = frame.bracket === OPEN_OBJECT;
    // What is noted in a list counts in the object around it, unless the list is a pair.
    if (siblings.count > firstMember && (isObject || frame.outerBracket !== OPEN_OBJECT))
      siblings.hide(
        siblings.close(firstMember, isObject ? frame.owner : undefined, cut && isObject),
      );
    if (action) {
      // Once the text is replaced, it is too late to hide a part of it.
      siblings.hide(siblings.undecided(firstMember));
      if (siblings.write(start)) this.isUnchanged = false;
    }
    const isPruned = action === prune && this.#removeChild(parent);
    if (action && !isPruned) {
      spend(40 + ((tokens.size - start) >> 1));
      const text = tokens.written(start);
      this.#replace(start, action.apply({ type: 'container', text, cut }, secrets));
    }
    if (role) this.#note(role, frame.from, isPruned ? NOWHERE : start, !cut);
  }

  #note(role: Role, from: number, start: number, isWhole: boolean): void {
    const { at: to, size: end } = this.#tokens;
    this.#siblings.note(role, { from, to, isWhole, start, end });
  }

  /** Reads up to a child's value, and gives the cursor for it. */
  #startChild(byte: number, frame: Frame): Cursor {
    const tokens = this.#tokens;
    frame.childStart = tokens.size;
    if (frame.children++ > 0) {
      if (byte !== COMMA) throw STOP;
      // After nothing but pruned children, there is nothing to separate.
      if (tokens.size > frame.start + 1) tokens.pass();
      else tokens.skip();
    }
    const { cursor } = frame;
    if (frame.bracket === OPEN_ARRAY) {
      // In a list of lists, two items may be a name and its payload. Other items tell what their
      // list does, as in `"path": ["user", "password"]`.
      if (frame.outerBracket === OPEN_ARRAY)
        this.#role = cursor.secrets.pairRoles[frame.children - 1];
      else this.#role = frame.role?.ofItems;
      return this.#isSkipping ? cursor : cursor.item(frame.children - 1);
    }
    tokens.peek();
    const expected = this.#isSkipping ? undefined : this.#keys.passExpected(tokens, cursor);
    const child = expected ?? this.#readKey(frame);
    this.#role = this.#keys.role;
    return child;
  }

  #readKey({ cursor, childStart }: Frame): Cursor {
    const tokens = this.#tokens;
    const keyStart = tokens.size;
    const from = tokens.at;
    const isClosed = tokens.peek() === QUOTE && tokens.passString();
    const to = tokens.at;
    if (!isClosed || tokens.peek() !== COLON) {
      // With a quote missing, what looks like a key may have swallowed a value.
      tokens.truncate(childStart);
      throw STOP;
    }
    tokens.pass();
    this.#members++;
    if (this.#isSkipping) return cursor;
    const isTight = tokens.at === to + 1;
    const known = isTight ? this.#keys.find(tokens, from, cursor) : undefined;
    if (known) return known;

    const { secrets } = cursor;
    const before = unitsSpent();
    spend(tokens.isSuspect ? 130 : 20);
    const name = tokens.readString(from, to);
    const shown = tokens.isSuspect || !secrets.needsCue ? secrets.text(name) : name;
    const plainKind = secrets.kindAtAGlance(name);
    const readUnits = unitsSpent() - before;
    const kind = plainKind ?? this.#embedder.kindOf(name);
    const isTelling = plainKind === undefined;
    this.#keys.role = secrets.roleOf(name, kind);
    const units = readUnits + (this.#keys.role ? (hasId(name) ? 4 : 1) * ROLE_UNITS : 0);
    spend(units - readUnits);
    if (shown !== name) {
      this.#replace(keyStart, shown);
      tokens.writeByte(COLON);
    } else if (isTight && this.#keys.mayLearn(tokens, from))
      this.#keys.learn(tokens, from, { name, kind, isTelling, secrets, units });
    return cursor.member(name, kind);
  }

  #readScalar(byte: number, cursor: Cursor): void {
    const tokens = this.#tokens;
    const { at: from, size: start } = tokens;
    const isString = byte === QUOTE;
    const isWhole = isString ? tokens.passString() : this.#passBare(byte);
    if (this.#isSkipping && !isWhole) throw STOP;
    if (this.#isSkipping) return;
    const isSuspect = !isWhole || (isString && tokens.isSuspect) || !cursor.secrets.needsCue;
    const stays =
      !(isSuspect || cursor.scalarAction) ||
      this.#filterScalar(cursor, from, start, isWhole, isSuspect);
    if (this.#role) this.#note(this.#role, from, stays ? start : NOWHERE, isWhole);
    if (!isWhole) throw STOP;
  }

  /** Filters the scalar that was just passed, and says whether it stays, changed or not. */
  #filterScalar(
    cursor: Cursor,
    from: number,
    start: number,
    isWhole: boolean,
    isSuspect: boolean,
  ): boolean {
    const tokens = this.#tokens;
    const { scalarAction: action } = cursor;
    if (action === prune && this.#removeChild(this.#frame)) return false;
    const first = tokens.input[from] as number;
    const length = tokens.size - start;
    if (action?.redactsText && first === QUOTE && isWhole && length > 2) {
      const { at, input } = tokens;
      if (isCollecting()) noteHiddenIn(tokens.readString(from, at), input, from + 1, at - 1);
      tokens.truncate(start);
      tokens.writePhrase(REDACTED_JSON);
      this.isUnchanged = false;
    } else if (isSuspect || length >= (action?.leastLength ?? 0)) {
      spend(12);
      const value = scalarValue(first, tokens.read(from, tokens.at), isWhole);
      this.#replace(start, filterLeaf(value, cursor, this.#embedder), isWhole);
    }
    return true;
  }

  /** Passes a number or a word. One that breaks off is not shown at all. */
  #passBare(byte: number): true {
    const tokens = this.#tokens;
    const start = tokens.size;
    const isWhole = tokens.passBare(byte);
    if (isWhole && !(this.#cut && tokens.at === tokens.end && byte <= 0x39)) return true;
    tokens.truncate(start);
    throw STOP;
  }

  #removeChild(parent: Frame | undefined): boolean {
    if (!parent) return false;
    if (isCollecting()) noteValuesIn(this.#tokens.written(parent.childStart));
    this.#tokens.truncate(parent.childStart);
    this.isUnchanged = false;
    return true;
  }

  #replace(start: number, outcome: Outcome, isClosed = true): void {
    if (outcome === undefined) return;
    spend(15);
    const tokens = this.#tokens;
    tokens.truncate(start);
    this.isUnchanged = false;
    if (outcome === REDACTED && isClosed) tokens.writePhrase(REDACTED_JSON);
    else {
      const json = typeof outcome === 'string' ? JSON.stringify(outcome) : outcome.text;
      tokens.write(isClosed ? json : json.slice(0, -1));
    }
  }
}
