import {
  looksGenerated,
  memoize,
  patterns,
  percentDecode,
  readsAsWords,
  toJson,
} from '@logjam/core/command';
import { withoutSecrets } from './text.ts';

const MAX_NAME_LENGTH = 64;
const PIECE = /[A-Za-z\d]{8,}/g;
/** An address, a URL or its path, a date, or a numbered id such as `u_42`. */
const DATA_KEY = /.@|::|:\/\/|^\/|^\d+[-/.:]|[_:#-]\d{2,}$|^(?:[a-z]|user|id)[_:-]\d$|^[a-z]\d{3}/i;
/** What the names that people make of short words and capitals have in them: `isURLSet`. */
const WORD = /[a-z]{5}|URL|URI|HTTP|API|XML|JSON|UTC|I[Dd]s?$/;

/** Whether a key, or a part of a route, may be printed. Some APIs use a token or an address as one. */
export const isSayable = memoize((name) => {
  if (name.length > MAX_NAME_LENGTH || /\d{5}/.test(name)) return false;
  const text = percentDecode(name);
  if (Object.values(patterns).some((pattern) => pattern.test(text))) return false;
  if (withoutSecrets(name) !== name) return false;
  if (looksGenerated(text) && !readsAsWords(text)) return false;
  return (text.match(PIECE) ?? []).every((piece) => !/\d\D/.test(piece) || readsAsWords(piece));
});

/** A route or a host, with a star for each part that may not be printed. */
export const sayableRoute = memoize((route) => {
  const parts = withoutSecrets(route.slice(0, 300)).split('/');
  // Base64 has slashes, so the parts of one secret may each look harmless.
  const isOneToken = /^\/[\w+/]{16,}={0,2}$/.test(route) && /[A-Z][^a-z]/.test(route);
  if (isOneToken && !readsAsWords(route)) return '/*';
  return parts.map((part) => (isSayable(part.replace(/:\d{1,5}$/, '')) ? part : '*')).join('/');
});

/** Whether a key is no data, and so can go in a path or a rule. */
export const isName = memoize((key) => {
  if (!/\p{L}/u.test(key) || !isSayable(key) || DATA_KEY.test(key)) return false;
  return (key.match(PIECE) ?? []).every((piece) => !isJumbled(piece));
});

/** A short id may have no digit among its letters. */
function isJumbled(piece: string): boolean {
  const isMixed = /[a-z]/.test(piece) && /.[A-Z][a-z]{0,2}[A-Z]|^[A-Z][a-z]?[A-Z]/.test(piece);
  return isMixed && !readsAsWords(piece) && !WORD.test(piece);
}

/** One step of a path: `.name`, `["odd name"]`, or `.*` for a key that is data. */
export const stepTo = memoize((key) => {
  if (!isName(key)) return '.*';
  return /^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(key) ? `.${key}` : `[${toJson(key)}]`;
});

/** A name as an item of `redact.keys`, in JavaScript. */
export function keyItem(name: string): string {
  if (/^[\p{L}\p{N}_ .-]+$/u.test(name)) return `'${name}'`;
  const escaped = name.replace(
    /\W/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `/^${escaped}$/`;
}
