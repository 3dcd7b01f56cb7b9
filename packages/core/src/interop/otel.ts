import { setTimeout } from 'node:timers/promises';
import { areSpanIds, type LogRecord } from '../format/record.ts';
import { attributesOf, CONVENTIONS } from '../format/stores/otel.ts';
import { activeContext, activeSpan, type Context, SPAN } from '../logger/context/trace.ts';
import { type OutputOptions, toRecords } from '../output/output.ts';
import { PATIENCE_MS } from '../output/sink/lifecycle.ts';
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
      provider.getLogger(record.name ?? 'logjam').emit({
        timestamp: new Date(record.time),
        severityNumber: severityNumber(severity),
        severityText: record.level,
        body: record.msg,
        attributes: attributesOf(record),
        context: contextOf(record),
      });
    },
    flush: () => flush(provider),
  });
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
