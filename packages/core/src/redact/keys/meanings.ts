import { type Action, cookies, redact, redactCredential, redactUnless } from '../actions.ts';
import { LEAST_GENERATED_LENGTH } from './generated.ts';
import { hidesGenerated, type KeyKind, labelRole } from './kinds.ts';
import { showsValue } from './values.ts';

/** What the keys on the way to a node say about it: its own key's kind, seen in context. */
export type Meaning = KeyKind | 'cookie-value' | 'wrapped';

interface KeyActions {
  readonly scalar?: Action;
  readonly container?: Action;
}

const unlessFlag: Action = { ...redactUnless(({ type }) => type === 'boolean'), redactsText: true };
/** What a key, a file's name or a word may consist of. Cut short, they cannot be told apart. */
const MAY_BEGIN_KEY = /^(?:\S*|(?:\S{1,10} ){1,7}\S*)$/;

/** Hides all but what a key of this kind lets stay. */
const unlessPlain = (kind: KeyKind): Action =>
  redactUnless(({ type, text, cut }) => {
    if (type === 'boolean') return true;
    if (cut && (!hidesGenerated(kind) || MAY_BEGIN_KEY.test(text))) return false;
    return showsValue(kind, text, type === 'number');
  });
const whole = (kind: KeyKind): KeyActions => ({
  scalar: unlessPlain(kind),
  container: redactCredential,
});
const ifGenerated: KeyActions = {
  scalar: { ...unlessPlain('generated'), leastLength: LEAST_GENERATED_LENGTH },
};

const ACTIONS: { readonly [Kind in Meaning]?: KeyActions } = {
  listed: { scalar: redact, container: redact },
  secret: { scalar: unlessFlag, container: redactCredential },
  token: whole('token'),
  mention: whole('mention'),
  'token-mention': whole('token-mention'),
  sid: whole('sid'),
  tokens: { scalar: unlessPlain('tokens') },
  'card-data': { scalar: unlessPlain('card-data') },
  generated: ifGenerated,
  key: ifGenerated,
  'named-key': ifGenerated,
  keys: ifGenerated,
  wrapped: { scalar: unlessFlag },
  session: { scalar: unlessPlain('session') },
  cookie: { scalar: cookies('cookie') },
  'set-cookie': { scalar: cookies('set-cookie') },
  'cookie-value': { scalar: unlessFlag },
  card: {
    scalar: redactUnless(
      ({ text, cut }) => !(cut ? /^[\d\s-]+$/ : /^(?:\d[\s-]?){13,19}$/).test(text),
    ),
  },
};
const NONE: KeyActions = {};

export function actionsFor(meaning: Meaning): KeyActions {
  return ACTIONS[meaning] ?? NONE;
}

/** The meaning of a member whose key is of `kind`, in an object that has the meaning `parent`. */
export function memberMeaning(parent: Meaning, kind: KeyKind): Meaning {
  if (parent === 'ordinary') return kind === 'card-part' ? 'ordinary' : kind;
  if (parent === 'card' && (kind === 'card-part' || kind === 'generated')) return 'secret';
  if (parent === 'card' && (kind === 'id' || kind === 'reference'))
    return labelRole(kind) ?? 'ordinary';
  if (parent === 'model' && (kind === 'token' || kind === 'tokens')) return 'generated';
  if (parent === 'model' && kind === 'ordinary') return parent;
  // `keys: { primary: … }` and `keys: [{ value: … }]`.
  if (parent === 'keys' && kind === 'ordinary') return 'named-key';
  if (kind === 'payload' && parent !== 'generated' && hidesGenerated(parent)) return 'secret';
  const coversMembers = parent === 'tokens' || parent === 'wrapped' || parent === 'card-data';
  if (coversMembers && !actionsFor(kind).container) return parent;
  if (parent === 'session' && labelRole(kind) === 'hint') return 'session';
  const isInCookies = parent === 'cookie' || parent === 'set-cookie' || parent === 'cookie-value';
  if (isInCookies && labelRole(kind) !== 'name' && !actionsFor(kind).container)
    return 'cookie-value';
  return kind === 'card-part' ? 'ordinary' : kind;
}

/** The meaning of an array's items: a list of cookies holds cookies, and a path holds names. */
export function itemMeaning(parent: Meaning): Meaning {
  if (parent === 'keys') return 'named-key';
  const isPassedOn = parent === 'name' || parent === 'model' || parent === 'reference';
  return isPassedOn || actionsFor(parent).scalar ? parent : 'ordinary';
}
