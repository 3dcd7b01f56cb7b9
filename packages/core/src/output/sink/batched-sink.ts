import { setImmediate, setTimeout } from 'node:timers';
import type { Report } from '../../support/failure.ts';
import { guard } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import { shared } from '../../support/shared.ts';
import { finishAtExit, isExiting, isLoopIdle, persist, persistBlocking } from './lifecycle.ts';
import { type Device, Losses, MAX_QUEUE_BYTES, type Sink } from './sink.ts';

const BATCH_LENGTH = 64 * 1024;
const SCRATCH_BYTES = 3 * BATCH_LENGTH;
const MAX_RETRY_MS = 250;

/** The sinks of all loggers that hold lines for the end of the turn, the oldest first. */
const waiting = shared('waitingSinks', (): BatchedSink[] => []);

/** Writes every line that waits for the end of the turn, in case that never comes. */
export function writeWaiting(): void {
  while (waiting.length > 0) waiting.shift()?.writeNow();
}

/**
 * Gathers lines into one synchronous write, until the turn of the event loop ends or it is told to
 * write. With no write ever in flight, the exit knows exactly what is left. What the device refuses
 * waits in a backlog.
 *
 * sonic-boom cannot do this for a full pipe. Asynchronous, it loses the write in flight at exit;
 * synchronous, it sleeps until the reader moves; told not to sleep, its flush repeats lines.
 */
export class BatchedSink implements Sink {
  readonly losses: Losses;
  readonly #device: Device;
  /** Bytes that wait for the device, in order. A line that was written in part resumes there. */
  readonly #backlog: Buffer[] = [];
  readonly #scratch = Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  #backlogBytes = 0;
  #bytesWritten = 0;
  #batch = '';
  #isScheduled = false;
  #isWriting = false;
  #hasGivenUp = false;
  /** How much had been written when `writeBlocking` last waited in vain. */
  #stalledAt: number | undefined;
  #retryMs = 1;

  constructor(device: Device, label: string, report: Report) {
    this.#device = device;
    this.losses = new Losses(label, report);
    finishAtExit(this);
  }

  write(line: string, report: Report): void {
    this.losses.report = report;
    if (this.#backlogBytes >= MAX_QUEUE_BYTES) {
      this.losses.overflowed(line);
      return;
    }
    this.#batch += line;
    if (!waiting.includes(this)) waiting.push(this);
    if (this.#batch.length >= BATCH_LENGTH) this.writeNow();
    // Behind a backlog it has not left, and must count towards the bound.
    if (this.#batch.length >= BATCH_LENGTH) this.#queueBatch();
    if (!this.#isScheduled) this.#schedule();
  }

  flush(): Promise<void> | undefined {
    return this.writeNow() === undefined ? undefined : persist(this.writeNow);
  }

  /** Writes what the device will take. If waiting could help the rest, it gives the progress so far. */
  readonly writeNow = (): number | undefined => {
    // An `onError` that logs comes back here in the middle of a write.
    if (this.#isWriting) return undefined;
    this.#isWriting = true;
    try {
      this.#drain();
      if (this.#backlogBytes > 0) return this.#bytesWritten;
      this.losses.recovered();
    } catch (error) {
      const code = read(error, 'code');
      if (code === 'EAGAIN' || code === 'EBUSY') return this.#bytesWritten;
      this.losses.failed(error);
    } finally {
      this.#isWriting = false;
    }
    return undefined;
  };

  /** After one wait in vain, it does not wait again until the reader has moved. */
  writeBlocking(): void {
    let progress = this.writeNow();
    if (progress === undefined || progress === this.#stalledAt) return;
    persistBlocking(() => {
      progress = this.writeNow();
      // Progress is not passed on, so that a slow reader cannot stretch the wait.
      return progress === undefined ? undefined : 0;
    });
    this.#stalledAt = progress;
  }

  beforeExit(): void {
    if (this.#isWriting) return;
    if (this.#hasGivenUp) this.writeNow();
    else persistBlocking(this.writeNow);
    this.#hasGivenUp = this.#backlogBytes > 0;
    this.#isScheduled = false;
    this.abandonBacklog();
    // The count may have been logged to this very sink.
    if (this.#batch !== '') this.writeNow();
  }

  /** The batch goes on growing behind a backlog, which so never becomes a long list of lines. */
  #drain(): void {
    if (!this.#writeBacklog() || this.#batch === '') return;
    // Most batches leave at once, and making a buffer for each costs as much as encoding it.
    const size =
      this.#batch.length < SCRATCH_BYTES ? this.#scratch.write(this.#batch) : SCRATCH_BYTES;
    // With room left for any character, none was left out.
    const isLent = size <= SCRATCH_BYTES - 4;
    this.#queueBatch(isLent ? this.#scratch.subarray(0, size) : undefined);
    try {
      this.#writeBacklog();
    } finally {
      const rest = this.#backlog[0];
      if (isLent && rest) this.#backlog[0] = Buffer.from(rest);
    }
  }

  #queueBatch(chunk: Buffer = Buffer.from(this.#batch)): void {
    this.#batch = '';
    this.#backlog.push(chunk);
    this.#backlogBytes += chunk.length;
  }

  /** Says whether the device took all of it. */
  #writeBacklog(): boolean {
    const backlog = this.#backlog;
    for (let chunk = backlog[0]; chunk !== undefined; chunk = backlog[0]) {
      const taken = this.#device.write(chunk);
      if (taken === 0) return false;
      this.#backlogBytes -= taken;
      this.#bytesWritten += taken;
      if (taken === chunk.length) backlog.shift();
      else backlog[0] = chunk.subarray(taken);
    }
    return true;
  }

  /** What the device would not take is counted as lost. */
  abandonBacklog(): void {
    if (this.#backlogBytes > 0) this.#queueBatch();
    this.#backlogBytes = 0;
    for (const chunk of this.#backlog.splice(0)) this.losses.lost(chunk);
    this.losses.reportCount();
  }

  #schedule(): void {
    if (isExiting()) this.beforeExit();
    else if (isLoopIdle()) this.#onTurn();
    else {
      this.#isScheduled = true;
      setImmediate(this.#onTurn);
    }
  }

  readonly #onTurn = (): void => guard(this.losses, () => this.#takeTurn());

  #takeTurn(): void {
    const before = this.#bytesWritten;
    this.#isScheduled = false;
    if (waiting.includes(this)) writeWaiting();
    else this.writeNow();
    if (this.#backlogBytes === 0 || this.#isScheduled) return;
    const isStuck = this.#bytesWritten === before;
    this.#retryMs = isStuck ? Math.min(this.#retryMs * 2, MAX_RETRY_MS) : 1;
    this.#isScheduled = true;
    // The exit writes what is left, so this need not keep the process alive.
    setTimeout(this.#onTurn, this.#retryMs).unref();
  }
}
