import { type LogRecord, spareKey } from '../record.ts';

const HEADER_KEYS = new Set(['level', 'time', 'pid', 'hostname', 'msg', 'name']);

export function mayBeInHeader(key: string): boolean {
  return HEADER_KEYS.has(key);
}

/** The key that a field is written under, beside the keys that every record starts with. */
export function keyBesideHeader(record: LogRecord, key: string): string {
  const isTaken = key === 'name' ? record.name !== undefined : HEADER_KEYS.has(key);
  return isTaken ? spareKey(record.fields, key) : key;
}
