import { lazy } from '../../support/lazy.ts';
import { memoize } from '../../support/memoize.ts';
import { isSecret, type KeyKind, type KeyOptions, labelRole, normalizeKey } from '../keys/kinds.ts';
import { Lexicon } from '../keys/lexicon.ts';
import { hasId } from '../keys/spelling.ts';
import { PERSONAL_SHAPES, type PersonalShape } from '../personal/keys.ts';
import { SHAPES as SECRET_SHAPES, type Test } from './shapes.ts';

export const SHAPES: readonly PersonalShape[] = [...PERSONAL_SHAPES, ...SECRET_SHAPES];

const SIDES = ['hides', 'doubts', 'beside', 'unless', 'until'] as const;

/** One list of keys in the table of shapes. */
export interface Term {
  /** The index of its shape. */
  readonly row: number;
  readonly side: (typeof SIDES)[number];
  readonly test: Test;
  /** The keys that the object must be under. The term then counts in the object around that. */
  readonly outer: Term | undefined;
  /** It stands before a `>`. */
  readonly isOuter: boolean;
}

/** What the table of shapes says about a key. */
export interface Role {
  readonly terms: readonly Term[];
  /** The terms that it fulfils for the members under it. */
  readonly outers: readonly Term[];
  /** Whether its value may have to be hidden. */
  readonly isPayload: boolean;
  /** The shapes that may hide its value, and those in which it may give another away, by `bitOf`. */
  readonly hiddenIn: number;
  readonly revealsIn: number;
  /** The role of each item, if its value is a list: each gives away what it would, and is hidden with it. */
  readonly ofItems: Role | undefined;
}

/** Longer than any key in the table. The end of a key says most. */
const MAX_KEY_LENGTH = 64;
const NO_TERMS: readonly Term[] = [];

/** The table of shapes, by the words that it has for keys. */
const index = lazy(() => {
  const termsByWord = new Map<string, Term[]>();
  const termsByKind = new Map<string, Term[]>();
  const wordsByStem = new Map<string, { isStart: boolean; isEnd: boolean; term: Term }[]>();
  SHAPES.forEach((shape, row) => {
    for (const side of SIDES) {
      for (const path in shape[side]) {
        const test = shape[side][path] as Test;
        let outer: Term | undefined;
        path.split(' > ').forEach((words, depth, { length }) => {
          const term: Term = { row, side, test, outer, isOuter: depth < length - 1 };
          for (const word of words.split(' ')) {
            if (word[0] === ':') add(termsByKind, word.slice(1), term);
            else if (!word.includes('*')) add(termsByWord, word, term);
            else {
              const open = { isStart: word[0] !== '*', isEnd: !word.endsWith('*'), term };
              add(wordsByStem, word.replaceAll('*', ''), open);
            }
          }
          outer = term;
        });
      }
    }
  });
  const lexicon = new Lexicon([...wordsByStem.keys()], [...termsByWord.keys()]);
  return { termsByWord, termsByKind, wordsByStem, lexicon };
});

function add<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function isPayload({ side }: Term): boolean {
  return side === 'hides' || side === 'doubts';
}

/** Rows share a bit once there are more than 30, so a bit that is set says only "perhaps". */
function bitOf(row: number): number {
  return 1 << (row % 30);
}

export function roleWith(terms: readonly Term[], outers = NO_TERMS): Role | undefined {
  if (terms.length + outers.length === 0) return undefined;
  const signs = terms.filter((term) => term.test !== true && !isPayload(term));
  return roleOf(terms, outers, signs.length > 0 ? roleOf(signs, NO_TERMS, undefined) : undefined);
}

function roleOf(terms: readonly Term[], outers: readonly Term[], ofItems: Role | undefined): Role {
  let hiddenIn = 0;
  let revealsIn = 0;
  for (const term of terms) {
    if (term.outer) continue;
    const bit = bitOf(term.row);
    if (isPayload(term)) hiddenIn |= bit;
    // A shape with no `beside` needs no other member.
    if (term.side === 'beside' || !SHAPES[term.row]?.beside) revealsIn |= bit;
  }
  return { terms, outers, isPayload: terms.some(isPayload), hiddenIn, revealsIn, ofItems };
}

export function createKeptTest(keep: KeyOptions['keep']): (key: string) => boolean {
  return (key) =>
    keep.some((kept) =>
      typeof kept === 'string' ? normalizeKey(kept) === normalizeKey(key) : key.search(kept) >= 0,
    );
}

/** Builds the function that gives a key's role. Most keys have none. */
export function createRoleFinder({ keep, defaults }: KeyOptions, hidesPersonal = false) {
  const isKept = createKeptTest(keep);
  const isOn = ({ rowsFor, isForAnyKeys }: PersonalShape): boolean =>
    rowsFor ? hidesPersonal : defaults || isForAnyKeys === true;

  function roleFrom(named: readonly Term[], key: string): Role | undefined {
    if (named.length === 0) return undefined;
    const mayHide = !named.some(isPayload) || !isKept(key);
    const own: Term[] = [];
    const outers: Term[] = [];
    for (const term of named) {
      if (!isOn(SHAPES[term.row] as PersonalShape)) continue;
      if (mayHide || !isPayload(term)) (term.isOuter ? outers : own).push(term);
    }
    return roleWith(own, outers);
  }
  const find = (key: string, kind: KeyKind): Role | undefined =>
    roleFrom(termsNamed(key).concat(termsOfKind(kind)), key);

  const recall = memoize(() => ({ kind: '', role: undefined as Role | undefined }));
  return (key: string, kind: KeyKind): Role | undefined => {
    if (!mayHaveTerms(key) && termsOfKind(kind).length === 0) return undefined;
    // A key with an id in it will not come again.
    if (hasId(key)) return find(key, kind);
    const known = recall(key);
    if (known.kind !== kind) known.role = find(key, kind);
    known.kind = kind;
    return known.role;
  };
}

function termsOfKind(kind: KeyKind): readonly Term[] {
  if (kind === 'ordinary') return NO_TERMS;
  const name = labelRole(kind) ?? (isSecret(kind) ? 'secret' : kind);
  return index().termsByKind.get(name) ?? NO_TERMS;
}

/** False only if `termsNamed` has nothing for a key. `user_48213` has the terms of `user`. */
function mayHaveTerms(key: string): boolean {
  const { lexicon } = index();
  if (key.length > MAX_KEY_LENGTH || lexicon.find(key) !== false) return true;
  let end = key.length;
  while (end > 0 && isNoLetter(key.charCodeAt(end - 1))) end--;
  return end < key.length && lexicon.find(key, 0, end) !== false;
}

function isNoLetter(code: number): boolean {
  return code < 0x80 && ((code | 0x20) < 0x61 || (code | 0x20) > 0x7a);
}

function termsNamed(key: string): readonly Term[] {
  const { termsByWord, wordsByStem, lexicon } = index();
  const whole = key
    .slice(-MAX_KEY_LENGTH)
    .toLowerCase()
    .replace(/[\s!-/:-@[-`{-~]/g, '');
  let end = whole.length;
  while (end > 0 && whole.charCodeAt(end - 1) <= 0x39) end--;
  const word = whole.slice(0, end);
  const terms = termsByWord.get(word)?.slice() ?? [];
  for (const stem of lexicon.partsIn(whole)) {
    for (const { isStart, isEnd, term } of wordsByStem.get(stem) ?? []) {
      if (isStart ? whole.startsWith(stem) : isEnd ? word.endsWith(stem) : whole.includes(stem))
        terms.push(term);
    }
  }
  return terms;
}
