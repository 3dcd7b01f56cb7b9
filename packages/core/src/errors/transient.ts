import { chainOf } from './chain.ts';
import { read } from './read.ts';

const NETWORK_FAULTS: ReadonlySet<unknown> = new Set([
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  'EPIPE',
  'ETIMEDOUT',
  'UND_ERR_BODY_TIMEOUT',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_HEADERS_TIMEOUT',
  'UND_ERR_SOCKET',
]);

/**
 * Whether another attempt may succeed. The outermost error that can tell decides: by its
 * `transient` flag, or by being a timeout or a lost connection. Anything else is not transient.
 *
 * @example
 * await send(mail).catch((error) => (isTransient(error) ? queue.retry(mail) : queue.fail(mail)));
 */
export function isTransient(error: unknown): boolean {
  for (const link of chainOf(error)) {
    const transient = read(link, 'transient');
    if (typeof transient === 'boolean') return transient;
    if (NETWORK_FAULTS.has(read(link, 'code'))) return true;
    if (read(link, 'name') === 'TimeoutError') return true;
  }
  return false;
}
