import { attempt, TOO_COSTLY } from '../redact/budget.ts';
import type { Cursor } from '../redact/cursor.ts';
import type { KeyKind } from '../redact/keys/kinds.ts';
import { type Fault, withholding } from '../redact/markers.ts';
import type { Path } from '../redact/path/select.ts';
import type { RulePath } from '../redact/rules.ts';
import type { BodyTypeName } from './body-types.ts';
import type { FindMisspelt } from './decode/code-page.ts';

/** A body or a part of one, decoded to UTF-8. */
export interface Content {
  readonly bytes: Buffer;
  /** There was more, so the bytes may stop anywhere. */
  readonly cut: boolean;
  /** The whole header, for its parameters. */
  readonly contentType: string;
  /** Of a multipart body whose files were replaced by their sizes as it arrived: those sizes. */
  readonly fileSizes?: ReadonlySet<number> | undefined;
  /** For a type that decodes text itself. Without it, a code page is not guessed. */
  readonly findMisspelt?: FindMisspelt | undefined;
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

/** What a body type may ask of the pipeline that runs it. */
export interface Embedder {
  /** Filters a document found at `at`, with the rules that lead there and those of its own type. */
  filterInner(type: BodyTypeName, content: Content, at: Cursor): Filtered;
  /**
   * Has `read` filter such a document itself, from the cursor that it is given. The result is
   * `undefined` where only `filterInner` will do, as for a custom filter.
   */
  readInner<Result>(
    type: BodyTypeName,
    at: Cursor,
    read: (root: Cursor) => Result,
  ): Result | undefined;
  /** The type that a part is read as, or `undefined` if it is not one to show. */
  typeOf(contentType: string): BodyTypeName | undefined;
  /** Whether a text at `at` holds a table with something to hide. */
  holdsTable(text: string, cut: boolean, at: Cursor): boolean;
  /** `Secrets.kindOf`, at less cost for a telling key that this body has had before. */
  kindOf(key: string): KeyKind;
  /** `kindOf` for a telling key that other bodies have had too. It spends the same, and takes less. */
  kindOfRecurring(key: string): KeyKind;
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

/** Objects, arrays, elements or form keys inside one another. */
export const MAX_DEPTH = 200;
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

/** Shows whole items for as long as the budget lasts. `show` gives `undefined` to leave one out. */
export function showEach<Item>(
  items: readonly Item[],
  separator: string,
  show: (item: Item, index: number) => string | undefined,
  fault?: Fault,
): Filtered {
  const pieces: string[] = [];
  const spent = untilSpent(() => {
    for (let index = 0; index < items.length; index++) {
      const piece = show(items[index] as Item, index);
      if (piece !== undefined) pieces.push(piece);
    }
  });
  return { text: pieces.join(separator), fault: spent ?? fault };
}

/** Remembers results for one body. Unlike a cache that outlives it, it leaves the units exact. */
export function remembered<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
