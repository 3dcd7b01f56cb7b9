import { snapshotFields } from '../../redact/readers/snapshot.ts';
import { isError } from '../../support/is-error.ts';
import { isPlainObject, type JsonObject, type JsonValue, setOwn } from '../../support/json.ts';
import { isObject, read, readString } from '../../support/read.ts';
import { originOf } from '../domain/brand.ts';
import { DomainError } from '../domain/domain-error.ts';
import { isIssue, issuesOf } from '../redaction/issues.ts';
import { EXCERPT_END } from '../redaction/quoted-input.ts';
import type { ErrorRedactor } from '../redaction/redactor.ts';
import { ownStatusOf } from '../status.ts';
import { headline, type LoggedError, typeOf } from './logged-error.ts';

const MAX_NAME_LENGTH = 128;
const MAX_MESSAGE_LENGTH = 8192;
const MAX_FRAMES_LENGTH = 8192;

/** Describes an error that is found among the details. */
type Nested = (error: object) => JsonValue;

/** One link of a chain, without its cause and members. */
export function describe(thrown: unknown, redact: ErrorRedactor, nested: Nested): LoggedError {
  if (typeof thrown === 'function') return { type: 'function', message: '' };
  if (!isObject(thrown)) {
    const type = thrown === null ? 'null' : typeof thrown;
    return { type, message: redact.text(String(thrown), MAX_MESSAGE_LENGTH) };
  }
  const errorLike = readString(thrown, 'message') !== undefined && !isIssue(thrown);
  return (isError(thrown) || errorLike ? describeError : describeData)(thrown, redact, nested);
}

function describeError(error: object, redact: ErrorRedactor, nested: Nested): LoggedError {
  const type = redact.text(typeOf(error), MAX_NAME_LENGTH);
  const message = redact.text(readString(error, 'message') ?? '', MAX_MESSAGE_LENGTH);
  const logged: LoggedError = { type, message };
  const frames = framesOf(error);
  if (frames) logged.stack = headline(type, message) + redact.text(frames, MAX_FRAMES_LENGTH);
  Object.assign(logged, traitsOf(error, redact));

  // On a foreign error, `source` is often the text that failed to parse.
  const domain = error instanceof DomainError;
  const source = domain && readString(error, 'source');
  if (source) logged.source = redact.text(source, MAX_NAME_LENGTH);
  const details = redact.details(domain ? read(error, 'details') : issuesOf(error), nested);
  if (details !== undefined) logged.details = details;
  const extra = redact.details(originOf(error)?.extra, nested);
  if (extra !== undefined) logged.extra = extra;
  return Object.assign(logged, scalarsOf(error, redact));
}

/** An object that is no error has nothing to tell but its content. */
function describeData(data: object, redact: ErrorRedactor, nested: Nested): LoggedError {
  const type = readString(read(data, 'constructor'), 'name') || 'Object';
  const logged: LoggedError = { type: redact.text(type, MAX_NAME_LENGTH), message: '' };
  const details = redact.details(isPlainObject(data) ? ownFacts(data) : data, nested);
  if (details !== undefined) logged.details = details;
  return Object.assign(logged, traitsOf(data, redact));
}

function ownFacts(data: object): object {
  const facts: Record<string, unknown> = {};
  for (const key of Object.keys(data)) {
    if (key !== 'cause' && !holdsRawInput(key)) setOwn(facts, key, read(data, key));
  }
  return facts;
}

const MAX_SCALARS = 32;
const MAX_KEY_LENGTH = 64;
const MAX_SCALAR_LENGTH = 1024;

const FIRST_FRAME = /\n[ \t]+at /g;
const SOURCE_LOCATION = /^(?!SyntaxError)(.{1,1024}:\d+)\n/;

/** Properties that have a field of their own, or are only the frameworks' book-keeping. */
const RESERVED: ReadonlySet<string> = new Set([
  ...['type', 'name', 'message', 'stack', 'code', 'status', 'statusCode', 'transient', 'source'],
  ...['cause', 'errors', 'expose', 'headerSent'],
]);

