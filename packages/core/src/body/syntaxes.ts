import type { BodyTypeName } from './body-types.ts';
import type { Syntax } from './syntax.ts';
import { csv } from './types/csv/csv.ts';
import { eventStream } from './types/event-stream.ts';
import { form } from './types/form.ts';
import { json, ndjson } from './types/json/json.ts';
import { multipart } from './types/multipart/multipart.ts';
import { text } from './types/text.ts';
import { xml } from './types/xml/xml.ts';

export const SYNTAXES: Readonly<Record<BodyTypeName, Syntax>> = {
  Json: json,
  Ndjson: ndjson,
  Xml: xml,
  FormUrlencoded: form,
  Multipart: multipart,
  Csv: csv,
  EventStream: eventStream,
  // A model's stream is joined as it is kept, so only the others get here.
  ChatStream: eventStream,
  TextPlain: text,
};

/** Where Excel is installed, Windows gives this label to CSV files as well as to workbooks. */
export const EXCEL = 'application/vnd.ms-excel';

const MIME_PATTERNS: Readonly<Record<BodyTypeName, readonly string[]>> = {
  Json: [
    json.mime,
    '+json',
    'text/json',
    'application/x-json',
    'application/csp-report',
    'application/x-amz-json-1.0',
    'application/x-amz-json-1.1',
  ],
  Ndjson: [
    ndjson.mime,
    '+x-ndjson',
    'application/ndjson',
    'application/jsonl',
    'application/x-jsonlines',
    'application/jsonlines',
    'application/json-seq',
  ],
  Xml: ['application/xml', '+xml', 'text/xml'],
  FormUrlencoded: ['application/x-www-form-urlencoded'],
  Multipart: ['multipart/form-data', 'multipart/mixed', 'multipart/related'],
  Csv: ['text/csv', 'application/csv', 'text/tab-separated-values', EXCEL],
  EventStream: ['text/event-stream'],
  ChatStream: [],
  TextPlain: [
    text.mime,
    'text/*',
    'application/graphql',
    'application/yaml',
    'application/x-yaml',
    'application/jwt',
  ],
};

/** How each MIME type is read until a registration says otherwise. */
export const DEFAULT_TYPES: ReadonlyMap<string, BodyTypeName> = new Map(
  (Object.keys(SYNTAXES) as BodyTypeName[]).flatMap((name) =>
    MIME_PATTERNS[name].map((pattern) => [pattern, name] as const),
  ),
);
