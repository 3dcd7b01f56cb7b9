import { isPlainObject } from '../support/json.ts';
import type { BodyTypeName } from './body-types.ts';
import { decodeCharset } from './decode/charset.ts';
import { type Decoded, undecodable } from './decode/decoded.ts';
import type { Plan } from './plan.ts';

/**
 * Turns what a body parser left behind into bytes again, so that it takes the same way through the
 * filters as a body that was seen on the wire.
 */
export function encodeParsed(
  parsed: unknown,
  contentType: string,
  plan: Plan,
  limit: number,
): Decoded & { readAs?: BodyTypeName | undefined } {
  const head = (bytes: Buffer, type = ''): Decoded =>
    decodeCharset({ bytes: bytes.subarray(0, limit), cut: bytes.length > limit }, type);
  const fromText = (text: string): Decoded =>
    head(Buffer.from(text.slice(0, limit + 1)), ';charset=utf-8');

  if (parsed === undefined) return undecodable('the body was read before logjam saw it');
  if (Buffer.isBuffer(parsed)) return head(parsed, contentType);
  if (typeof parsed === 'string') return fromText(parsed);
  if (plan.type === 'FormUrlencoded' && isPlainObject(parsed)) {
    const [first = '', second] = Object.keys(parsed);
    // A form parser makes keys out of the pieces of JSON that `curl -d` sent.
    if (/^\s*[{["<]/.test(first) || second?.includes('"'))
      return undecodable('a form parser took apart a body that is no form');
    return { ...fromText(formPairs(parsed, '').join('&')), readAs: 'FormUrlencoded' };
  }
  const hasOtherShape =
    (plan.type === 'Xml' || plan.type === 'Csv' || plan.type === 'Ndjson') &&
    plan.filtersFor(plan.type).root.hasRules;
  if (hasOtherShape) return undecodable('a parser reshaped the body, so its rules may not fit');
  return { ...fromText(JSON.stringify(parsed)), readAs: 'Json' };
}

function formPairs(value: unknown, name: string): string[] {
  if (typeof value !== 'object' || value === null)
    return [`${name}=${encodeField(String(value ?? ''))}`];
  return Object.entries(value).flatMap(([key, member]) => {
    const isRepeated = Array.isArray(value) && typeof member !== 'object';
    if (isRepeated) return formPairs(member, name);
    return formPairs(member, name === '' ? encodeField(key) : `${name}[${encodeField(key)}]`);
  });
}

function encodeField(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll('%20', '+');
}
