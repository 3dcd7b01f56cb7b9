import {
  dataIn,
  type Element,
  type Fields,
  loggedParts,
  parseJson,
  parseStart,
  parseXml,
  startsLikeXml,
  textOfRun,
  unescapeXml,
} from '@logjam/core/command';
import { addField, formIn, NO_NAME, nested, Repeated } from './fields.ts';
import { tableIn } from './table.ts';

/** What a text holds, as JSON would have it. */
export interface Document {
  readonly data: unknown;
  /** The type to filter the text as. Without one, the data is filtered as JSON. */
  readonly mime?: string;
}

const FORM = 'application/x-www-form-urlencoded';
const EVENT_START = /^(?::.*\n+)?(?:data|event|id|retry):/;
/** A field, unlike base64 with its padding, or a sentence that has an `=`. */
const FIELD_START = /^[\p{L}\p{N}_$%&+.@[\]-]{1,200}=(?!=?$)/u;

/**
 * `label` is a body's type, which is empty if the log does not have it. Other texts have none, and
 * are never taken for forms or events.
 */
export function documentIn(text: string, isCut: boolean, label?: string): Document | undefined {
  const as = (data: unknown, mime: string): Document | undefined =>
    data === undefined ? undefined : { data, mime };
  const data = jsonIn(text, isCut);
  if (data !== undefined) return { data };
  if (startsLikeXml(text)) return as(xmlIn(text, isCut), 'application/xml');
  const isTable = /csv|tab-separated|ms-excel/i.test(label ?? '');
  if (label !== undefined && !isTable) {
    if (EVENT_START.test(text) && /^data:/m.test(text))
      return as(eventsIn(text), 'text/event-stream');
    const isField = FIELD_START.test(text) && !/^"?sep=.\n/.test(text);
    if (/^multipart\//i.test(label) || (isField && /\s/.test(text) && !label.startsWith(FORM)))
      return { data: partsIn(text, label !== '' && !label.startsWith('text/')) };
    if (isField || (label.startsWith(FORM) && /^[^\s"]+=[^=]/.test(text.slice(0, 300))))
      return as(formIn(text), FORM);
  }
  return text.includes('\n') ? as(tableIn(text, isCut, isTable), 'text/csv') : undefined;
}

/** JSON, or lines of it. */
function jsonIn(text: string, isCut: boolean): unknown {
  // Most texts that start with a bracket are a marker, and a failed parse is slow.
  if (!/^(?:\{|\[(?![A-Z]))/.test(text)) return undefined;
  const parse = (one: string): unknown => parseJson(one) ?? (isCut ? parseStart(one) : undefined);
  if (!text.includes('\n')) return parse(text);
  const whole = parseJson(text);
  if (whole !== undefined) return whole;
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (!/^[{[]+\s*\S/.test(lines[0] ?? '') || parse(lines[0] ?? '') === undefined)
    return parse(text);
  return lines.map((line) => parse(line) ?? line);
}

function xmlIn(text: string, isCut: boolean): unknown {
  const { document, fault } = parseXml(text, isCut);
  return fault ? undefined : contentOf(document);
}

/** Paths know elements and attributes by their names without a prefix. */
function contentOf({ attributes, content }: Element): unknown {
  const members: Fields = {};
  const values = new Repeated();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  for (const { name, written } of attributes)
    if (!/^xmlns(?::|$)/.test(name)) addField(members, local(name), unescapeXml(written));
  for (const part of content) {
    if (!('pieces' in part)) addField(members, local(part.name), contentOf(part));
    else {
      const comments = part.pieces.filter(({ kind }) => kind === 'comment');
      for (const text of [textOfRun(part), ...comments.map(({ written }) => written)])
        if (text !== '') values.push(text);
    }
  }
  if (Object.keys(members).length > 0) values.push(members);
  return values.length > 1 ? values : (values[0] ?? '');
}

/** Paths start at each event's data. Its other lines are plain text. */
function eventsIn(text: string): Repeated {
  const values = new Repeated();
  for (const event of text.split('\n\n')) {
    const lines = event.split('\n').filter(Boolean);
    const data = lines.flatMap((line) => dataIn(line) ?? []).join('\n');
    if (data !== '') values.push(jsonIn(data, true) ?? data);
    for (const line of lines) if (dataIn(line) === undefined) values.push(line);
  }
  return values;
}

function partsIn(text: string, isLabelled: boolean): Fields {
  return nested(
    loggedParts(text).map((part) => {
      const isNamed = isLabelled ? /^[^\n={<]{0,200}=/.test(part) : FIELD_START.test(`${part} `);
      const end = isNamed ? part.indexOf('=') : -1;
      return [isNamed ? part.slice(0, end) : NO_NAME, part.slice(end + 1)];
    }),
  );
}
