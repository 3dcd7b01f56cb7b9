import { Budget } from '../redact/budget.ts';
import { Redaction } from '../redact/redaction.ts';
import { defaultSecrets } from '../redact/secrets.ts';
import { Json } from './body-types.ts';
import { BodyReader } from './reader.ts';
import { localRegistrations } from './registry.ts';

export const R = '[REDACTED]';
export const CUT = '...[TRUNCATED]...';

/** A function that gives a body's logged text. `rules` are for `type`, on every MIME type. */
export function shower({
  type = Json,
  rules,
  filters = [],
  formatters,
  redact,
  limit = 1 << 24,
} = {}) {
  const all = rules ? [['*/*', type, rules], ...filters] : filters;
  const options = { limit, embed: true, registrations: localRegistrations(formatters, all) };
  const reader = new BodyReader(options, defaultSecrets.extend(redact));
  return (contentType, body, { cut = false, encoding = '', budget = new Budget() } = {}) => {
    const bytes = Buffer.isBuffer(body) ? body : Buffer.from(body);
    const source = { bytes: bytes.subarray(0, limit), cut: cut || bytes.length > limit };
    const shown = reader.read(
      {
        source,
        size: bytes.length,
        contentType,
        contentEncoding: encoding,
        direction: 'request',
      },
      new Redaction(defaultSecrets, undefined, budget),
    );
    return typeof shown === 'string' ? shown : shown.text;
  };
}

export const show = (contentType, body, options = {}) =>
  shower(options)(contentType, body, options);

/** Filters a value as a JSON body, and parses the result. */
export const filterJson = (value, rules, options) =>
  JSON.parse(show('application/json', JSON.stringify(value), { rules, ...options }));

export const MULTIPART = 'multipart/form-data; boundary=XyZ';

/** A multipart body from `[disposition parameters, content, more headers]`. */
export function multipart(...parts) {
  const pieces = parts.flatMap(([parameters, content, header]) => [
    `--XyZ\r\nContent-Disposition: form-data; ${parameters}\r\n${header ? `${header}\r\n` : ''}\r\n`,
    content,
    '\r\n',
  ]);
  return Buffer.concat([...pieces, '--XyZ--\r\n'].map((piece) => Buffer.from(piece)));
}
