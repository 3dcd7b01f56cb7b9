import {
  type ExchangeView,
  escapeControls,
  type Fields,
  isRawJson,
  type StoredRecord,
} from '@logjam/core/command';
import { asAmount, asText, type Entry } from '../input/entry.ts';
import { exactFields } from '../input/exact.ts';

const NO_EXTRA = (): undefined => undefined;

/** The record that a line was made from. `extra` gives the HTTP fields that it does not have. */
export function restore(entry: Entry, extra: ExchangeView['extra'] = NO_EXTRA): StoredRecord {
  const { data, time, id, phase } = entry;
  const name = asText(data.name);
  const fields = exactFields(entry);
  // Formats pass over these, and deleting them would take longer than copying the rest.
  fields.level = fields.time = fields.pid = fields.hostname = fields.msg = undefined;
  if (name !== undefined) fields.name = undefined;
  return {
    // A logger checks the names of its levels, so the formats do not escape them.
    level: escapeControls(data.level),
    time,
    msg: data.msg,
    name,
    fields,
    requestId: id,
    exchange: phase && { phase: phase as ExchangeView['phase'], extra },
    origin: { pid: asAmount(data.pid) ?? 0, hostname: asText(data.hostname) ?? '-' },
  };
}

/** The fields of an exchange's records together, and the headers that those tell of. */
export function wholeExchange(last: Entry, request: Entry | undefined): Fields {
  const fields = { ...(request && exactFields(request)), ...exactFields(last) };
  const typeOf = (given: unknown, body: unknown): unknown =>
    given ?? (isRawJson(body) ? 'application/json' : undefined);
  fields.request_headers ??= withValues({
    'user-agent': fields.user_agent,
    accept: fields.accept,
    referer: fields.referer,
    'content-type': typeOf(fields.content_type, fields.request_body),
  });
  fields.response_headers ??= withValues({
    'content-type': typeOf(fields.response_content_type, fields.response_body),
    location: fields.location,
  });
  return fields;
}

function withValues(headers: Fields): Fields {
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined));
}
