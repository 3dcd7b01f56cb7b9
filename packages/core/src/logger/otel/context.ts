import type { LogRecord } from '../record.ts';
import { activeContext, activeSpan, areSpanIds, type Context, SPAN } from './active-span.ts';

/**
 * The context to emit a record in. Its span is the one that the record names: by the time that a
 * response ends, the active span can be another, or another request's.
 */
export function contextOf({ fields, traceFlags = 0 }: LogRecord): Context {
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
