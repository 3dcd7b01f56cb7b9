import { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { refuseAsync, synchronous } from '../support/callbacks.ts';
import { nodeCrypto } from '../support/lazy.ts';
import { check, checkOptional, checkOptions } from '../support/validate.ts';
import type { Heads } from './facts.ts';
import type { IdOptions } from './options.ts';

export interface IdPolicy {
  readonly header: string;
  /** The response header to send the id in, if any. */
  readonly echoHeader: string | undefined;
  /** `undefined` if any id will do. Throws only if `generate` does, or gives an id that is not safe. */
  idOf(heads: Heads, secrets: Secrets): string | undefined;
}

// Node joins repeated headers with ", ", so they fail this test too.
const SAFE_ID = /^[\w.:=+/@|-]{1,128}(?:;[\w.:=+/@|-]{1,128}){0,7}$/;
/** Google's load balancer ends its id in a long number, which now and then passes for a card's. */
const GOOGLE_TRACE = /^[\da-f]{32}\/\d{1,20}(?:;o=\d)?$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export function compileIdPolicy(options: IdOptions<unknown> = {}): IdPolicy {
  checkOptions(options, ['header', 'trust', 'echo', 'generate'], 'id');
  const { header = 'x-request-id', trust = true, echo = true, generate } = options;
  check(
    typeof header === 'string' && HEADER_NAME.test(header),
    'id.header',
    "a header's name",
    header,
  );
  checkOptional(trust, 'boolean', 'id.trust');
  checkOptional(echo, 'boolean', 'id.echo');
  checkOptional(generate, 'function', 'id.generate');
  refuseAsync(generate, 'id.generate');
  const name = header.toLowerCase();

  return {
    header: name,
    echoHeader: echo ? name : undefined,
    idOf({ headers, request }, secrets) {
      const given = trust ? headers[name] : undefined;
      if (typeof given === 'string' && SAFE_ID.test(given)) {
        // An id is logged as it is, so one that looks like a secret is not taken.
        if (GOOGLE_TRACE.test(given) || new Redaction(secrets).show(given) === given) return given;
      }
      if (!generate) return undefined;
      const made: unknown = synchronous(generate(request), 'id.generate');
      const id = typeof made === 'number' ? String(made) : made;
      check(
        typeof id === 'string' && SAFE_ID.test(id),
        'the result of id.generate',
        'at most 128 safe characters',
        id,
      );
      return id;
    },
  };
}

let spareIds: string[] = [];

/** Made many at a time. Each comes in twenty pieces, and `join` puts those together in one go. */
export function newId(): string {
  if (spareIds.length === 0)
    spareIds = Array.from({ length: 64 }, () => nodeCrypto().randomUUID())
      .join()
      .split(',');
  return spareIds.pop() as string;
}
