import type { Secrets } from '../redact/secrets.ts';
import { clip } from '../redact/snapshot.ts';
import { Draft } from './draft.ts';
import type { LogRecord } from './record.ts';
import { failure, onRejection } from './report.ts';

/**
 * Gets a redacted copy of each record. It returns that record, changed or not, or a new one, or
 * `null` to drop it. If it throws, the record is dropped and `onError` is told the function's name.
 *
 * @example
 * const dropEmail: Scrubber = (record) => {
 *   delete record.fields.email;
 *   return record;
 * };
 */
export type Scrubber = (record: LogRecord) => LogRecord | null;

/** Gives the record to write, if any. Throws if a scrubber fails. */
export function scrub(
  original: LogRecord,
  scrubbers: readonly Scrubber[],
  secrets: Secrets,
): LogRecord | undefined {
  const { exchange } = original;
  const draft = new Draft(original.fields);
  let record: LogRecord = { ...original, fields: draft.fields };
  for (const [index, scrubber] of scrubbers.entries()) {
    try {
      const result = scrubber(record);
      if (result === null) return undefined;
      checkResult(result);
      record = { ...result, exchange };
    } catch (error) {
      throw failure(`dropped a record, because scrubber ${scrubber.name || index} failed`, error);
    }
  }
  if (record.msg !== original.msg) record.msg = clip(record.msg, secrets);
  record.fields = draft.settle(record.fields, secrets);
  return record;
}

function checkResult(result: Partial<LogRecord> | undefined): void {
  onRejection(result, () => {});
  const isRecord =
    typeof result?.level === 'string' &&
    typeof result.msg === 'string' &&
    Number.isFinite(result.time) &&
    typeof result.fields === 'object' &&
    result.fields !== null;
  if (!isRecord) throw new TypeError('it must return a record, or null');
}
