import type { Cursor } from '../../../redact/engine/cursor.ts';
import { type Fault, malformed } from '../../../redact/markers.ts';
import {
  type Content,
  type Filtered,
  type Filtering,
  noDocument,
  type Syntax,
  TOO_DEEP,
  untilSpent,
} from '../../syntax.ts';
import { END, Tokens } from './tokens.ts';
import { type Ending, JsonWalk } from './walk.ts';

type Parsed = { value?: unknown; fault?: Fault };

const RECORD_SEPARATOR = 0x1e;

export const json: Syntax = {
  mime: 'application/json',
  filter: (content, root, filtering) => filterValues(content, root, filtering, false),
};

export const ndjson: Syntax = {
  mime: 'application/x-ndjson',
  itemType: 'Json',
  filter: (content, root, filtering) => filterValues(content, root, filtering, true),
};

function filterValues(
  { bytes, cut }: Content,
  root: Cursor,
  filtering: Filtering,
  isSequence: boolean,
): Filtered {
  const tokens = new Tokens(bytes, filtering.redaction.secrets.optionalCues);
  const walk = new JsonWalk(tokens, filtering, cut);
  let fault: Fault | undefined;
  const spent = untilSpent(() => {
    while (!isSequence || skipSeparators(tokens)) {
      let at = root;
      if (root.needsDocument) {
        const parsed = parseNext(tokens, walk, root, cut);
        fault = parsed.fault;
        // Left as it is, a broken document in a string would slip past the rule.
        walk.isUnchanged &&= !fault;
        if (fault) return;
        at = root.over(parsed.value, false, filtering.redaction.budget);
        // `$[?@.kind == 'card']` is the only way to write a test of the line itself.
        if (isSequence) at = at.listed(undefined, 1, ({ kind }) => kind === 'filter');
      }
      let ending = walk.readValue(at);
      if (ending === 'whole' && !isSequence && tokens.peek() !== END) ending = 'stopped';
      fault = faultOf(ending, tokens, cut);
      if (ending !== 'whole' || !isSequence) return;
    }
  });
  const text = tokens.shown();
  tokens.release();
  return { text, fault: spent ?? fault, isUnchanged: walk.isUnchanged };
}

/** Moves to the next value of a sequence, and says whether there is one. */
function skipSeparators(tokens: Tokens): boolean {
  while (tokens.peek() === RECORD_SEPARATOR) tokens.skip();
  return tokens.peek() !== END;
}

function faultOf(ending: Ending, tokens: Tokens, cut: boolean): Fault | undefined {
  if (ending === 'too deep') return TOO_DEEP;
  return ending === 'whole' || (cut && tokens.isExhausted())
    ? undefined
    : malformed('JSON', tokens.at);
}

/** The slow way, for rules that need the document: a first pass finds its end, to parse it. */
function parseNext(tokens: Tokens, walk: JsonWalk, root: Cursor, cut: boolean): Parsed {
  const { at: start, size } = tokens;
  const { ending, members } = walk.skipValue(root);
  const fault = faultOf(ending, tokens, cut);
  const end = tokens.at;
  tokens.resume(start, size);
  if (fault === TOO_DEEP) return { fault: noDocument('this one is nested too deeply') };
  if (fault) return { fault: noDocument(`this one is MALFORMED at offset ${end}`, fault) };
  if (ending === 'stopped') return { fault: noDocument('this one is cut short') };
  const value: unknown = JSON.parse(tokens.input.toString('utf8', start, end));
  // The parsed value has lost all but the last of a repeated key, so rules would not see the rest.
  if (countMembers(value) === members) return { value };
  return { fault: noDocument('this one repeats a key') };
}

function countMembers(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children = Object.values(value);
  return children.reduce(
    (sum: number, child) => sum + countMembers(child),
    Array.isArray(value) ? 0 : children.length,
  );
}
