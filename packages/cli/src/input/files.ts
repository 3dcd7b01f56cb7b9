import { accessSync, constants, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { editDistance } from '@logjam/core/command';
import { SUBCOMMANDS } from '../usage/options.ts';
import { Refusal, reasonOf } from '../usage/refusal.ts';

export const STANDARD_INPUT = '-';

export interface LogFile {
  readonly path: string;
  /** Nothing for a pipe. */
  readonly size: number | undefined;
  /** It is a plain file, and the newest of its log, so it may still grow. */
  readonly isLive: boolean;
}

/** Where a file stands among the rotations of one log. */
export interface Rotation {
  /** The path of the log's live file. */
  readonly log: string;
  /** logjam's own `app.2026-03-01T23-59-58-120Z.log`, or logrotate's `app.log-20260301`. */
  readonly date: string | undefined;
  /** `app.log.2`, which is older than `app.log.1`. */
  readonly number: number;
}

const DATE = /[.-](\d{4}-?\d\d-?\d\d(?:[T-][\dZ-]{2,13})?)(?=\.[A-Za-z]|$)/;
const NUMBER = /\.(\d{1,4})$/;

export function rotationOf(path: string): Rotation {
  const name = basename(path).replace(/\.gz$/, '');
  return {
    log: join(dirname(path), name.replace(DATE, '').replace(NUMBER, '')),
    date: DATE.exec(name)?.[1],
    number: Number(NUMBER.exec(name)?.[1] ?? -1),
  };
}

/**
 * The files in the order given, but for the rotations of one log, which go oldest first so that
 * an exchange that spans two of them is whole. All are checked before any is read.
 */
export function findSources(paths: readonly string[]): LogFile[] {
  if (paths.length === 0 && process.stdin.isTTY)
    throw new Refusal('name a log file, or pipe one in. See logjam --help.');
  const logs = new Map<string, (Rotation & { path: string })[]>();
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const rotation = rotationOf(path);
    logs.set(rotation.log, [...(logs.get(rotation.log) ?? []), { ...rotation, path }]);
  }
  return [...logs.values()].flatMap((files) =>
    files.sort(oldestFirst).map(({ path }, place) => {
      const size = path === STANDARD_INPUT ? undefined : sizeOf(path);
      const isNewest = place === files.length - 1;
      return { path, size, isLive: isNewest && size !== undefined && !path.endsWith('.gz') };
    }),
  );
}

export function oldestFirst(a: Rotation, b: Rotation): number {
  // A tilde comes after every digit, so a file with no date is the newest.
  const [first, second] = [a.date ?? '~', b.date ?? '~'];
  return first === second ? b.number - a.number : first < second ? -1 : 1;
}

function sizeOf(path: string): number | undefined {
  try {
    accessSync(path, constants.R_OK);
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('it is a folder');
    return stats.isFile() ? stats.size : undefined;
  } catch (error) {
    const call = Object(error).code === 'ENOENT' ? callMeantBy(path) : undefined;
    const guess = call ? ` Did you mean logjam ${call}?` : '';
    throw new Refusal(`cannot read ${path}: ${reasonOf(error)}.${guess}`);
  }
}

/** A file that is not there may be a subcommand with a slip in it. */
function callMeantBy(word: string): string | undefined {
  if (word === 'help' || word === 'version') return `--${word}`;
  return SUBCOMMANDS.find((name) => editDistance(word.toLowerCase(), name) <= name.length / 2.5);
}
