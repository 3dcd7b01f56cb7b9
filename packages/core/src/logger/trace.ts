import { parseTraceparent } from './traceparent.ts';

/** The trace that a request belongs to, as it arrives. */
export function traceOf(traceparent: unknown): { trace_id: string; span_id: string } | undefined {
  return traceparent === undefined ? undefined : parseTraceparent(traceparent);
}
