import { type Fields, isPlainObject, setOwn } from '../../support/json.ts';
import { lazy } from '../../support/lazy.ts';
import { Levels } from '../levels.ts';
import { spareKey } from '../record.ts';
import { datadogSchema } from './datadog.ts';
import { ecsSchema } from './ecs.ts';
import { gcpSchema } from './gcp.ts';
import { fromOtherLogger } from './other-loggers.ts';
import { MESSAGES, PINO_HTTP } from './pino-http.ts';
import type { Attributes, Reader, Schema } from './schema.ts';

/** A schema, with its attributes by their dotted paths. */
interface Table {
  readonly schema: Schema;
  readonly rows: readonly (readonly [string, Reader])[];
  /** The paths of the attributes that every document of this layout has. */
  readonly signs: readonly string[];
  /** The paths of those that show a document to be about a request. */
  readonly ofRequest: readonly string[];
}

const stores = lazy((): Table[] => [
  tableOf(ecsSchema(), ['ecs.version'], ['http.request.method', 'http.response.status_code']),
  tableOf(gcpSchema(new Levels()), ['severity', 'message'], ['httpRequest']),
  tableOf(datadogSchema(new Levels()), ['logger.level'], ['http.method', 'http.status_code']),
]);
const pinoHttp = lazy(() => tableOf(PINO_HTTP, [], []));

/**
 * The record that a document in any layout stands for, under logjam's own keys, or `undefined` if it is
 * none. The document is used up. `moved` has what a log store has taken out of it.
 */
export function restoreRecord(document: Fields, moved: Fields = {}): Fields | undefined {
  const has = (path: string): boolean => (find(document, path) ?? moved[path]) !== undefined;
  const store = stores().find(({ signs }) => signs.every(has));
  const restored = store ? restore(store, document, moved, store.ofRequest.some(has)) : document;
  const record = fromOtherLogger(restored, moved);
  return record && isOfPinoHttp(record) ? fromPinoHttp(record) : record;
}

function isOfPinoHttp({ req, res, responseTime }: Fields): boolean {
  if (responseTime !== undefined) return isPlainObject(res);
  return isPlainObject(req) && 'method' in req && 'url' in req;
}

function fromPinoHttp(document: Fields): Fields {
  const { msg, responseTime } = document;
  const record = restore(pinoHttp(), document, {}, true);
  const headers: Fields = Object(record.request_headers);
  for (const name of ['query', 'params'])
    if (Object.keys(Object(record[name])).length === 0) delete record[name];
  if (typeof record.id === 'number') record.id = String(record.id);
  if (responseTime === undefined) return record;
  record.host ??= headers.host;
  record.user_agent ??= headers['user-agent'];
  if (msg === MESSAGES.aborted) record.aborted = true;
  if (Object.values(MESSAGES).includes(String(msg)) || !record.msg) record.msg = 'RESPONSE';
  else Object.assign(record, { msg: 'RESPONSE', [spareKey(record, 'msg')]: msg });
  return record;
}

function restore(
  { schema, rows }: Table,
  document: Fields,
  moved: Fields,
  isExchange: boolean,
): Fields {
  const record: Fields = {};
  for (const [path, attribute] of rows) {
    if (attribute.isOfExchange && !isExchange) continue;
    const value = find(document, path, true) ?? find(moved, path);
    if (value !== undefined) attribute.restore?.(value, record);
  }
  for (const [stored, value] of Object.entries(document)) {
    const own = stored.slice(0, -1);
    const wasMoved =
      stored.endsWith('_') &&
      (Object.hasOwn(schema.attributes, own) || schema.reserves?.(own, value));
    const key = wasMoved && !Object.hasOwn(record, own) ? own : stored;
    const known = Object.hasOwn(record, key) ? record[key] : undefined;
    if (known === undefined || known === value) setOwn(record, key, value);
    else if (isPlainObject(known) && isPlainObject(value))
      setOwn<unknown>(record, key, { ...value, ...known });
    else setOwn(record, spareKey(record, key), value);
  }
  return record;
}

/** A store may give `a.b` as one key or as two. With `takes`, the value goes, and so does an empty group. */
function find(object: Fields, path: string, takes = false): unknown {
  if (Object.hasOwn(object, path)) {
    const value = object[path];
    if (takes) delete object[path];
    return value;
  }
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const name = path.slice(0, dot);
    const group = object[name];
    const value = isPlainObject(group) ? find(group, path.slice(dot + 1), takes) : undefined;
    if (value === undefined) continue;
    if (takes && Object.keys(group as Fields).length === 0) delete object[name];
    return value;
  }
  return undefined;
}

function tableOf(schema: Schema, signs: string[], ofRequest: string[]): Table {
  return { schema, rows: rowsOf(schema.attributes, ''), signs, ofRequest };
}

function rowsOf(attributes: Attributes, prefix: string): [string, Reader][] {
  return Object.entries(attributes).flatMap(([name, source]): [string, Reader][] =>
    typeof source === 'function' ? [[prefix + name, source]] : rowsOf(source, `${prefix}${name}.`),
  );
}
