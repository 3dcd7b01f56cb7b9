import { type JsonValue, RawJson } from '../support/json.ts';
import { OVER_BUDGET } from './budget.ts';
import { possibleCredentials } from './echoes/containers.ts';
import { MASKED, REDACTED, TRUNCATED } from './markers.ts';
import type { Rows } from './personal/keys.ts';
import { hmacOf } from './personal/pseudonym.ts';
import type { Redaction } from './redaction.ts';

/** What an action works on. An object or array comes as its filtered JSON text. */
export interface Value {
  readonly type: 'string' | 'number' | 'boolean' | 'null' | 'container';
  readonly text: string;
  /** The body ended inside this value. */
  readonly cut: boolean;
}

/** Text or JSON to show in a value's place, or `undefined` if the action leaves it alone. */
export type Replacement = string | RawJson | undefined;

export function textOf(replacement: string | RawJson): string {
  return typeof replacement === 'string' ? replacement : replacement.text;
}

export interface Action {
  /** Where rules overlap, the action that hides more goes first. */
  readonly hides: number;
  /** Every string but the empty one gives `[REDACTED]`, so there is no need to read it. */
  readonly redactsText?: boolean | undefined;
  /** It leaves a whole value of fewer characters alone, so there is no need to read that. */
  readonly leastLength?: number;
  apply(value: Value, redaction: Redaction): Replacement;
}

// Between two ranks there is room for `1 / (n + 2)`, so that showing less ranks higher.
const HIDES = {
  truncate: 0,
  custom: 1,
  personal: 1.5,
  partialMask: 2,
  cookies: 3,
  hash: 4,
  mask: 5,
  redact: 6,
  prune: 7,
};

/** Has the exchange remember a value that an action is hiding. */
function remember({ type, text }: Value, { hidden }: Redaction): void {
  hidden?.[type === 'container' ? 'addValuesIn' : 'add'](text);
}

/** Removing a key is up to the body type. Where it cannot, as at the root, the value is redacted. */
export const prune: Action = {
  hides: HIDES.prune,
  apply(value, redaction) {
    remember(value, redaction);
    return REDACTED;
  },
};

export const redact: Action = {
  hides: HIDES.redact,
  redactsText: true,
  apply(value, redaction) {
    const { type, text, cut } = value;
    if (type === 'null' || (type === 'string' && text === '' && !cut)) return undefined;
    remember(value, redaction);
    return REDACTED;
  },
};

/** `redact` for what the defaults hide. A rule may be for a whole object, and a default is for its secret. */
export const redactCredential: Action = {
  ...redact,
  apply(value, redaction) {
    if (value.type !== 'container') return redact.apply(value, redaction);
    redaction.hidden?.addValuesIn(value.text, (members) =>
      possibleCredentials(members, (key) => redaction.kindOf(key)),
    );
    return REDACTED;
  },
};

/** Redacts all but the values that `isHarmless` accepts. */
export function redactUnless(isHarmless: (value: Value) => boolean): Action {
  return {
    hides: HIDES.redact,
    apply: (value, redaction) => (isHarmless(value) ? undefined : redact.apply(value, redaction)),
  };
}

export function cookies(kind: 'cookie' | 'set-cookie'): Action {
  return {
    hides: HIDES.cookies,
    apply: (value, redaction) => {
      if (value.type === 'string') return redaction.cookies(value.text, kind);
      return value.type === 'boolean' ? undefined : redact.apply(value, redaction);
    },
  };
}

export function mask(shown = 0): Action {
  return {
    hides: shown === 0 ? HIDES.mask : HIDES.partialMask + 1 / (shown + 2),
    apply(value, redaction) {
      const { type, text, cut } = value;
      remember(value, redaction);
      if (shown === 0 || cut || type === 'container') return MASKED;
      const tail = [...text.slice(-(4 * shown + 4))];
      return tail.length > 2 * shown ? MASKED + tail.slice(-shown).join('') : MASKED;
    },
  };
}

export function truncate(length: number): Action {
  return {
    hides: HIDES.truncate + 1 / (length + 2),
    apply({ type, text, cut }, redaction) {
      if (type === 'null' || type === 'boolean') return undefined;
      // Secrets go first: once cut in half, one could no longer be recognised.
      const safe = type === 'container' ? text : redaction.text(text, cut);
      const head = [...safe.slice(0, 2 * length)].slice(0, length).join('');
      return head.length < safe.length ? head + TRUNCATED : undefined;
    },
  };
}

export function hash(key: string | Uint8Array): Action {
  return {
    hides: HIDES.hash,
    apply(value, redaction) {
      const { type, text, cut } = value;
      if (type === 'null') return undefined;
      remember(value, redaction);
      return cut ? REDACTED : hmacOf(text, key);
    },
  };
}

/** Hides a value that fits one of these rows of personal data. Any other is passed on. */
export function personal(rows: Rows): Action {
  return {
    hides: HIDES.personal,
    apply({ type, text, cut }, redaction) {
      if (type !== 'string' && type !== 'number') return undefined;
      return redaction.secrets.personal?.filter(rows, text, cut, redaction);
    },
  };
}

export function custom(replace: (value: JsonValue) => unknown): Action {
  return {
    hides: HIDES.custom,
    apply({ type, text, cut }, redaction) {
      if (cut) return REDACTED;
      try {
        const result = replace(type === 'string' ? text : JSON.parse(text));
        if (typeof result === 'string') return redaction.text(result);
        if (result instanceof Promise) {
          result.catch(() => {});
          return REDACTED;
        }
        const json = JSON.stringify(result, (_, part: unknown) =>
          typeof part === 'string' ? redaction.text(part) : part,
        );
        return json === undefined ? REDACTED : new RawJson(json);
      } catch (thrown) {
        if (thrown === OVER_BUDGET) throw thrown;
        return REDACTED;
      }
    },
  };
}

/** One action for overlapping rules: of those that change the value, the one that hides most. */
export function strongest(candidates: readonly (Action | undefined)[]): Action | undefined {
  const actions = [...new Set(candidates)]
    .filter((action) => action !== undefined)
    .sort((a, b) => b.hides - a.hides);
  const [first] = actions;
  if (first === undefined || first === prune || actions.length === 1) return first;
  return {
    hides: first.hides,
    redactsText: first.redactsText,
    apply(value, redaction) {
      for (const action of actions) {
        const replacement = action.apply(value, redaction);
        if (replacement !== undefined) return replacement;
      }
      return undefined;
    },
  };
}

/** Whether the action may pass on the start or the whole of a value. */
export function showsContent(action: Action): boolean {
  return action.hides < HIDES.partialMask;
}
