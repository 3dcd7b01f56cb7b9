import type { BodyTypeName } from './body-types.ts';

const JSON_START = /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{["\]]|$))/;
const SCALAR_LIST = /^\s*\[\s*(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:,|\]\s*$|$)/;
const XML_START = /^\s*<(?:\?xml|(?!html)[A-Za-z_])/i;
const MULTIPART_START = /^\s*--\S{1,70}\r?\ncontent-(?:disposition|type):/i;
const HEAD_LENGTH = 1024;

/** Whether text starts as a JSON object or array does. `[INFO] ready` does not. */
export function startsLikeJson(text: string): boolean {
  return JSON_START.test(text) || SCALAR_LIST.test(text);
}

export function startsLikeXml(text: string): boolean {
  return XML_START.test(text);
}

/**
 * The types to try before the labelled one. Clients mislabel bodies all the time: `fetch` sends a
 * string as `text/plain`, and `curl -d` sends anything as a form.
 */
export function sniff(bytes: Buffer, labelled: BodyTypeName, mime: string): BodyTypeName[] {
  if (labelled === 'Json' || labelled === 'Ndjson') return [];
  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  if (startsLikeJson(head)) return ['Json', 'Ndjson'];
  if (labelled !== 'TextPlain' && labelled !== 'FormUrlencoded') return [];
  if (MULTIPART_START.test(head)) return ['Multipart'];
  return mime !== 'text/html' && startsLikeXml(head) ? ['Xml'] : [];
}
