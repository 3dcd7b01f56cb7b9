import type { Replacement, Value } from '../redact/actions.ts';
import { attempt, OVER_BUDGET, TOO_COSTLY } from '../redact/budget.ts';
import type { Cursor } from '../redact/engine/cursor.ts';
import type { Dialect } from '../redact/engine/engine.ts';
import { MAX_DEPTH, type Node } from '../redact/engine/node.ts';
import { type Fault, withholding } from '../redact/markers.ts';
import type { Path } from '../redact/path/select.ts';
import type { Redaction } from '../redact/redaction.ts';
import type { RulePath } from '../redact/rules.ts';
import type { BodyTypeName } from './body-types.ts';
import type { Decoded } from './decode/charset.ts';

/** A body or a part of one, decoded to UTF-8. */
export interface Content {
  readonly bytes: Buffer;
  /** There was more, so the bytes may stop anywhere. */
  readonly cut: boolean;
  /** The whole header, for its parameters. */
  readonly contentType: string;
  /** Of a multipart body whose files were replaced by their sizes as it arrived: those sizes. */
  readonly fileSizes?: ReadonlySet<number> | undefined;
  /** No label says what it is: it was found in text, which may go on around it. */
  readonly isInText?: boolean;
}

export interface Filtered {
  /** What is safe to show. */
  readonly text: string;
  /** Why `text` stops early, if it does for any reason but a cut. */
  readonly fault?: Fault | undefined;
  /** Set where it is known that nothing was hidden. */
  readonly isUnchanged?: boolean;
  /** A custom filter made it into something that is no longer of its type. */
  readonly isOtherText?: boolean;
}

/** The filtering of one body, with the documents inside it. */
export interface Filtering {
  readonly redaction: Redaction;
  /** Has the engine decide on a tree, as far as the budget goes. `showEach` and `decided` stop there. */
  decide<Data>(tree: Node<Data>, at: Cursor, dialect: Dialect<Data>): void;
  /** What to show for a single value, which may hold a document. */
  filterValue(value: Value, at: Cursor): Replacement;
  /** Filters a document found at `at`, with the rules that lead there and those of its own type. */
  filterInner(type: BodyTypeName, content: Content, at: Cursor): Filtered;
  /** Converts a part of the body to UTF-8, for a type whose parts have charsets of their own. */
  decode(source: Decoded, charset: string): Decoded;
  /** The type that a part is read as, or `undefined` if it is not one to show. */
  typeOf(contentType: string): BodyTypeName | undefined;
  /** Whether a text at `at` holds a table with something to hide. */
  holdsTable(text: string, cut: boolean, at: Cursor): boolean;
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
  filter(content: Content, root: Cursor, filtering: Filtering): Filtered;
}

export const TOO_DEEP: Fault = withholding(`nested deeper than ${MAX_DEPTH} levels`);
export const BUDGET_SPENT: Fault = withholding(TOO_COSTLY);

/** The fault when a rule needs the whole document and there is none. */
export function noDocument(problem: string, cause?: Fault): Fault {
  return withholding(`a rule needs the whole document, and ${problem}`, cause);
}

/** Does `work` as far as the budget goes, and gives the fault if that was not to its end. */
export function untilSpent(work: () => unknown): Fault | undefined {
  return attempt(() => work() ?? true) ? undefined : BUDGET_SPENT;
}

/** Throws `OVER_BUDGET` at the first node that the engine did not reach. */
export function decided<Data>(node: Node<Data> | undefined): Node<Data> {
  if (!node?.cursor) throw OVER_BUDGET;
  return node;
}

/** Writes the nodes that are not pruned, for as far as the budget went. */
export function showEach<Data>(
  nodes: readonly Node<Data>[],
  separator: string,
  fault: Fault | undefined,
  show: (node: Node<Data>) => string,
): Filtered {
  const pieces: string[] = [];
  const spent = untilSpent(() => {
    for (const node of nodes) if (!decided(node).isPruned) pieces.push(show(node));
  });
  return { text: pieces.join(separator), fault: spent ?? fault };
}
