import { createReadStream, createWriteStream, fstatSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type LogFile, STANDARD_INPUT } from './files.ts';

/** `npx` passes a signal on, so one Ctrl-C arrives twice. */
const SAME_PRESS_MS = 30;
const INTERRUPTED = 130;

/**
 * Ctrl-C reaches every program of a pipeline. The app in front then writes its last lines and ends,
 * so the command reads on to the end of the pipe. A second Ctrl-C ends it.
 */
export function outliveProducer(sources: readonly LogFile[], isFollowing: boolean): void {
  const isEndless = isFollowing && sources.some(({ isLive }) => isLive);
  if (isEndless || !sources.some(({ path }) => path === STANDARD_INPUT)) return;
  const input = fstatSync(0);
  if (!input.isFIFO() && !input.isSocket()) return;
  let first: number | undefined;
  process.on('SIGINT', () => {
    first ??= performance.now();
    if (performance.now() - first > SAME_PRESS_MS) process.exit(INTERRUPTED);
  });
}

/** Copies each pipe into a file that only this user can read, so that it can be read twice. */
export async function asFiles(sources: readonly LogFile[]): Promise<LogFile[]> {
  const files: LogFile[] = [];
  for (const source of sources) {
    if (source.size !== undefined) {
      files.push(source);
      continue;
    }
    const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    // Left alone, these would end the process with no `exit` event.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
      if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(INTERRUPTED));
    const copy = createWriteStream(join(folder, 'input'));
    await pipeline(
      source.path === STANDARD_INPUT ? process.stdin : createReadStream(source.path),
      copy,
    );
    files.push({ path: String(copy.path), size: copy.bytesWritten, isLive: false });
  }
  return files;
}
