import type { Cursor } from '../redact/cursor.ts';
import { TRUNCATED, withheld } from '../redact/markers.ts';
import type { Path } from '../redact/path/syntax.ts';
import type { RulePath } from '../redact/rules.ts';
import type { BodyTypeName } from './body-types.ts';

/** A body or a part of one, decoded to UTF-8. */
export interface Content {
  readonly bytes: Buffer;
  /** There was more, so the bytes may stop anywhere. */
  readonly cut: boolean;
  /** The whole header, for its parameters. */
  readonly contentType: string;
}

export interface Filtered {
  /** What is safe to show. */
  readonly text: string;
  /** The marker that follows `text` if it stops early for any reason but a cut. */
  readonly fault?: string | undefined;
  /** Set where it is known that nothing was hidden. */
  readonly isUnchanged?: boolean;
}

/** What a body type may ask of the pipeline that runs it. */
export interface Embedder {
  /** Filters a document found at `at`, with the rules that lead there and those of its own type. */
  filterInner(type: BodyTypeName, content: Content, at: Cursor): Filtered;
  /** The type that a part is read as, or `undefined` if it is not one to show. */
  typeOf(contentType: string): BodyTypeName | undefined;
}

/** How one type of body is read and filtered. */
export interface Syntax {
  /** A filter registered for this MIME type covers every body that is read this way. */
  readonly mime: string;
  /** Another name of the same MIME type. */
  readonly alias?: string;
  /** The type that this one is a sequence of, whose filters cover it too. */
  readonly itemType?: BodyTypeName;
  /** Takes the bytes as sent, and decodes the text among them itself. */
  readonly isBinary?: boolean;
  /** Parses a rule's path, for a type that has its own kinds of path. */
  readonly readPath?: (path: RulePath, where: string) => Path;
  filter(content: Content, root: Cursor, embedder: Embedder): Filtered;
}

/** The result when a rule needs the whole document and there is none. */
export function withoutDocument(problem: string): Filtered {
  return { text: '', fault: withheld(`a rule needs the whole document, and ${problem}`) };
}

/** A fault that comes after some text, as in `{"a":1...[WITHHELD: …]`. */
export function trailing(marker: string): string {
  return `...${marker}`;
}

/** Filtered text with the marker that says why it ends, if it ends early. */
export function withEnding({ text, fault }: Filtered, cut: boolean): string {
  return text + (fault ?? (cut ? TRUNCATED : ''));
}
