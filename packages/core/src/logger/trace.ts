import { activeSpan, type SpanContext } from './otel/active-span.ts';
import { parseTraceparent } from './traceparent.ts';

/** A symbol, so that it travels with a request's ids and is never written as a field. */
export const TRACE_FLAGS: unique symbol = Symbol.for('logjam.traceFlags');

export type Trace = { trace_id: string; span_id: string; [TRACE_FLAGS]?: number };

/** The trace that a request belongs to, as it arrives. */
export function traceOf(traceparent: unknown): Trace | undefined {
  return toTrace(activeSpan() ?? parseTraceparent(traceparent));
}

export function activeTrace(): Trace | undefined {
  return toTrace(activeSpan());
}

function toTrace(span: SpanContext | undefined): Trace | undefined {
  return span && { trace_id: span.traceId, span_id: span.spanId, [TRACE_FLAGS]: span.traceFlags };
}
