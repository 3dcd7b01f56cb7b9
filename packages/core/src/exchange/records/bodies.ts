import { mimeOf } from '../../body/mime.ts';
import type { BodyReader, CapturedBody } from '../../body/reader.ts';
import type { ToRead } from '../../body/unread/unread.ts';
import { withholdExcerptsInBody } from '../../errors/redaction/quoted-input.ts';
import { withheld } from '../../redact/markers.ts';
import type { Redaction } from '../../redact/redaction.ts';
import type { RawJson } from '../../support/json.ts';
import { isChunk } from '../capture.ts';
import type { Facts } from '../facts.ts';
import { headerOf } from '../keeping/choose.ts';
import {
  ACTION_ARGUMENTS,
  actionOf,
  ONE_TIME_CODE,
  STORED_SECRET,
  storesSecret,
  takesOneTimeCode,
} from '../target.ts';

type Shown = RawJson | string;

const CONTENT_RANGE = /^bytes (\d+)-(\d+)\/(\d+|\*)/;

export function requestSize({ requestBody, heads }: Facts): number | undefined {
  if (!requestBody.parsed) return requestBody.size;
  const length = heads.headers['content-length'];
  return length === undefined ? undefined : Number(length);
}

export function showRequestBody(facts: Facts, redaction: Redaction): Shown | undefined {
  return facts.showsBodies ? show(requestToRead(facts), redaction) : undefined;
}

export function showResponseBody(facts: Facts, redaction: Redaction): Shown | undefined {
  const { outcome } = facts;
  const body = outcome && facts.showsBodies ? show(responseToRead(facts), redaction) : undefined;
  const isError = outcome?.failed || (outcome?.status ?? 0) >= 400;
  return body && isError ? withholdExcerptsInBody(body) : body;
}

/** The body, or the marker that stands for it, or nothing. The same goes for the response. */
export function requestToRead(facts: Facts): ToRead | string | undefined {
  const { requestBody, rules, requestRules } = facts;
  if (!rules.capturing.request || requestBody.isEmpty) return undefined;
  if (!requestRules.capturing.request)
    return withheld('it may be for a route whose bodies are not logged');
  let strict = requestRules;
  if (takesOneTimeCode(facts.url, rules.secrets)) strict = strict.with(ONE_TIME_CODE);
  if (storesSecret(facts.url, rules.secrets)) strict = strict.with(STORED_SECRET);
  if (actionOf(facts.heads) === undefined) return toRead(facts, 'request', strict.reader);
  const route = ACTION_ARGUMENTS.get(mimeOf(headerOf(facts, 'request', 'content-type')));
  if (!route) return withheld("a server action's arguments, in an unknown form");
  return toRead(facts, 'request', strict.with(route).reader);
}

export function responseToRead(facts: Facts): ToRead | string | undefined {
  const { responseBody, rules } = facts;
  if (!rules.capturing.response || responseBody.isEmpty) return undefined;
  return toRead(facts, 'response', rules.reader);
}

function show(found: ToRead | string | undefined, redaction: Redaction): Shown | undefined {
  return typeof found === 'object' ? found.reader.read(found.body, redaction) : found;
}

function toRead(
  facts: Facts,
  direction: CapturedBody['direction'],
  reader: BodyReader,
): ToRead | string {
  const capture = direction === 'request' ? facts.requestBody : facts.responseBody;
  if (capture.isDoubtful) return withheld('a step in logging the exchange failed');

  const { parsed, keeper, isComplete } = capture;
  const contentType = headerOf(facts, direction, 'content-type');
  const size = parsed ? (requestSize(facts) ?? sizeOf(parsed.value)) : capture.size;
  const source = parsed ? { parsed: parsed.value } : keeper?.kept(!isComplete);
  if (!source || !reader.planFor(contentType).formatter) return reader.describe(contentType, size);

  const rangeHeader = headerOf(facts, direction, 'content-range');
  const range = rangeHeader === '' ? null : CONTENT_RANGE.exec(rangeHeader);
  // A range may start inside a secret, after the key that would have marked it.
  if (range && Number(range[1]) > 0) return withheld(`a range that starts at byte ${range[1]}`);
  const isFirstRange = range !== null && Number(range[2]) + 1 !== Number(range[3]);
  const isBrokenOff = !isComplete || isFirstRange;
  const contentEncoding = headerOf(facts, direction, 'content-encoding');
  return { reader, body: { source, isBrokenOff, size, contentType, contentEncoding, direction } };
}

function sizeOf(parsed: unknown): number {
  return isChunk(parsed) ? Buffer.byteLength(parsed) : 0;
}
