import type { Budget } from '../redact/budget.ts';
import { isPlainObject } from '../support/json.ts';
import type { BodyTypeName } from './body-types.ts';
import { type Decoded, decodeCharset, labelledCharset, undecodable } from './decode/charset.ts';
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
  budget: Budget,
): Decoded & { readAs?: BodyTypeName | undefined } {
  const head = (bytes: Buffer, charset: string): Decoded => {
    budget.allow(Math.min(bytes.length, limit));
    return decodeCharset({ bytes: bytes.subarray(0, limit), cut: bytes.length > limit }, charset);
  };
  const fromText = (text: string): Decoded => head(Buffer.from(text.slice(0, limit + 1)), 'utf-8');

  if (parsed === undefined) return undecodable('the body was read before logjam saw it');
  if (Buffer.isBuffer(parsed)) return head(parsed, labelledCharset(contentType));
  if (typeof parsed === 'string') return fromText(parsed);
  if (plan.type === 'FormUrlencoded' && isPlainObject(parsed)) {
    const [first = '', second] = Object.keys(parsed);
    // A form parser makes keys out of the pieces of JSON that `curl -d` sent.
    if (/^\s*[{["<]/.test(first) || second?.includes('"'))
      return undecodable('a form parser took apart a body that is no form');
    return { ...fromText(writeForm(parsed, limit)), readAs: 'FormUrlencoded' };
  }
  const hasOtherShape =
    (plan.type === 'Xml' || plan.type === 'Csv' || plan.type === 'Ndjson') &&
    plan.filtersFor(plan.type).root.hasRules;
  if (hasOtherShape) return undecodable('a parser reshaped the body, so its rules may not fit');
  return { ...fromText(JSON.stringify(parsed)), readAs: 'Json' };
}

/** Stops past the limit, as a long name is written again for each value under it. */
function writeForm(form: object, limit: number): string {
  let text = '';
  function write(value: unknown, name: string): void {
    if (typeof value !== 'object' || value === null) {
      text += `&${name}=${encodeField(String(value ?? ''))}`;
      return;
    }
    for (const [key, member] of Object.entries(value)) {
      if (text.length > limit + 1) return;
      if (Array.isArray(value) && typeof member !== 'object') write(member, name);
      else write(member, name === '' ? encodeField(key) : `${name}[${encodeField(key)}]`);
    }
  }
  write(form, '');
  return text.slice(1);
}

function encodeField(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll('%20', '+');
}