/** Names under which parsers, drivers and HTTP clients attach what they were given, unfiltered. */
const RAW_INPUT = [
  /^_|^raw/i,
  /(?:body|payload|packet|input|data|buffer|chunk|contents?|value|request|response|headers?)$/i,
  /^(?:(?:response|body|source)_?)?text$/i,
  /^(?:received|actual|json|xml|record|snippet|sql)$/i,
];

function holdsRawInput(key: string): boolean {
  return RAW_INPUT.some((pattern) => pattern.test(key));
}

/** The fields that say what kind of failure an error is, whoever made it. */
function traitsOf(error: object, redact: ErrorRedactor): JsonObject {
  const traits: JsonObject = {};
  // body-parser and several SDKs call their code `type`, which in a record is the class.
  const code = read(error, 'code') ?? readString(error, 'type');
  if (typeof code === 'string') traits.code = redact.text(code, MAX_SCALAR_LENGTH);
  else if (isFiniteNumber(code)) traits.code = code;
  const status = [ownStatusOf(error), read(error, 'statusCode')].find(isFiniteNumber);
  if (status !== undefined) traits.status = status;
  const transient = read(error, 'transient');
  if (typeof transient === 'boolean') traits.transient = transient;
  return traits;
}

/** An error's other properties, if they are scalars. Objects are where sockets and requests hang. */
function scalarsOf(error: object, redact: ErrorRedactor): JsonObject {
  const picked: Record<string, unknown> = {};
  let count = 0;
  for (const key of Object.keys(error)) {
    if (key.length > MAX_KEY_LENGTH || RESERVED.has(key) || holdsRawInput(key)) continue;
    const value = read(error, key);
    if (typeof value === 'string') setOwn(picked, key, redact.text(value, MAX_SCALAR_LENGTH));
    else if (['number', 'boolean', 'bigint'].includes(typeof value)) setOwn(picked, key, value);
    else continue;
    if (++count === MAX_SCALARS) break;
  }
  const scalars: JsonObject = {};
  if (count > 0) snapshotFields(picked, scalars, redact.redaction);
  return scalars;
}

/** The errors that an error stands for. Told by shape, since they may come from another realm. */
export function membersOf(error: object): readonly unknown[] {
  if (read(error, 'name') === 'SuppressedError') {
    return [read(error, 'error'), read(error, 'suppressed')];
  }
  const members = read(error, 'errors');
  if (!Array.isArray(members)) return [];
  // An AggregateError's list is its own and hidden. Any other may be mere data, as Zod's is.
  const aggregate = Object.getOwnPropertyDescriptor(error, 'errors')?.enumerable === false;
  return aggregate || readString(members[0], 'stack') !== undefined ? members : [];
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/**
 * What follows the message in an error's stack, from its line break on. What comes before is left
 * behind: it can hold a message that the app has since replaced, or a whole line of the input.
 */
function framesOf(error: object): string | undefined {
  const stack = readString(error, 'stack');
  if (!stack) return undefined;
  FIRST_FRAME.lastIndex = endOfMessage(stack, readString(error, 'message') ?? '');
  const start = FIRST_FRAME.exec(stack)?.index;
  return start === undefined ? undefined : locationOf(error, stack) + stack.slice(start);
}

function endOfMessage(stack: string, message: string): number {
  // body-parser puts the message in the stack with `replace`, so a `$'` in the input scatters it.
  if (message.endsWith(EXCERPT_END)) return stack.lastIndexOf(EXCERPT_END) + 1;
  const written = `: ${message}\n`;
  // To prepare a search for a long message takes longer than to look where it usually stands.
  const usual = stack.indexOf(': ');
  const start =
    stack.slice(usual, usual + written.length) === written ? usual : stack.indexOf(written);
  return start === -1 ? 0 : start + message.length;
}

/** Node names the place of a syntax error in a script only above the message. */
function locationOf(error: object, stack: string): string {
  const place = readString(error, 'name') === 'SyntaxError' && SOURCE_LOCATION.exec(stack)?.[1];
  return place ? `\n    at ${place}` : '';
}
