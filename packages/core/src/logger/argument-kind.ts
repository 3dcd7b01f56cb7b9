import { isError } from '../support/is-error.ts';
import { isPlainObject } from '../support/json.ts';

/** What an argument of a log call becomes, if it is not text. */
export function kindOf(arg: unknown): 'fields' | 'error' | 'other' {
  try {
    if (isPlainObject(arg)) return 'fields';
    return isError(arg) ? 'error' : 'other';
  } catch {
    // A proxy can throw at the mere question.
    return 'other';
  }
}
