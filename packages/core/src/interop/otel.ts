import { setTimeout } from 'node:timers/promises';
import { toJson } from '../format/parts/values.ts';
import { areSpanIds, type LogRecord } from '../format/record.ts';
import { attributesOf, CONVENTIONS } from '../format/stores/otel.ts';
import { activeContext, activeSpan, type Context, SPAN } from '../logger/context/trace.ts';
import { type OutputOptions, toRecords } from '../output/output.ts';
import { PATIENCE_MS } from '../output/sink/lifecycle.ts';
import type { Fields } from '../support/json.ts';
import { read } from '../support/read.ts';
import { check } from '../support/validate.ts';

/** The part of `logs` and of a `LoggerProvider` that is used, so that no import is needed. */
export interface LoggerProvider {
  getLogger(name: string): { emit(record: object): void };
  getLoggerProvider?(): LoggerProvider;
  forceFlush?(): Promise<void>;
}

/**
 * A destination that emits each record through OpenTelemetry, with the HTTP semantic conventions.
 * Give it `logs` from `@opentelemetry/api-logs`, or a `LoggerProvider`.
 *
 * Before 0.211, the SDK drops a list that holds objects, lists or values of several types. It is
 * given such a field as JSON text.
 *
 * @example
 * import { logs } from '@opentelemetry/api-logs';
 *
 * configure({ outputs: [{ to: 'stdout' }, { to: openTelemetry(logs) }] });
 */
export function openTelemetry(provider: LoggerProvider): OutputOptions['to'] {
  const expected = '`logs` from @opentelemetry/api-logs, or a LoggerProvider';
  check(typeof provider?.getLogger === 'function', "openTelemetry's argument", expected, provider);
  return toRecords({
    extras: CONVENTIONS.extras,
    write(record, severity) {
      const logger = provider.getLogger(record.name ?? 'logjam');
      logger.emit({
        timestamp: new Date(record.time),
        severityNumber: severityNumber(severity),
        severityText: record.level,
        body: record.msg,
        attributes: fitTo(logger, attributesOf(record)),
        context: contextOf(record),
      });
    },
    flush: () => flush(provider),
  });
}

type SdkLogger = ReturnType<LoggerProvider['getLogger']>;

function fitTo(logger: SdkLogger, attributes: Fields): Fields {
  for (const [key, value] of Object.entries(attributes)) {
    if (isMixedList(value) && dropsMixedLists(logger)) attributes[key] = toJson(value);
  }
  return attributes;
}

/** A list of anything but only strings, only numbers or only booleans, with `null` allowed. */
function isMixedList(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const types = new Set(value.filter((item) => item !== null).map((item) => typeof item));
  return types.size > 1 || types.has('object');
}

const dropsBySdk = new WeakMap<object, boolean>();

/**
 * An SDK does not tell its version, so it is tried: a copy of the logger emits such a list to a
 * processor of ours, in place of the app's. Those that count their records, from 0.215 on, would
 * count that one too, and are known to keep lists.
 */
function dropsMixedLists(logger: SdkLogger): boolean {
  const state = read(logger, '_sharedState') as object | undefined;
  if (!state || !('activeProcessor' in state) || 'loggerMetrics' in state) return false;
  if (!dropsBySdk.has(state)) {
    dropsBySdk.set(state, false);
    const onEmit = ({ attributes }: { attributes: Fields }): unknown =>
      dropsBySdk.set(state, !('logjam.probe' in attributes));
    const _sharedState = { ...state, activeProcessor: { onEmit } };
    const probe = { attributes: { 'logjam.probe': [{}] }, context: contextWith(new Map()) };
    Object.getPrototypeOf(logger).emit?.call({ ...logger, _sharedState }, probe);
  }
  return dropsBySdk.get(state) === true;
}

/** Our levels are ten apart from 10, and OpenTelemetry's are four apart from 1 to 24. */
function severityNumber(severity: number): number {
  return Math.min(Math.max(1 + Math.floor((severity - 10) / 2.5), 1), 24);
}

async function flush(provider: LoggerProvider): Promise<void> {
  const patience = new AbortController();
  try {
    await Promise.race([
      (provider.getLoggerProvider?.() ?? provider).forceFlush?.(),
      setTimeout(PATIENCE_MS, undefined, patience),
    ]);
  } catch {
    // The SDK tells of a failed export through its own `diag`.
  } finally {
    patience.abort();
  }
}

/**
 * The context to emit a record in. Its span is the one that the record names: by the time that a
 * response ends, the active span can be another, or another request's.
 */
function contextOf({ fields, traceFlags = 0 }: LogRecord): Context {
  const context = activeContext() ?? contextWith(new Map());
  const { trace_id: traceId, span_id: spanId } = fields;
  if (!areSpanIds(traceId, spanId)) return context.deleteValue(SPAN);
  const active = activeSpan();
  if (active && active.traceId === traceId && active.spanId === spanId) return context;
  return context.setValue(SPAN, { spanContext: () => ({ traceId, spanId, traceFlags }) });
}

/** For an app that exports logs but has no context manager. */
function contextWith(values: ReadonlyMap<symbol, unknown>): Context {
  return {
    getValue: (key) => values.get(key),
    setValue: (key, value) => contextWith(new Map(values).set(key, value)),
    deleteValue: (key) => contextWith(new Map(values).set(key, undefined)),
  };
}
