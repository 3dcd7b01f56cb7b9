import { decompress } from '../body/decode/compression.ts';
import { callInJson, callInParameters, callsIn } from '../protocol/calls.ts';
import { type KeptText, type Message, messagesIn, objectsIn } from '../protocol/messages.ts';
import { CUT_MARK } from '../protocol/partial-json.ts';
import type { Protocol } from '../protocol/protocol.ts';
import { attempt, Budget } from '../redact/budget.ts';
import { formDecode, splitPairs } from '../redact/readers/fields.ts';
import { parseJson } from '../support/json.ts';
import { splitUrl } from '../support/url-parts.ts';
import { type Capture, isChunk } from './capture.ts';
import type { Facts } from './facts.ts';
import { Chat } from './keeping/chat.ts';
import { headerOf } from './keeping/choose.ts';
import { bytesOf } from './keeping/start.ts';
import { NO_OPTIONS, type Route } from './routes/route.ts';

/** What a request asks for, in one of the protocols of the table. */
export interface Operation {
  readonly protocol: Protocol;
  /** The distinct names of its calls. It is not redacted yet. */
  readonly name: string | undefined;
  /** Hides the secrets that only the protocol can tell. */
  readonly route: Route | undefined;
}

const MAX_NAMES = 8;

/** Most requests have none, and pay only for one search of their body or their URL. */
export function operationOf(facts: Facts): Operation | undefined {
  const { messages, cut = false } = requestOf(facts) ?? {};
  const calls = messages && callsIn(messages, cut, facts.rules.secrets);
  if (!calls) return undefined;
  const { protocol, names, secretKeys } = calls;
  const redact = secretKeys && { keys: [secretKeys] };
  return {
    protocol,
    name: names.slice(0, MAX_NAMES).join(', ') || undefined,
    route: redact && { ...NO_OPTIONS, redact },
  };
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
  const hasKey = callInJson().test(start) || (end !== undefined && callInJson().test(end));
  return hasKey ? { messages: messagesIn(text, type), cut } : undefined;
}

/** A message that is sent as parameters, of which some may be JSON. */
function parametersIn(text: string, isUrl: boolean): { messages: Message[] } | undefined {
  if (!callInParameters().test(text)) return undefined;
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
