import { type Outcome, prune, type Value } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { REDACTED } from '../../../redact/markers.ts';
import { MAX_DEPTH } from '../../limits.ts';
import type { Embedder } from '../../syntax.ts';
import { filterLeaf } from '../leaf.ts';
import { KeyCache } from './key-cache.ts';
import { isPayload, Labels, type Role } from './labels.ts';
import { phraseOf } from './phrase.ts';
import {
  COLON,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  STOP,
  TO_CLOSE,
  type Tokens,
} from './tokens.ts';

/** An open object or array. Offsets are in the output. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly depth: number;
  readonly cursor: Cursor;
  readonly bracket: number;
  readonly start: number;
  readonly firstLabel: number;
  /** Where the current child starts, with its comma and key: pruning goes back to here. */
  childStart: number;
  children: number;
}

const REDACTED_JSON = phraseOf(Buffer.from(JSON.stringify(REDACTED)));

/** `stopped` is a cut or a fault in the syntax; `tokens.at` tells which. */
export type Ending = 'whole' | 'stopped' | 'too deep';

/** Filters one JSON value after another, in one pass and without recursion. */
export class JsonWalk {
  isUnchanged = true;
  /** How many object members were read, repeated keys included. */
  members = 0;
  private readonly tokens: Tokens;
  private readonly embedder: Embedder;
  private readonly cut: boolean;
  private readonly keys = new KeyCache();
  private readonly labels = new Labels();
  private frame: Frame | undefined;

  constructor(tokens: Tokens, embedder: Embedder, cut: boolean) {
    this.tokens = tokens;
    this.embedder = embedder;
    this.cut = cut;
  }

  /** Reads the next value. If it breaks off, the output still ends in a filtered state. */
  readValue(root: Cursor): Ending {
    let ending: Ending = 'stopped';
    try {
      ending = this.walk(root);
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
    }
    while (this.frame) this.close(this.frame, true);
    return ending;
  }

  private walk(root: Cursor): Ending {
    const { tokens } = this;
    let cursor = root;
    for (;;) {
      let byte = tokens.peek();
      if (byte !== OPEN_OBJECT && byte !== OPEN_ARRAY) this.readScalar(byte, cursor);
      else if (!this.open(byte, cursor)) return 'too deep';

      for (;;) {
        const { frame } = this;
        if (!frame) return 'whole';
        byte = tokens.peek();
        if (byte !== frame.bracket + TO_CLOSE) {
          cursor = this.startChild(byte, frame);
          break;
        }
        tokens.copy(byte);
        this.close(frame, false);
      }
    }
  }

  private open(bracket: number, cursor: Cursor): boolean {
    const { tokens, frame: parent } = this;
    const depth = (parent?.depth ?? 0) + 1;
    if (depth > MAX_DEPTH) return false;
    const start = tokens.size;
    this.frame = {
      parent,
      depth,
      cursor,
      bracket,
      start,
      firstLabel: this.labels.count,
      childStart: start,
      children: 0,
    };
    tokens.copy(bracket);
    return true;
  }

  private close(frame: Frame, cut: boolean): void {
    const { tokens, labels } = this;
    const { cursor, start } = frame;
    const { containerAction: action, secrets } = cursor;
    this.frame = frame.parent;
    if (
      labels.count > frame.firstLabel &&
      // The items of `"path": ["user", "password"]` are labels of the object around it.
      !(frame.bracket === OPEN_ARRAY && cursor.meaning === 'name') &&
      labels.settle(frame.firstLabel, tokens, secrets, cut && frame.bracket === OPEN_OBJECT)
    ) {
      this.isUnchanged = false;
    }
    if (action === prune && this.removeChild()) return;
    if (action)
      this.replace(
        start,
        action.apply({ type: 'container', text: tokens.written(start), cut }, secrets),
      );
    if (isPayload(cursor.meaning) && this.frame) labels.note(cursor.meaning, start, tokens.size);
  }

