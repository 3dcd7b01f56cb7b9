import { resolve } from 'node:path';
import { failure, type Report } from '../../support/failure.ts';
import { check, checkOptional, checkOptions } from '../../support/validate.ts';
import { BatchedSink } from '../sink/batched-sink.ts';
import { forget } from '../sink/lifecycle.ts';
import { LogFile } from './log-file.ts';
import { checkRotateOptions, type RotateOptions, Rotation } from './rotation.ts';

export interface FileOptions {
  /**
   * The path. Missing folders are made.
   *
   * Each write first checks the path, and opens it anew if the file was deleted, moved or replaced.
   * If the file ends in half a line, the next record starts a new one, provided that the process
   * may read the file. Neither applies to a pipe or a device.
   */
  file: string;
  /** `false` empties the file at start-up. Default: `true`. */
  append?: boolean | undefined;
  /** The permissions of new files, such as `0o600`. */
  mode?: number | undefined;
  rotate?: RotateOptions | undefined;
}

export function checkFileOptions(options: FileOptions, where: string): void {
  checkOptions(options, ['file', 'append', 'mode', 'rotate'], where);
  const { file, append, mode = 0, rotate } = options;
  check(typeof file === 'string' && file !== '', `${where}.file`, 'a path', file);
  checkOptional(append, 'boolean', `${where}.append`);
  check(Number.isInteger(mode) && mode >= 0, `${where}.mode`, 'a number such as 0o600', mode);
  if (rotate !== undefined) checkRotateOptions(rotate, `${where}.rotate`);
}

export class FileSink extends BatchedSink {
  readonly #file: LogFile;
  readonly #rotation: Rotation | undefined;
  #closing: Promise<void> | undefined;

  /** Opens the file now, so that a bad path throws at start-up. */
  constructor({ file: path, append = true, mode, rotate }: FileOptions, report: Report) {
    const opened = new LogFile(resolve(path), append, mode);
    const rotation = rotate && new Rotation(opened, rotate, report);
    super(rotation ?? opened, opened.path, report);
    this.#file = opened;
    this.#rotation = rotation;
  }

  override write(line: string, report: Report): void {
    if (this.#closing === undefined) super.write(line, report);
    else report(failure(`dropped a record, because ${this.#file.path} was closed`));
  }

  override flush(): Promise<void> | undefined {
    return this.#closing ?? super.flush();
  }

  reopen(report: Report): void {
    if (this.#closing !== undefined) return;
    this.writeNow();
    try {
      this.#file.reopen();
    } catch (error) {
      report(failure(`cannot reopen ${this.#file.path}`, error));
    }
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    await super.flush();
    forget(this);
    this.abandonBacklog();
    try {
      this.#file.close();
    } catch (error) {
      this.losses.failed(error);
    }
    await this.#rotation?.archives.tidied;
  }
}
