import { lazyPattern } from '../../support/lazy.ts';
import { type Detector, spanOf } from './scan.ts';

export const PRIVATE_KEY =
  /-----BEGIN [A-Z0-9 ]{0,40}PRIVATE KEY(?: BLOCK)?-----[\s\S]*?(?:-----END [A-Z0-9 ]{0,60}-----|$)/g;

export const privateKeys: Detector = (text, scan) =>
  text.includes('-----BEGIN') ? scan.findSpans(text, PRIVATE_KEY) : [];

// `eyJ` is `{"` in base64. The pattern takes the whole run and cannot fail, so it never backtracks.
const ENCODED_JSON = /eyJ[\w+/-]*(?:(?:\.[\w-]*){1,4}|={0,2})/g;
const JWT = /^[\w-]{8,}\.[\w-]*\./;

/** JWTs, and other base64 JSON that holds a secret. */
export const encodedJson: Detector = (text, scan) =>
  scan.findSpans(text, ENCODED_JSON, (match) => {
    const { 0: run, index: at } = match;
    // Sooner or later `eyJ` turns up inside any long base64 value.
    const startsWord = !/[A-Za-z0-9+]/.test(text[at - 1] ?? '');
    const isCut = startsWord && scan.cut && at + run.length === text.length;
    if (isCut || (run.includes('.') && JWT.test(run.slice(run.lastIndexOf('/eyJ') + 1))))
      return spanOf(match);
    if (!startsWord) return undefined;
    const json = fromBase64(run);
    return scan.filterDecoded(json, false) !== json && spanOf(match);
  });

function fromBase64(text: string): string {
  return Buffer.from(text, 'base64').toString();
}

const SCHEME = /(bearer|basic)[ \t]+(?!(?:bearer|basic)[ \t])([\w.~+/|:%-]+=*)/gi;
const PROSE =
  /^(?:tokens?|auth[a-z]*|scheme|header|credentials?|of|is|in|to|or|and|bonds?|shares?)[.:]?$/i;

/** `Bearer` and `Basic` credentials, but not "the Basic plan". */
export const schemeCredentials: Detector = (text, scan) =>
  scan.findSpans(text, SCHEME, ({ 0: whole, 1: scheme = '', 2: word = '', index }) => {
    const end = index + whole.length;
    const isNextKey = /^[a-z_]+=$/.test(word) && /[\w"']/.test(text[end] ?? '');
    const isCredential =
      (scan.cut && end === text.length) ||
      (scheme.toLowerCase() === 'basic'
        ? isBasicCredential(word)
        : !isNextKey && !PROSE.test(word));
    return isCredential && { start: end - word.length, end };
  });

const printableLogin = lazyPattern(String.raw`^[^\p{C}\uFFFD:]*:[^\p{C}]*$`, 'u');

function isBasicCredential(word: string): boolean {
  const isLogin = printableLogin().test(fromBase64(word));
  return (
    (isLogin && !/^[A-Z]?[a-z]+$/.test(word)) || (word.length >= 12 && /\d|[a-z][A-Z]/.test(word))
  );
}

const WIFI = /WIFI:/g;
const WIFI_FIELD = /([A-Z][A-Z\d]{0,3}):((?:[^\\;]|\\.){0,128});?/y;
const MAX_WIFI_FIELDS = 8;

/** The password in the text of a Wi-Fi QR code: `WIFI:T:WPA;S:home;P:…;;`. */
export const wifiPasswords: Detector = (text, scan) =>
  scan.findSpans(text, WIFI, ({ 0: opening, index }) => {
    for (let at = index + opening.length, left = MAX_WIFI_FIELDS; left > 0; left--) {
      const [field, name, value = ''] = scan.matchAt(WIFI_FIELD, text, at) ?? [];
      if (field === undefined) break;
      if (name === 'P') return value !== '' && { start: at + 2, end: at + 2 + value.length };
      at += field.length;
    }
    return false;
  });
