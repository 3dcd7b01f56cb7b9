import { setImmediate } from 'node:timers';
import { guard, type Reporter } from '../support/guard.ts';
import { shared } from '../support/shared.ts';
import { writeWaiting } from './sink/batched-sink.ts';
import { finishAtExit, isExiting, isLoopIdle } from './sink/lifecycle.ts';

/*
 * A line that waits for the end of the turn need not be made before then. Making those of many
 * requests in a row takes far less time than making each between two calls to the kernel, as the
 * code stays in the processor's caches. Anything that could tell the difference calls `finishDrafts`
 * first: another record, a flush, the exit, or a change of settings.
 */

/** A record that is decided on, but not yet filtered or written. */
export interface Draft {
  readonly owner: Reporter;
  /** The size of its request's bodies, or `undefined` if it cannot wait. */
  readonly bytes: number | undefined;
  finish(): void;
}

/** A draft keeps its request alive. With more than this, collecting garbage costs what the wait saves. */
const MAX_BYTES = 262_144;
const BYTES_BESIDE_BODIES = 3072;

const queue = shared('drafts', () => ({
  drafts: [] as Draft[],
  bytes: 0,
  /** The index of the next one to finish. It is 0 unless that is under way. */
  next: 0,
  isScheduled: false,
}));

const atExit = {
  beforeExit(): void {
    queue.isScheduled = false;
    finishRest();
  },
};

export function addDraft(draft: Draft): void {
  if (draft.bytes === undefined) {
    finishDrafts();
    draft.finish();
    return;
  }
  const mayWait = queue.isScheduled || schedule(draft.owner);
  queue.drafts.push(draft);
  queue.bytes += BYTES_BESIDE_BODIES + draft.bytes;
  if (queue.bytes >= MAX_BYTES || !mayWait) guard(draft.owner, finishDrafts);
}

/** Says whether the turn will come to an end, which it does not at the exit. */
function schedule(reporter: Reporter): boolean {
  if (isExiting() || isLoopIdle()) return false;
  finishAtExit(atExit);
  setImmediate(() => {
    queue.isScheduled = false;
    guard(reporter, endTurn);
  });
  queue.isScheduled = true;
  return true;
}

/** Finishes the drafts of all loggers, in order. A draft's own line goes ahead of the rest. */
export function finishDrafts(): void {
  if (queue.drafts.length > 0 && queue.next === 0) finishRest();
}

function finishRest(): void {
  const { drafts } = queue;
  while (queue.next < drafts.length) {
    const draft = drafts[queue.next++] as Draft;
    guard(draft.owner, draft.finish);
  }
  queue.drafts = [];
  queue.bytes = 0;
  queue.next = 0;
}

function endTurn(): void {
  finishDrafts();
  writeWaiting();
}
