import { prune } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/cursor.ts';
import { withheld } from '../../redact/markers.ts';
import { percentDecode, percentEncode } from '../../redact/text/percent.ts';
import { decodeCharset } from '../decode/charset.ts';
import { MAX_FORM_FIELDS, TOO_DEEP } from '../limits.ts';
import { type Embedder, type Syntax, trailing, withoutDocument } from '../syntax.ts';
import { type Field, isTooDeep, locateFields } from './fields.ts';
import { filterText } from './leaf.ts';

interface Pair extends Field {
  readonly writtenName: string;
  /** `undefined` if there is no `=`. */
  readonly writtenValue: string | undefined;
}

const UNFINISHED_ESCAPES = /(?:%[89A-F][\dA-F]){0,4}(?:%[\dA-F]?)?$/i;

/** Split here, since URLSearchParams cannot give back a field as it was written. */
export const form: Syntax = {
  mime: 'application/x-www-form-urlencoded',

  filter({ bytes, cut, contentType }, root, embedder) {
    const written = bytes.toString().split('&', MAX_FORM_FIELDS + 1);
    const all = written.map((pair, index) =>
      readPair(pair, cut && index === written.length - 1, contentType),
    );
    const tooDeep = all.findIndex(({ name }) => isTooDeep(name));
    const pairs = all.slice(0, tooDeep < 0 ? MAX_FORM_FIELDS : tooDeep);
    const isPartial = cut || pairs.length < all.length;
    if (root.needsDocument && isPartial) return withoutDocument('the form is cut short');

    const cursors = locateFields(pairs, root, isPartial);
    const text = pairs
      .flatMap((pair, index) => showPair(pair, cursors[index] as Cursor, embedder))
      .join('&');
    if (pairs.length === all.length) return { text };
    return {
      text,
      fault: trailing(tooDeep < 0 ? withheld(`more than ${MAX_FORM_FIELDS} fields`) : TOO_DEEP),
    };
  },
};

function readPair(whole: string, cut: boolean, contentType: string): Pair {
  const pair = cut ? whole.slice(0, -16) + whole.slice(-16).replace(UNFINISHED_ESCAPES, '') : whole;
  const equals = pair.indexOf('=');
  const writtenName = equals < 0 ? pair : pair.slice(0, equals);
  const writtenValue = equals < 0 ? undefined : pair.slice(equals + 1);
  return {
    writtenName,
    writtenValue,
    name: decode(writtenName, contentType),
    value: decode(writtenValue ?? '', contentType),
    cut,
  };
}

function decode(written: string, contentType: string): string {
  const spaced = written.replaceAll('+', ' ');
  if (!/%[89A-F]/i.test(spaced)) return percentDecode(spaced);
  // The escapes are bytes in the form's own charset.
  const binary = Buffer.from(spaced)
    .toString('latin1')
    .replace(/%([\dA-F]{2})/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  const { bytes, fault } = decodeCharset(
    { bytes: Buffer.from(binary, 'latin1'), cut: false },
    contentType,
  );
  return fault ? percentDecode(spaced) : bytes.toString();
}

function showPair(pair: Pair, at: Cursor, embedder: Embedder): string[] {
  const { name, value, writtenName, writtenValue, cut } = pair;
  if (at.scalarAction === prune) return [];
  const rewrite = (written: string, decoded: string, shown: string): string =>
    shown === decoded ? written : percentEncode(shown);
  // With no `=` it may as well be a value as a name.
  if (writtenValue === undefined)
    return [rewrite(writtenName, name, filterText(name, cut, at, embedder))];
  const shownName = rewrite(writtenName, name, at.secrets.text(name));
  return [`${shownName}=${rewrite(writtenValue, value, filterText(value, cut, at, embedder))}`];
}
