import { STATUS_CODES } from 'node:http';

export function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status <= 599;
}

export function titleOf(status: number): string {
  return STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
}

/** `Retry-After` takes whole seconds. A delay that cannot be written as such gives no header. */
export function retryHeaders(seconds: unknown): Record<string, string> | undefined {
  if (typeof seconds !== 'number' || !Number.isSafeInteger(Math.ceil(seconds))) return undefined;
  return { 'retry-after': String(Math.max(0, Math.ceil(seconds))) };
}
