export {
  type BodyType,
  ChatStream,
  Csv,
  EventStream,
  FormUrlencoded,
  Json,
  Multipart,
  Ndjson,
  TextPlain,
  Xml,
} from './body/body-types.ts';
export {
  type BodyInfo,
  type FilterEntry,
  type FilterFunction,
  type Formatter,
  registerFilter,
  registerFormatter,
} from './body/registry.ts';
export * from './errors/index.ts';
export type { Outcome } from './exchange/facts.ts';
export type { HttpOptions } from './exchange/options.ts';
export type { OutgoingOptions, OutgoingRequest, OutgoingResponse } from './exchange/outgoing.ts';
export {
  defaultOutgoingFields,
  defaultRequestFields,
  defaultResponseFields,
  type OutgoingField,
  type RequestField,
  type ResponseField,
} from './exchange/records/fields.ts';
export type { RouteOptions } from './exchange/routes/route.ts';
export type { Level } from './format/levels.ts';
export type { ExchangeView, Format, LogRecord } from './format/record.ts';
export { captureConsole } from './interop/capture-console.ts';
export { openTelemetry } from './interop/otel.ts';
export * from './logger/index.ts';
export type { OutputOptions } from './output/output.ts';
export type { PersonalOptions } from './redact/personal/personal.ts';
export { pseudonym } from './redact/personal/pseudonym.ts';
export type { PersonalKind } from './redact/personal/table.ts';
export { allowOnly, type Rule } from './redact/rules.ts';
export type { RedactOptions } from './redact/secrets.ts';
export { patterns } from './redact/text/patterns.ts';
export { createRedactor, type RedactorOptions, redact, redactLine } from './standalone/redactor.ts';
export { mergeSecure, type Shape, splitSecure } from './standalone/split.ts';
export { escapeControls } from './support/controls.ts';
export { logOutgoing } from './transport/client/log-outgoing.ts';
export { logServers } from './transport/server/log-servers.ts';
export { noteError, setOperation, setRoute } from './transport/serving/current.ts';
export { withLogjam } from './transport/with-logjam.ts';
