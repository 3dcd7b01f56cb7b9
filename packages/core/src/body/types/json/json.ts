import { Cursor } from '../../../redact/cursor.ts';
import { malformed } from '../../../redact/markers.ts';
import { TOO_DEEP } from '../../limits.ts';
import {
  type Content,
  type Embedder,
  type Filtered,
  type Syntax,
  trailing,
  withoutDocument,
} from '../../syntax.ts';
import { END, Tokens } from './tokens.ts';
import { type Ending, JsonWalk } from './walk.ts';

const RECORD_SEPARATOR = 0x1e;

export const json: Syntax = {
  mime: 'application/json',
  filter: (content, root, embedder) => filterValues(content, root, embedder, false),
};

export const ndjson: Syntax = {
  mime: 'application/x-ndjson',
  itemType: 'Json',
  filter: (content, root, embedder) => filterValues(content, root, embedder, true),
};

function filterValues(
  { bytes, cut }: Content,
  root: Cursor,
  embedder: Embedder,
  isSequence: boolean,
): Filtered {
  const tokens = new Tokens(bytes);
  const walk = new JsonWalk(tokens, embedder, cut);
  const parseAt = root.needsDocument ? createParser(bytes, cut, root, embedder) : undefined;
  let ending: Ending = 'whole';
  while (ending === 'whole' && (!isSequence || skipSeparators(tokens))) {
    const parsed = parseAt?.(tokens.at);
    if (parsed && 'problem' in parsed) {
      const { fault = '' } = withoutDocument(parsed.problem);
      return { text: tokens.finish(), fault: tokens.size > 0 ? trailing(fault) : fault };
    }
    if (tokens.size > 0) tokens.write('\n');
    const at = parsed ? root.over(parsed.value) : root;
    // `$[?@.kind == 'card']` is the only way to write a test of the line itself.
    ending = walk.readValue(
      parsed && isSequence ? at.listed(undefined, 1, ({ kind }) => kind === 'filter') : at,
    );
    if (isSequence) continue;
    if (ending === 'whole' && tokens.peek() !== END) ending = 'stopped';
    break;
  }
  return {
    text: tokens.finish(),
    fault: faultOf(ending, tokens, cut),
    isUnchanged: walk.isUnchanged,
  };
}

/** Moves to the next value of a sequence, and says whether there is one. */
function skipSeparators(tokens: Tokens): boolean {
  while (tokens.peek() === RECORD_SEPARATOR) tokens.at++;
  return tokens.peek() !== END;
}

function faultOf(ending: Ending, tokens: Tokens, cut: boolean): string | undefined {
  if (ending === 'too deep') return trailing(TOO_DEEP);
  return ending === 'whole' || (cut && tokens.isExhausted())
    ? undefined
    : malformed('JSON', tokens.at);
}

/** The slow way, for rules that need the document: a pass with no rules finds its end, to parse it. */
function createParser(
  bytes: Buffer,
  cut: boolean,
  { secrets }: Cursor,
  embedder: Embedder,
): (start: number) => { value: unknown } | { problem: string } {
  const tokens = new Tokens(bytes);
  const walk = new JsonWalk(tokens, embedder, cut);
  const noRules = Cursor.root([], secrets);
  return (start) => {
    tokens.at = start;
    tokens.size = 0;
    walk.members = 0;
    const ending = walk.readValue(noRules);
    if (ending === 'too deep') return { problem: 'this one is nested too deeply' };
    if (ending === 'stopped') {
      return {
        problem:
          cut && tokens.isExhausted()
            ? 'this one is cut short'
            : `this one is MALFORMED at offset ${tokens.at}`,
      };
    }
    const value: unknown = JSON.parse(bytes.toString('utf8', start, tokens.at));
    // The parsed value has lost all but the last of a repeated key, so rules would not see the rest.
    return countMembers(value) === walk.members ? { value } : { problem: 'this one repeats a key' };
  };
}

function countMembers(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children = Object.values(value);
  return children.reduce(
    (sum: number, child) => sum + countMembers(child),
    Array.isArray(value) ? 0 : children.length,
  );
}
