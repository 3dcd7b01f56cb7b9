import type { BodyReader, CapturedBody } from '../../body/reader.ts';
import { withholdExcerptsInBody } from '../../errors/redaction/quoted-input.ts';
import { withheld } from '../../redact/markers.ts';
import type { Redaction } from '../../redact/redaction.ts';
import type { RawJson } from '../../support/json.ts';
import { isChunk } from '../capture.ts';
import type { Facts } from '../facts.ts';
import { headerOf, isAsset } from '../keeping/choose.ts';
import { ONE_TIME_CODE, takesOneTimeCode } from '../target.ts';

type Shown = RawJson | string;

const CONTENT_RANGE = /^bytes (\d+)-(\d+)\/(\d+|\*)/;

export function requestSize({ requestBody, heads }: Facts): number | undefined {
  if (!requestBody.parsed) return requestBody.size;
  const length = heads.headers['content-length'];
  return length === undefined ? undefined : Number(length);
}

export function showRequestBody(facts: Facts, redaction: Redaction): Shown | undefined {
  const { requestBody, rules, requestRules } = facts;
  if (!rules.capturing.request || requestBody.isEmpty) return undefined;
  if (!requestRules.capturing.request)
    return withheld('it may be for a route whose bodies are not logged');
  const hasCode = takesOneTimeCode(facts.url, rules.secrets);
  return show(
    facts,
    'request',
    (hasCode ? requestRules.with(ONE_TIME_CODE) : requestRules).reader,
    redaction,
  );
}

export function showResponseBody(facts: Facts, redaction: Redaction): Shown | undefined {
  const { responseBody, rules, outcome } = facts;
  if (!rules.capturing.response || responseBody.isEmpty) return undefined;
  const body = show(facts, 'response', rules.reader, redaction);
  const isError = outcome?.failed || (outcome?.status ?? 0) >= 400;
  return isError ? withholdExcerptsInBody(body) : body;
}

function show(
  facts: Facts,
  direction: CapturedBody['direction'],
  reader: BodyReader,
  redaction: Redaction,
): Shown {
  const capture = direction === 'request' ? facts.requestBody : facts.responseBody;
  if (capture.isDoubtful) return withheld('a step in logging the exchange failed');

  const { parsed, keeper, isComplete } = capture;
  const contentType = headerOf(facts, direction, 'content-type');
  const size = parsed ? (requestSize(facts) ?? sizeOf(parsed.value)) : capture.size;
  const status = direction === 'response' ? facts.outcome?.status : undefined;
  if (!reader.planFor(contentType).formatter || (!keeper && isAsset(facts, contentType, status)))
    return reader.describe(contentType, size);

  const rangeHeader = headerOf(facts, direction, 'content-range');
  const range = rangeHeader === '' ? null : CONTENT_RANGE.exec(rangeHeader);
  // A range may start inside a secret, after the key that would have marked it.
  if (range && Number(range[1]) > 0) return withheld(`a range that starts at byte ${range[1]}`);
  const source = parsed ? { parsed: parsed.value } : keeper?.kept();
  if (!source) return withheld('its type had no formatter when the body began');
  const isFirstRange = range !== null && Number(range[2]) + 1 !== Number(range[3]);
  return reader.read(
    {
      source,
      isBrokenOff: !isComplete || isFirstRange,
      size,
      contentType,
      contentEncoding: headerOf(facts, direction, 'content-encoding'),
      direction,
    },
    redaction,
  );
}

function sizeOf(parsed: unknown): number {
  return isChunk(parsed) ? Buffer.byteLength(parsed) : 0;
}
