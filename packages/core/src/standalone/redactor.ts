import { defaultSource } from '../logger/default-logger.ts';
import { inScope, type Scope, scopes, scopesOfErrors } from '../logger/source.ts';
import type { HiddenValues } from '../redact/echoes/hidden-values.ts';
import { Cursor, NO_RULES } from '../redact/engine/cursor.ts';
import { withheld } from '../redact/markers.ts';
import { Redaction } from '../redact/redaction.ts';
import { compileRules, type Rule } from '../redact/rules.ts';
import {
  checkRedactOptions,
  defaultSecrets,
  type RedactOptions,
  type Secrets,
} from '../redact/secrets.ts';
import { isObject, read } from '../support/read.ts';
import { checkOptions } from '../support/validate.ts';
import { Copy } from './copy.ts';
import { filterLine, standIn } from './line.ts';

/** What a redactor hides beside the defaults. */
export interface RedactorOptions extends RedactOptions {
  /** Rules as `registerFilter` takes them for JSON. `$` is the value that the redactor is given. */
  rules?: readonly Rule[];
}

const OPTIONS = ['keys', 'values', 'patterns', 'keep', 'defaults', 'personal', 'rules'];
const FAILED = withheld('it could not be redacted');

/**
 * A redacted copy of any value, by the options of `configure`. Inside a request it also hides what
 * that request has hidden, as it does anywhere for an error that a request has thrown. It never throws,
 * and never changes the value. `hint` is the one that Sentry passes.
 *
 * The copy keeps its types, except that whatever is hidden becomes a string.
 *
 * @example
 * Sentry.init({ beforeSend: redact });
 */
export function redact<Value>(value: Value, hint?: unknown): Value {
  return copy(value, hint, NO_RULES);
}

/**
 * `redact` for one line of JSON or text. JSON stays valid and keeps its digits, and the line keeps
 * its ending.
 *
 * @example
 * const logger = pino({ hooks: { streamWrite: redactLine } });
 */
export function redactLine(line: string): string {
  if (typeof line !== 'string') return redact(line);
  const content = line.trimEnd();
  const ending = line.slice(content.length);
  try {
    return filterLine(content, new Redaction(currentSecrets()), currentEchoes()) + ending;
  } catch {
    return standIn(content, FAILED) + ending;
  }
}

/**
 * Makes a function like `redact` that has its own options in place of those of `configure`. A bad
 * option throws here.
 *
 * @example
 * const forExport = createRedactor({ keys: ['dob'], rules: [['$..notes', 'truncate', 20]] });
 */
export function createRedactor(options: RedactorOptions = {}): typeof redact {
  checkOptions(options, OPTIONS, 'createRedactor options');
  const { rules = [], ...lists } = options;
  checkRedactOptions(lists, 'createRedactor options');
  const secrets = defaultSecrets.extend(lists);
  const root = Cursor.root([compileRules(rules, 'createRedactor options.rules')]);
  return (value, hint) => copy(value, hint, root, secrets);
}

function copy<Value>(value: Value, hint: unknown, rules: Cursor, secrets?: Secrets): Value {
  try {
    return inScope(scopeFor(value, hint), () => {
      const redaction = new Redaction(secrets ?? currentSecrets());
      return new Copy(redaction, currentEchoes()).of(value, rules) as Value;
    });
  } catch {
    return FAILED as Value;
  }
}

/** Sentry's own middleware catches an error outside logjam's, where the request's context has ended. */
function scopeFor(value: unknown, hint: unknown): Scope | undefined {
  const current = scopes.getStore();
  if (current?.owner) return current;
  const thrown = read(hint, 'originalException') ?? value;
  return (isObject(thrown) && scopesOfErrors.get(thrown)) || current;
}

/** Those that a call to `log` would have here. */
function currentSecrets(): Secrets {
  return defaultSource.active.secrets;
}

function currentEchoes(): HiddenValues | undefined {
  const hidden = scopes.getStore()?.owner?.hiddenValues();
  return hidden?.isEmpty ? undefined : hidden;
}
