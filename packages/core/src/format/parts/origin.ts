import { hostname } from 'node:os';
import type { LogRecord } from '../record.ts';

/** The process that made a record. */
export interface Origin {
  readonly pid: number;
  readonly hostname: string;
}

/** A record that was read back from a log, and so comes from another process. */
export interface StoredRecord extends LogRecord {
  readonly origin?: Origin;
}

export function ownHostname(): string {
  try {
    return hostname();
  } catch {
    // Deno tells it only under `--allow-sys`.
    return 'localhost';
  }
}

export function originReader(host: string = ownHostname()): (record: StoredRecord) => Origin {
  const own = { pid: process.pid, hostname: host };
  return (record) => record.origin ?? own;
}
