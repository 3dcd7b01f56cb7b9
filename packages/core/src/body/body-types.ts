export type BodyTypeName =
  | 'Json'
  | 'Ndjson'
  | 'Xml'
  | 'FormUrlencoded'
  | 'Multipart'
  | 'Csv'
  | 'EventStream'
  | 'ChatStream'
  | 'TextPlain';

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
 * A leading filter expression also tests the line itself: `$[?@.kind == 'card'].number`. JSON lines
 * that are labelled `application/json` are read this way if they start with two objects or arrays.
 *
 * @example
 * registerFormatter('application/x-events', Ndjson);
 */
export const Ndjson: BodyType = named('Ndjson');

/**
 * XML. Paths ignore namespace prefixes, and an attribute's name starts with `@`.
 *
 * Only a path that ends in `..name` covers both elements and attributes. A repeated element can be
 * addressed with or without an index. A hidden element loses the values of its attributes too, but
 * one that only wraps a secret, such as `<UsernameToken>`, keeps its structure.
 *
 * Declared entities are never expanded. The DOCTYPE is withheld, and so is a comment wherever a
 * rule could have matched inside it.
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
 * A file's content is not kept and does not use up `bodies.limit`, unless the form is compressed or
 * its `Content-Type` has no boundary. A filter function gets the size in place of the content.
 *
 * @example
 * registerFilter('multipart/form-data', Multipart, [['$.notes', 'truncate', 40]]);
 */
export const Multipart: BodyType = named('Multipart');

/**
 * A table with commas, semicolons, tabs or bars. A rule takes a column's header or its index.
 *
 * In a path, each row is a document whose headers are in lower case: `$[?@.kind == 'card'].number`.
 *
 * The delimiter and the header are detected, also below a title or over two rows. Where a table can
 * be read in two ways, what is secret in either is hidden. In a row with more cells than the
 * header, everything from the first hidden column on is hidden.
 *
 * @example
 * registerFilter('text/csv', Csv, [['email', 'mask'], [3, 'redact']]);
 */
export const Csv: BodyType = named('Csv');

/**
 * Server-sent events. Paths start at each event's JSON data.
 *
 * Of a stream that is over the limit, whole events from the start and the end are shown, and a
 * filter or formatter function is called once for each part. Only the start is shown if the stream
 * is compressed, malformed or in UTF-16, or if its last event is over half the limit.
 *
 * @example
 * registerFilter('text/event-stream', EventStream, [['$.delta', 'truncate', 20]]);
 */
export const EventStream: BodyType = named('EventStream');

/**
 * A language model's streamed answer, joined into one object before it is redacted. It knows OpenAI's
 * chat completions and Responses, and Anthropic's messages. Paths start at that object.
 *
 * Any other event stream is shown as by `EventStream`. Of a compressed stream, eight times
 * `bodies.limit` is kept, and joined at its end.
 *
 * @example
 * registerFormatter('text/event-stream', ChatStream);
 */
export const ChatStream: BodyType = named('ChatStream');

/**
 * Free text, searched for secrets. Its only path is `$`.
 *
 * @example
 * registerFormatter('application/x-log', TextPlain);
 */
export const TextPlain: BodyType = named('TextPlain');