  /** Reads up to a child's value, and gives the cursor for it. */
  private startChild(byte: number, frame: Frame): Cursor {
    const { tokens } = this;
    frame.childStart = tokens.size;
    if (frame.children++ > 0) {
      if (byte !== COMMA) throw STOP;
      // After nothing but pruned children, there is nothing to separate.
      if (tokens.size > frame.start + 1) tokens.copy(COMMA);
      else tokens.at++;
    }
    if (frame.bracket === OPEN_ARRAY) return frame.cursor.item(frame.children - 1);
    this.members++;
    tokens.peek();
    return this.keys.copyExpected(tokens, frame.cursor) ?? this.readKey(frame);
  }

  private readKey({ cursor, childStart }: Frame): Cursor {
    const { tokens } = this;
    const keyStart = tokens.size;
    const isClosed = tokens.peek() === QUOTE && tokens.copyString();
    if (!isClosed || tokens.peek() !== COLON) {
      // With a quote missing, what looks like a key may have swallowed a value.
      tokens.size = childStart;
      throw STOP;
    }
    const { secrets } = cursor;
    if (tokens.isSuspect || !secrets.needsCue) {
      const quoted = tokens.written(keyStart);
      const name: string = JSON.parse(quoted);
      const shown = secrets.text(name);
      if (shown !== name) this.replace(keyStart, shown);
      if (shown !== name || quoted.includes('\\')) {
        tokens.copy(COLON);
        return cursor.member(name);
      }
    }
    tokens.copy(COLON);
    return this.keys.learn(tokens, keyStart, cursor);
  }

  private readScalar(byte: number, cursor: Cursor): void {
    const { tokens } = this;
    const { at: inputStart, size: start } = tokens;
    const isString = byte === QUOTE;
    const isWhole = isString ? tokens.copyString() : this.copyBare(byte);
    const { scalarAction: action } = cursor;
    const role = this.roleOf(cursor);
    if (role !== undefined && !isPayload(role) && isString && isWhole)
      this.labels.note(role, inputStart, tokens.at);

    if (!(action === prune && this.removeChild())) {
      if (action?.redactsText && isString && isWhole && tokens.size > start + 2) {
        tokens.size = start;
        tokens.writePhrase(REDACTED_JSON);
        this.isUnchanged = false;
      } else if (action || !isWhole || (isString && tokens.isSuspect) || !cursor.secrets.needsCue) {
        const value = scalarValue(byte, tokens.written(start), isWhole);
        this.replace(start, filterLeaf(value, cursor, this.embedder), isWhole);
      }
      if (isPayload(role)) this.labels.note(role, start, tokens.size);
    }
    if (!isWhole) throw STOP;
  }

  /** Copies a number or a word. One that breaks off is not shown at all. */
  private copyBare(byte: number): true {
    const { tokens } = this;
    const start = tokens.size;
    const isWhole = tokens.copyBare(byte);
    if (isWhole && !(this.cut && tokens.at === tokens.input.length && byte <= 0x39)) return true;
    tokens.size = start;
    throw STOP;
  }

  private roleOf({ meaning }: Cursor): Role | undefined {
    const { frame } = this;
    if (meaning === 'name' || meaning === 'hint' || isPayload(meaning)) return meaning;
    if (frame?.bracket === OPEN_OBJECT) return undefined;
    // In a list of lists, `["Authorization", "…"]` is a name and its payload.
    if (frame?.parent?.bracket !== OPEN_ARRAY || frame.children > 2) return undefined;
    return frame.children === 1 ? 'name' : 'payload';
  }

  private removeChild(): boolean {
    if (!this.frame) return false;
    this.tokens.size = this.frame.childStart;
    this.isUnchanged = false;
    return true;
  }

  private replace(start: number, outcome: Outcome, isClosed = true): void {
    if (outcome === undefined) return;
    const json = typeof outcome === 'string' ? JSON.stringify(outcome) : outcome.text;
    this.tokens.size = start;
    this.tokens.write(isClosed ? json : json.slice(0, -1));
    this.isUnchanged = false;
  }
}

function scalarValue(firstByte: number, json: string, isWhole: boolean): Value {
  if (firstByte !== QUOTE) {
    const type =
      json === 'null' ? 'null' : json === 'true' || json === 'false' ? 'boolean' : 'number';
    return { type, text: json, cut: false };
  }
  const closed = isWhole ? json : `${json}"`;
  return {
    type: 'string',
    text: closed.includes('\\') ? JSON.parse(closed) : closed.slice(1, -1),
    cut: !isWhole,
  };
}
