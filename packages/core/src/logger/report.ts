import { writeSync } from 'node:fs';
import { serializeError } from '../errors/logged/serialize.ts';
import { isPatched, standardSink } from '../output/sink/standard-streams.ts';
import { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { onRejection } from '../support/callbacks.ts';
import { escapeControls } from '../support/controls.ts';
import { failure } from '../support/failure.ts';
import { isError } from '../support/is-error.ts';

const WINDOW_MS = 60_000;
const LINES_PER_WINDOW = 10;

const shown = new Set<string>();
let windowStart = Number.NEGATIVE_INFINITY;
let suppressed = 0;
let insideHandler = false;

/** Gives a failure to `onError`. It goes to stderr if there is none, or if that is what failed. */
export function deliverFailure(
  thrown: unknown,
  onError: ((error: Error) => void) | undefined,
  secrets: Secrets,
): void {
  if (onError === undefined || insideHandler) {
    print(thrown, secrets);
    return;
  }
  insideHandler = true;
  try {
    const result = onError(isError(thrown) ? thrown : failure('logging failed', thrown));
    onRejection(result, () => print(thrown, secrets));
  } catch {
    print(thrown, secrets);
  } finally {
    insideHandler = false;
  }
}

function print(thrown: unknown, secrets: Secrets): void {
  try {
    const { message, cause } = serializeError(thrown, new Redaction(secrets));
    const text = message.replace(/^logjam: /, '') + (cause ? `: ${cause.message}` : '');
    if (Date.now() - windowStart >= WINDOW_MS) {
      windowStart = Date.now();
      shown.clear();
    }
    if (shown.has(text) || shown.size >= LINES_PER_WINDOW) {
      suppressed++;
      return;
    }
    shown.add(text);
    const note = suppressed > 0 ? ` (${suppressed} earlier failures not shown)` : '';
    suppressed = 0;
    writeToStderr(`logjam: ${escapeControls(text)}${note}\n`);
  } catch {
    // With stderr gone, there is nobody left to tell.
  }
}

/** Never by `process.stderr.write` itself, which raises a closed pipe as an uncaught exception. */
function writeToStderr(line: string): void {
  const ignore = (): void => {};
  const sink = isPatched(process.stderr) ? standardSink('stderr', ignore) : undefined;
  if (sink === undefined) writeSync(2, line);
  sink?.write(line, ignore);
  sink?.writeNow?.();
}
