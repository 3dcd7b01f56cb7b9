import { looksGenerated } from '../keys/generated.ts';
import { hidesGenerated, hidesText, type KeyKind } from '../keys/kinds.ts';
import { showsValue } from '../keys/values.ts';

/** A text in a container, with the nearest key in front of it. */
export interface Member {
  readonly key: string;
  readonly value: string;
}

/** A string, which a colon makes a key; an element's text; and an element's or attribute's name. */
const PART = /"([^"\\]*(?:\\.[^"\\]*)*)"?(:)?|>([^<>"]*)|[<\s]([\w:.-]{1,80})/gs;
/** Whose a credential is, what it is for, or where it came from. */
const DESCRIBING =
  /(?:owner|user|username|email|account|subject|client|issuer|audience|scopes?|name|type|by|href|url)$/i;
/** `usr-481926`, a number and a UUID. */
const ID = /^(?:[A-Za-z]{1,12}[-_])?\d{1,19}$|^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The texts in an object or an element, given as its JSON or XML. */
export function membersOf(container: string): Member[] {
  const members: Member[] = [];
  let key = '';
  for (const { 1: string, 2: colon, 3: text, 4: name } of container.matchAll(PART)) {
    const value = string ?? text;
    if (colon || name) key = name ?? value ?? '';
    else if (value) members.push({ key, value });
  }
  return members;
}

/**
 * The members of an object under a secret key that could be the credential. The rest say whose it
 * is and when it ends, and the request may well repeat those where they are needed.
 */
export function possibleCredentials(members: Member[], kindOf: (key: string) => KeyKind): Member[] {
  const isNamed = ({ key, value }: Member): boolean => {
    const kind = kindOf(key);
    return (
      kind === 'payload' || ((hidesText(kind) || hidesGenerated(kind)) && !showsValue(kind, value))
    );
  };
  const hasNamed = members.some(isNamed);
  return members.filter((member) => {
    const { key, value } = member;
    if (isNamed(member)) return true;
    if (showsValue('mention', value) || isPlainUrl(value) || DESCRIBING.test(key)) return false;
    // With nothing better there, a token's `id` may be the token.
    if (kindOf(key) === 'id') return !hasNamed && looksGenerated(value);
    return kindOf(key) !== 'reference' && !(hasNamed && ID.test(value));
  });
}

function isPlainUrl(value: string): boolean {
  return /^https?:\/\/[\w.:/-]+$/.test(value) && !value.split('/').slice(3).some(looksGenerated);
}
