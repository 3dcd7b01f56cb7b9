import { prune, type Replacement } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/engine/cursor.ts';
import { MAX_DEPTH } from '../../../redact/engine/node.ts';
import { mayBeNamedByPrevious } from '../../../redact/engine/value.ts';
import { REDACTED } from '../../../redact/markers.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import type { Filtering } from '../../syntax.ts';
import { KeyCache } from './key-cache.ts';
import { Members, NOWHERE, REDACTED_JSON } from './members.ts';
import {
  COLON,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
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
  /** Where the last item is in the input, in a list inside a list. */
  itemFrom: number;
  itemTo: number;
}

/** `stopped` is a cut or a fault in the syntax; `tokens.at` tells which. */
export type Ending = 'whole' | 'stopped' | 'too deep';

/**
 * Filters one JSON value after another, in one pass and without recursion. Most bodies are JSON, so
 * it builds no tree for the engine, and asks the engine's parts itself. A test holds it to the engine.
 */
export class JsonWalk {
  isUnchanged = true;
  readonly #tokens: Tokens;
  readonly #filtering: Filtering;
  readonly #redaction: Redaction;
  readonly #cut: boolean;
  readonly #keys: KeyCache;
  readonly #siblings: Members;
  /** The role of the value that is about to be read. */
  #role: Role | undefined;
  #frame: Frame | undefined;
  #isSkipping = false;
  #members = 0;

  constructor(tokens: Tokens, filtering: Filtering, cut: boolean) {
    this.#tokens = tokens;
    this.#filtering = filtering;
    this.#redaction = filtering.redaction;
    this.#keys = new KeyCache(this.#redaction);
    this.#siblings = new Members(tokens, filtering);
    this.#cut = cut;
  }

