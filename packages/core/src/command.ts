// What the logjam command is built on. It is bundled into the command, and no package exports it.
export { BodyReader } from './body/reader.ts';
export { Columns } from './body/types/csv/columns.ts';
export { openTable } from './body/types/csv/delimiter.ts';
export { isHeading, isRuler, isUsualHeader } from './body/types/csv/names.ts';
export { startsLikeXml } from './body/types/embedded.ts';
export { dataIn } from './body/types/event-stream.ts';
export { unescapeXml } from './body/types/xml/escapes.ts';
export { type Element, parseXml } from './body/types/xml/parser.ts';
export { textOf as textOfRun } from './body/types/xml/xml.ts';
export { isLoggedError } from './errors/logged/logged-error.ts';
export { humanDuration } from './exchange/records/fields.ts';
export { loggedParts } from './format/curl/payload.ts';
export { valueToJson } from './format/json/json.ts';
export { Levels, SEVERITY } from './format/levels.ts';
export type { StoredRecord } from './format/parts/origin.ts';
export { Palette, type Style, wantsColor } from './format/parts/palette.ts';
export { headerPairs, textOf, toJson } from './format/parts/values.ts';
export {
  type ExchangeView,
  isFailure,
  type Layout,
  newerField,
  waitsForHead,
} from './format/record.ts';
export { checkFormatOptions, selectFormat } from './format/select.ts';
export { timeOf } from './format/stores/other-loggers.ts';
export { restoreRecord } from './format/stores/restore.ts';
export { toBytes } from './output/file/units.ts';
export { parseStart } from './protocol/partial-json.ts';
export { attempt, Budget } from './redact/budget.ts';
export { NO_RULES } from './redact/engine/cursor.ts';
export { looksGenerated, readsAsWords } from './redact/keys/generated.ts';
export { endsInMarker, isPseudonym, MASKED, REDACTED, TRUNCATED } from './redact/markers.ts';
export { NUMBERED, normalize, pseudonym } from './redact/personal/pseudonym.ts';
export { PERSONAL_KINDS, type PersonalKind } from './redact/personal/table.ts';
export { bracketedKeys, formDecode, splitPairs } from './redact/readers/fields.ts';
export { showUrl } from './redact/readers/url.ts';
export { Redaction } from './redact/redaction.ts';
export { defaultSecrets, Secrets } from './redact/secrets.ts';
export { patterns } from './redact/text/patterns.ts';
export { percentDecode } from './redact/text/percent.ts';
export { escapeControls, escapeControlsInJson } from './support/controls.ts';
export {
  type Fields,
  isPlainObject,
  isRawJson,
  parseJson,
  RawJson,
  setOwn,
} from './support/json.ts';
export { memoize } from './support/memoize.ts';
export { plainData } from './support/plain-data.ts';
export { pathOf, splitHost, splitUrl } from './support/url-parts.ts';
export { editDistance, nearest } from './support/validate.ts';
