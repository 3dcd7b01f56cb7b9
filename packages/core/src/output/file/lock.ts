import { closeSync, openSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { read } from '../../support/read.ts';
import { blockUntil } from '../sink/lifecycle.ts';

/** A lock is held for a rename and a write. After this long, its holder is taken to have died. */
const ABANDONED_MS = 1000;

/** Makes an empty file, and says whether it was the first to. Of many processes, only one is. */
export function claim(path: string): boolean {
  try {
    closeSync(openSync(path, 'wx'));
    return true;
  } catch (error) {
    if (read(error, 'code') === 'EEXIST') return false;
    throw error;
  }
}

/** Waits for this process's turn at `app.log`, which lasts until the result is called. */
export function lock(file: string): () => void {
  const path = join(dirname(file), `.${basename(file)}.lock`);
  const unlock = (): void => rmSync(path, { force: true });
  while (!blockUntil(() => claim(path), ABANDONED_MS)) unlock();
  return unlock;
}
