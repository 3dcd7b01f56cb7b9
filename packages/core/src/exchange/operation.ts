import { decompress } from '../body/decode/compression.ts';
import { ALL_VALUES } from '../protocol/graphql.ts';
import { type KeptText, type Message, messagesIn, objectsIn } from '../protocol/messages.ts';
import { CUT_MARK, parseJson } from '../protocol/partial-json.ts';
import { type Call, type Context, IN_ANSWER, type Protocol } from '../protocol/protocol.ts';
import { PROTOCOLS } from '../protocol/protocols.ts';
import { attempt, Budget } from '../redact/budget.ts';
import { hidesGenerated, hidesText } from '../redact/keys/kinds.ts';
import { rowFor } from '../redact/personal/personal.ts';
import { formDecode, splitPairs } from '../redact/readers/fields.ts';
import { Redaction } from '../redact/redaction.ts';
import { lazy } from '../support/lazy.ts';
import { splitUrl } from '../support/url-parts.ts';
import { type Capture, isChunk } from './capture.ts';
import type { Facts } from './facts.ts';
import { Chat } from './keeping/chat.ts';
import { headerOf } from './keeping/choose.ts';
import { bytesOf } from './keeping/start.ts';
import type { Route } from './routes/route.ts';

/** What a request asks for, in one of the protocols of the table. */
export interface Operation {
  readonly protocol: Protocol;
  /** The distinct names of its calls. It is not redacted yet. */
  readonly name: string | undefined;
  /** Hides the secrets that only the protocol can tell. */
  readonly route: Route | undefined;
}

const MAX_SECRET_KEYS = 32;
const MAX_NAMES = 8;
const requestKeys = (): string => PROTOCOLS.flatMap((protocol) => protocol.requestKeys).join('|');
const inJson = lazy(() => new RegExp(`"(?:${requestKeys()})"`));
const inParameters = lazy(() => new RegExp(`(?:^|[?&])(?:${requestKeys()})=`));

/** Most requests have none, and pay only for one search of their body or their URL. */
export function operationOf(facts: Facts): Operation | undefined {
  const { messages, cut } = requestOf(facts) ?? {};
  if (!messages) return undefined;
  const context = { cut: cut === true, wouldHide: hidingTest(new Redaction(facts.rules.secrets)) };
  for (const protocol of PROTOCOLS) {
    const calls = messages.flatMap((message) => protocol.read(message, context) ?? []);
    if (calls.length === 0) continue;
    const names = [...new Set(calls.flatMap(({ name }) => name ?? []))].slice(0, MAX_NAMES);
    return { protocol, name: names.join(', ') || undefined, route: routeHiding(calls) };
  }
  return undefined;
}

/** Whether what was kept of the response says that the operation, or a model, has failed. */
export function reportsFailure(facts: Facts, operation: Operation | false | undefined): boolean {
  const { keeper } = facts.responseBody;
  if (keeper instanceof Chat && keeper.kept().hasFailed) return true;
  if (!operation) return false;
  const { failureKeys, hasFailed } = operation.protocol;
  const text = textOf(facts, 'response', facts.responseBody);
  const has = (key: string): boolean =>
    Boolean(text?.start.includes(`"${key}"`) || text?.end?.includes(`"${key}"`));
  if (!text || !failureKeys.some(has)) return false;
  const { type } = facts.rules.reader.planFor(headerOf(facts, 'response', 'content-type'));
  return messagesIn(text, type).some(hasFailed);
}

