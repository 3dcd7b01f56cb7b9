import { expect, vi } from 'vitest';
import { RequestLog } from '../logger/context/request-log.ts';
import { createLogger } from '../logger/index.ts';

export const TIME = '2026-03-01T12:04:05.007Z';

export const FORMATS = [
  ...['json', 'ecs', 'gcp', 'datadog', 'logfmt', 'text', 'pretty', 'http', 'curl'],
  ...['combined', 'dev', '{msg} {fields}'],
];

/** What a logger with these options writes for a record that is already redacted. */
export function render(
  options,
  { level = 'info', msg = 'hi', fields = {}, phase, extras = {}, bound = {} },
) {
  let text = '';
  const onError = vi.fn();
  // The second output keeps what an access log has no place for from going to stderr.
  const outputs = [
    { to: { write: (line) => (text += line) } },
    { to: { write() {} }, format: 'json', level: 'off', maxLineBytes: 10_000 },
  ];
  const logger = createLogger({ level: 'trace', colors: false, ...options, onError, outputs });
  const exchange = phase && { phase, extra: (name) => extras[name] };
  new RequestLog(logger, bound, undefined).write(level, msg, fields, {
    exchange,
    time: Date.parse(TIME),
  });
  expect(onError).not.toHaveBeenCalled();
  return text;
}
