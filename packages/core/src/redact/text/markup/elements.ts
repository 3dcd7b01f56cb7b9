import { looksOpaque } from '../../keys/generated.ts';
import { hidesGenerated, hidesText, labelRole } from '../../keys/kinds.ts';
import { showsValue } from '../../keys/values.ts';
import type { Detector, Scan, Span } from '../scan.ts';
import { type Attribute, attributesOf, attributeText, closedElements, endTagOf } from './tags.ts';

const TAG_NAME = /<(?:[\w.-]{1,40}:)?([A-Za-z_][\w.-]{0,80})(?=[\s>])/g;
/** The attributes that say what a form's field holds. In any other element, only the first two do. */
const LABELS = 'name key id type autocomplete property itemprop http-equiv aria-label'.split(' ');
const PAYLOADS = 'value content data-value ng-reflect-model'.split(' ');
const FIELD = /^(?:input|textarea|meta)$/i;
const HAS_NAME = /\s(?:name|key)\s{0,20}=/i;
/** HTML's elements whose `name` does not describe what is in them. */
const HAS_NO_CONTENT =
  /^(?:input|meta|a|form|iframe|frame|select|button|img|map|slot|fieldset|details|embed|object)$/i;
const LEAF_CONTENT = /([^<]{0,256})(<\/)?/y;
const NAMED_VALUE =
  /([^<>]{1,80})<\/[\w:.-]{1,80}>\s{0,200}<([\w:.-]{0,40}value|td|dd)(?:\s[^<>]*)?>(?!\s{0,80}<(?:input|textarea))/iy;
/** What follows a placeholder, as in `login <user> <password> [options]`. */
const BEHIND_PLACEHOLDER = /^(?:[ .,\]"'`)@/]|<\/|$)/;

/** What `<password>` and `<input name="otp">` hold, in text that is not read as an XML document. */
export const secretElements: Detector = (text, scan) => {
  const spans: Span[] = [];
  let closed: Set<string> | undefined;
  const isClosed = (element: string): boolean => {
    closed ??= closedElements(scan, text);
    return closed.has(element.toLowerCase());
  };
  for (let tag = scan.matchAt(TAG_NAME, text, 0); tag; ) {
    let at = tag.index + tag[0].length;
    const element = tag[1] as string;
    const written = attributeText(scan, text, at);
    const isLabelled = FIELD.test(element) || (written !== '' && HAS_NAME.test(written));
    const attributes = isLabelled ? attributesOf(scan, written, at) : [];
    const isNamedSecret = isLabelled && namesSecret(element, attributes, scan);
    const payloads = attributes.filter(({ name }) => PAYLOADS.includes(name));
    for (const payload of payloads) {
      if (isNamedSecret || isCredential(payload, attributes, scan)) spans.push(payload);
    }
    const start = at + written.length + 1;
    const holdsSecret =
      isNamedSecret &&
      !HAS_NO_CONTENT.test(element) &&
      (payloads.length === 0 || isClosed(element));
    const content =
      text[start - 1] !== '>' || written.endsWith('/')
        ? undefined
        : holdsSecret
          ? { element, start }
          : secretContent(text, element, start, scan);
    if (content && (isClosed(content.element) || !isPlaceholder(text, content.start, scan))) {
      at = endTagOf(scan, content.element, text, content.start);
      spans.push({ start: content.start, end: at });
    }
    tag = scan.matchAt(TAG_NAME, text, at);
  }
  return spans;
};

function namesSecret(element: string, attributes: readonly Attribute[], scan: Scan): boolean {
  const labels = FIELD.test(element) ? LABELS : LABELS.slice(0, 2);
  return attributes.some(
    ({ name, value }) =>
      labels.includes(name) && value.length <= 80 && hidesText(scan.kindOf(value)),
  );
}

/** A field such as the `code` of an OAuth form_post page is secret if its value looks it. */
function isCredential({ value }: Attribute, attributes: readonly Attribute[], scan: Scan): boolean {
  const name = attributes.find((attribute) => attribute.name === 'name')?.value ?? '';
  if (!scan.secrets.mayBeCredential(name)) return !showsValue(scan.kindOf(name), value);
  const isHidden = attributes.some((other) => /^hidden$/i.test(other.value));
  return (
    looksOpaque(value) || (/^code$/i.test(name) && (isHidden ? /^.{6}/ : /^\d{6,8}$/).test(value))
  );
}

/** The content of an element with a secret's name, or of the one behind an element that names one. */
function secretContent(
  text: string,
  element: string,
  start: number,
  scan: Scan,
): { element: string; start: number } | undefined {
  const kind = scan.secrets.mayHaveKnownWord(element, 0, element.length)
    ? scan.kindOf(element)
    : 'ordinary';
  if (hidesText(kind) || hidesGenerated(kind)) {
    const [, value = '', end] = scan.matchAt(LEAF_CONTENT, text, start) ?? [];
    const isCut = scan.cut && start + value.length === text.length;
    if (isCut || (end === undefined && hidesText(kind)) || !showsValue(kind, value.trim()))
      return { element, start };
  }
  const [sibling, label, payload] =
    ((labelRole(kind) === 'name' || /^(?:th|td|dt)$/i.test(element)) &&
      scan.matchAt(NAMED_VALUE, text, start)) ||
    [];
  if (!sibling || !label || !payload || !hidesText(scan.kindOf(label))) return undefined;
  return { element: payload.slice(payload.indexOf(':') + 1), start: start + sibling.length };
}

/** For an element with no end tag, which a cut may have taken. */
function isPlaceholder(text: string, start: number, { cut }: Scan): boolean {
  const next = text.slice(start, start + 2);
  return cut ? next === '</' : BEHIND_PLACEHOLDER.test(next);
}