  /** Reads the next value onto a new line. However that ends, the output is in a filtered state. */
  readValue(root: Cursor): Ending {
    const tokens = this.#tokens;
    const start = tokens.size;
    if (start > 0) tokens.writeAscii('\n');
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
      key !== undefined && key.plainUnder === cursor && key.secrets === this.#redaction.secrets;
      key = key.next
    ) {
      const { at, size } = tokens;
      const from = tokens.passPlainMember(key.phrase, frame.children === 0);
      if (from < 0) return;
      if (this.#mayMatchOwn(from)) {
        tokens.at = at;
        return;
      }
      keys.last = key;
      frame.childStart = size;
      frame.children++;
      if (key.role !== undefined) this.#note(key.role, key.child, from, size + from - at, true);
    }
  }

  /** Whether the app's own values or patterns may be in the scalar just passed, which has no escapes. */
  #mayMatchOwn(from: number): boolean {
    const { secrets } = this.#redaction;
    if (secrets.needsCue) return false;
    const tokens = this.#tokens;
    const quote = tokens.input[from] === QUOTE ? 1 : 0;
    return secrets.mayMatchOwn(tokens.read(from + quote, tokens.at - quote));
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
      itemFrom: 0,
      itemTo: 0,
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
    const { containerAction: action } = cursor;
    // What is noted in a list counts in the object around it.
    if (siblings.count > firstMember && frame.bracket === OPEN_OBJECT)
      siblings.reveal(siblings.close(firstMember, frame.owner, cut));
    if (action) {
      // Once the text is replaced, it is too late to hide a part of it.
      siblings.hide(siblings.undecided(firstMember));
      if (siblings.write(start)) this.isUnchanged = false;
    }
    const isPruned = action === prune && this.#removeChild(parent);
    if (action && !isPruned) {
      const text = tokens.written(start);
      this.#redaction.budget.charge('byte', text.length);
      this.#replace(start, action.apply({ type: 'container', text, cut }, this.#redaction));
    }
    if (role) this.#note(role, cursor, frame.from, isPruned ? NOWHERE : start, !cut);
  }

  #note(
    role: Role,
    cursor: Cursor | undefined,
    from: number,
    start: number,
    isWhole: boolean,
  ): void {
    const { at: to, size: end } = this.#tokens;
    this.#siblings.note(role, { cursor, from, to, isWhole, start, end });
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
      // An item gives away what its list would, as in `"path": ["user", "password"]`.
      this.#role = frame.role?.ofItems;
      return this.#isSkipping ? cursor : this.#locateItem(frame);
    }
    tokens.peek();
    const expected = this.#isSkipping ? undefined : this.#keys.passExpected(tokens, cursor);
    const child = expected ?? this.#readKey(frame);
    this.#role = this.#keys.role;
    return child;
  }

  #locateItem(frame: Frame): Cursor {
    const tokens = this.#tokens;
    const index = frame.children - 1;
    const at = frame.cursor.item(index);
    if (frame.outerBracket !== OPEN_ARRAY) return at;
    const [from, to] = [frame.itemFrom, frame.itemTo];
    tokens.peek();
    frame.itemFrom = tokens.at;
    if (!mayBeNamedByPrevious(index) || tokens.input[from] !== QUOTE) return at;
    const name = scalarValue(QUOTE, tokens.read(from, to), true).text;
    return this.#redaction.namesSecret(name) ? at.asSecret() : at;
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

    const redaction = this.#redaction;
    const { secrets } = redaction;
    const { isSuspect } = tokens;
    const name = tokens.readString(from, to);
    const shown = isSuspect || secrets.mayMatchOwn(name) ? redaction.text(name) : name;
    const kind = secrets.kindAtAGlance(name);
    const key = kind ? secrets.keyOf(name, kind) : redaction.key(name);
    this.#keys.role = key.role;
    if (shown !== name) {
      this.#replace(keyStart, shown);
      tokens.writeAscii(':');
    } else if (isTight && !isSuspect && this.#keys.mayLearn(tokens, from))
      this.#keys.learn(tokens, from, key, kind === undefined);
    return cursor.member(key);
  }

  #readScalar(byte: number, cursor: Cursor): void {
    const tokens = this.#tokens;
    const { at: from, size: start } = tokens;
    const isString = byte === QUOTE;
    const isWhole = isString ? tokens.passString() : this.#passBare(byte);
    if (this.#isSkipping && !isWhole) throw STOP;
    if (this.#isSkipping) return;
    const isSuspect = !isWhole || (isString && tokens.isSuspect) || this.#mayMatchOwn(from);
    const stays =
      !(isSuspect || cursor.scalarAction) ||
      this.#filterScalar(cursor, from, start, isWhole, isSuspect);
    if (this.#role) this.#note(this.#role, cursor, from, stays ? start : NOWHERE, isWhole);
    if (!isWhole) throw STOP;
    if (this.#frame) this.#frame.itemTo = tokens.at;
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
      const { hidden } = this.#redaction;
      if (hidden?.hasRoom) hidden.add(tokens.readString(from, tokens.at));
      this.#replace(start, REDACTED);
    } else if (isSuspect || length >= (action?.leastLength ?? 0)) {
      const value = scalarValue(first, tokens.read(from, tokens.at), isWhole);
      this.#replace(start, this.#filtering.filterValue(value, cursor), isWhole);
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
    this.#redaction.hidden?.addValuesIn(this.#tokens.written(parent.childStart));
    this.#tokens.truncate(parent.childStart);
    this.isUnchanged = false;
    return true;
  }

  #replace(start: number, shown: Replacement, isClosed = true): void {
    if (shown === undefined) return;
    const tokens = this.#tokens;
    tokens.truncate(start);
    this.isUnchanged = false;
    if (shown === REDACTED && isClosed) tokens.writeAscii(REDACTED_JSON);
    else {
      const json = typeof shown === 'string' ? JSON.stringify(shown) : shown.text;
      tokens.write(isClosed ? json : json.slice(0, -1));
    }
  }
}
