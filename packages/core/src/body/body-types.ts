export type BodyTypeName =
  'Json' | 'Ndjson' | 'Xml' | 'FormUrlencoded' | 'Multipart' | 'Csv' | 'EventStream' | 'TextPlain';

/**
 * A built-in way to read a body, for `registerFormatter` and `registerFilter`. It is only a name,
 * so that it means the same to every loaded copy of core.
 */
export interface BodyType {
  readonly bodyType: BodyTypeName;
}

const named = (bodyType: BodyTypeName): BodyType => Object.freeze({ bodyType });

/**
 * JSON. A whole, valid body is embedded in the record, with its numbers as sent.
 *
 * @example
 * registerFilter('application/json', Json, [['$..date_of_birth', 'redact']]);
 */
export const Json: BodyType = named('Json');

/**
 * One JSON document a line. Paths start at each line.
 *
 * @example
 * registerFormatter('application/x-events', Ndjson);
 */
export const Ndjson: BodyType = named('Ndjson');

/**
 * XML. Paths ignore namespace prefixes, and an attribute's name starts with `@`.
 *
 * @example
 * registerFilter('application/xml', Xml, [["$.patient['@born']", 'redact']]);
 */
export const Xml: BodyType = named('Xml');

/**
 * A URL-encoded form. The field `user[email]` is `$.user.email`.
 *
 * @example
 * registerFilter('application/x-www-form-urlencoded', FormUrlencoded, [['$.user.email', 'mask']]);
 */
export const FormUrlencoded: BodyType = named('FormUrlencoded');

/**
 * A multipart form. Fields are addressed like a form's, and a file is shown as name, type and size.
 *
 * @example
 * registerFilter('multipart/form-data', Multipart, [['$.notes', 'truncate', 40]]);
 */
export const Multipart: BodyType = named('Multipart');

/**
 * A table with commas, semicolons, tabs or bars. A rule takes a column's header or its index.
 *
 * @example
 * registerFilter('text/csv', Csv, [['email', 'mask'], [3, 'redact']]);
 */
export const Csv: BodyType = named('Csv');

/**
 * Server-sent events. Paths start at each event's JSON data.
 *
 * @example
 * registerFilter('text/event-stream', EventStream, [['$.delta', 'truncate', 20]]);
 */
export const EventStream: BodyType = named('EventStream');

/**
 * Free text, searched for secrets. Its only path is `$`.
 *
 * @example
 * registerFormatter('application/x-log', TextPlain);
 */
export const TextPlain: BodyType = named('TextPlain');
