import { attempt } from '../redact/budget.ts';
import { hidesGenerated, hidesText } from '../redact/keys/kinds.ts';
import { rowFor } from '../redact/personal/personal.ts';
import { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { lazy } from '../support/lazy.ts';
import { ALL_VALUES } from './graphql.ts';
import type { Message } from './messages.ts';
import { type Context, IN_ANSWER, type Protocol } from './protocol.ts';
import { PROTOCOLS } from './protocols.ts';

/** What the messages of one request ask for. */
export interface Calls {
  readonly protocol: Protocol;
  /** They are distinct, and not redacted yet. */
  readonly names: readonly string[];
  /** Matches the keys whose secrets only the protocol can tell. */
  readonly secretKeys: RegExp | undefined;
}

const MAX_SECRET_KEYS = 32;
const requestKeys = (): string => PROTOCOLS.flatMap((protocol) => protocol.requestKeys).join('|');
/** Text that matches neither of these holds no call, and need not be parsed. */
export const callInJson: () => RegExp = lazy(() => new RegExp(`"(?:${requestKeys()})"`));
export const callInParameters: () => RegExp = lazy(
  () => new RegExp(`(?:^|[?&])(?:${requestKeys()})=`),
);

/** Reads messages by the first protocol of the table that knows any of them. */
export function callsIn(
  messages: readonly Message[],
  cut: boolean,
  secrets: Secrets,
): Calls | undefined {
  const context = { cut, wouldHide: hidingTest(new Redaction(secrets)) };
  for (const protocol of PROTOCOLS) {
    const calls = messages.flatMap((message) => protocol.read(message, context) ?? []);
    if (calls.length === 0) continue;
    const names = [...new Set(calls.flatMap(({ name }) => name ?? []))];
    const keys = [...new Set(calls.flatMap(({ secretKeys = [] }) => secretKeys))];
    return { protocol, names, secretKeys: keys.length > 0 ? patternFor(keys) : undefined };
  }
  return undefined;
}

/** Once the budget has run out, every variable and alias is taken for a secret. */
function hidingTest(redaction: Redaction): Context['wouldHide'] {
  const { personal } = redaction.secrets;
  const isPersonal = (key: string, value: unknown): boolean => {
    const kind = personal && rowFor(personal.rowsOf(key), String(value))?.kind;
    // An email is found under any key, and so keeps its pseudonym.
    return kind !== undefined && kind !== 'email' && personal?.hides(kind) === true;
  };
  const mayHide = (key: string): boolean =>
    hidesGenerated(redaction.kindOf(key)) || Boolean(personal?.rowsOf(key));
  const test: Context['wouldHide'] = (key, sentAs, value) => {
    redaction.budget.charge('match');
    if (key === sentAs || redaction.kindOf(sentAs) === 'secret') return false;
    if (value === IN_ANSWER && mayHide(key)) return true;
    const isScalar = typeof value === 'string' || typeof value === 'number';
    if (isScalar && isPersonal(key, value) && !isPersonal(sentAs, value)) return true;
    return hidesText(redaction.kindOf(key));
  };
  return (...args) => attempt(() => test(...args)) ?? true;
}

/** The keys are single words. With a `$`, one is a declaration, which may have a default value. */
export function patternFor(keys: readonly string[]): RegExp {
  return new RegExp(`^\\$?(?:${(keys.length > MAX_SECRET_KEYS ? ALL_VALUES : keys).join('|')})$`);
}