function requestOf(facts: Facts): { messages: Message[]; cut?: boolean } | undefined {
  const { requestBody, heads, rules } = facts;
  if (heads.method === 'GET') return parametersIn(heads.url, true);
  if (heads.method !== 'POST' || requestBody.isEmpty) return undefined;
  const parsed = requestBody.parsed?.value;
  if (parsed !== undefined && !isChunk(parsed)) return { messages: objectsIn(parsed) };
  const { type, mime } = rules.reader.planFor(headerOf(facts, 'request', 'content-type'));
  const isDocument = mime === 'application/graphql';
  const mayHold = type === 'Json' || type === 'Multipart' || type === 'FormUrlencoded';
  const text = mayHold || isDocument ? textOf(facts, 'request', requestBody) : undefined;
  if (!text) return undefined;
  const { start, end, cut } = text;
  if (isDocument) return { messages: [{ query: cut ? start + CUT_MARK : start }], cut };
  if (type === 'FormUrlencoded') return parametersIn(start, false);
  const hasKey = inJson().test(start) || (end !== undefined && inJson().test(end));
  return hasKey ? { messages: messagesIn(text, type), cut } : undefined;
}

/** A message that is sent as parameters, of which some may be JSON. */
function parametersIn(text: string, isUrl: boolean): { messages: Message[] } | undefined {
  if (!inParameters().test(text)) return undefined;
  const members = splitPairs(isUrl ? (splitUrl(text).query ?? '') : text).map(({ name, value }) => {
    const decoded = formDecode(value ?? '');
    return [name, name === 'variables' || name === 'extensions' ? parseJson(decoded) : decoded];
  });
  return { messages: [Object.fromEntries(members)] };
}

function textOf(facts: Facts, side: 'request' | 'response', body: Capture): KeptText | undefined {
  const parsed = body.parsed?.value;
  if (isChunk(parsed)) {
    const [bytes, { limit }] = [bytesOf(parsed), facts.rules.capturing];
    return { start: bytes.toString('utf8', 0, limit), cut: bytes.length > limit };
  }
  const kept = body.isDoubtful ? undefined : body.keeper?.kept();
  if (!kept || kept.readAs) return undefined;
  const sent = { bytes: kept.bytes, cut: kept.cut || !body.isComplete };
  const encoding = headerOf(facts, side, 'content-encoding');
  const { limit } = facts.rules.capturing;
  const plain =
    encoding === '' ? sent : attempt(() => decompress(sent, encoding, limit, new Budget()));
  const end = plain === sent && kept.cut && body.isComplete ? kept.end?.toString() : undefined;
  return plain && { start: plain.bytes.toString(), cut: plain.cut, end };
}

/** Once the budget has run out, every variable and alias is taken for a secret. */
function hidingTest(redaction: Redaction): Context['wouldHide'] {
  const { personal } = redaction.secrets;
  const isPersonal = (key: string, value: unknown): boolean => {
    const kind = personal && rowFor(personal.rowsOf(key), String(value))?.kind;
    // An email is found under any key, and so keeps its pseudonym.
    return kind !== undefined && kind !== 'email' && personal?.hides(kind) === true;
  };
  const mayHide = (key: string): boolean =>
    hidesGenerated(redaction.kindOf(key)) || Boolean(personal?.rowsOf(key));
  const test: Context['wouldHide'] = (key, sentAs, value) => {
    redaction.budget.charge('match');
    if (key === sentAs || redaction.kindOf(sentAs) === 'secret') return false;
    if (value === IN_ANSWER && mayHide(key)) return true;
    const isScalar = typeof value === 'string' || typeof value === 'number';
    if (isScalar && isPersonal(key, value) && !isPersonal(sentAs, value)) return true;
    return hidesText(redaction.kindOf(key));
  };
  return (...args) => attempt(() => test(...args)) ?? true;
}

function routeHiding(calls: readonly Call[]): Route | undefined {
  const keys = [...new Set(calls.flatMap(({ secretKeys = [] }) => secretKeys))];
  if (keys.length === 0) return undefined;
  const pattern = patternFor(keys.length > MAX_SECRET_KEYS ? ALL_VALUES : keys);
  return { skip: false, hasBodies: true, filters: [], redact: { keys: [pattern] } };
}

/** The keys are single words. With a `$`, one is a declaration, which may have a default value. */
export function patternFor(keys: readonly string[]): RegExp {
  return new RegExp(`^\\$?(?:${keys.join('|')})$`);
}
