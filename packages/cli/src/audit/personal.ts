import { PERSONAL_KINDS, patterns, Secrets } from '@logjam/core/command';
import { namesId } from './generated.ts';

/** The audit tells an IBAN from other bank accounts. */
const KINDS = [...PERSONAL_KINDS, 'iban'] as const;
export type PersonalKind = (typeof KINDS)[number];

/** A pseudonym that no key will ever give, but for its last digit: the index of a kind. */
const LABEL_START = `hmac:${'f'.repeat(15)}`;
const IBAN_START = /^[A-Z]{2}\d\d/i;
const NORTH_AMERICAN = /^[\d(].*[ .-]\d{4}$/;
const PHONES = new RegExp(patterns.phone, 'g');

/** `redact: { personal: true }`, but with a label of its kind in place of each value. */
export const labelling: Secrets = new Secrets({
  ...{ keys: [], values: [], patterns: [], keep: [], defaults: true },
  personal: {
    standIn(value, kind) {
      const isIban = kind === 'bank_account' && IBAN_START.test(value);
      return LABEL_START + KINDS.indexOf(isIban ? 'iban' : kind);
    },
  },
});

export function isPersonal(kind: string): boolean {
  return KINDS.some((one) => one === kind);
}

/** The kinds of personal data that `labelling` has found in a text. */
export function kindsIn(labelled: unknown): PersonalKind[] {
  if (typeof labelled !== 'string') return [];
  const [, ...rests] = labelled.split(LABEL_START);
  return rests.flatMap((rest) => KINDS[Number(rest[0])] ?? []);
}

/** A number such as `415-226-9083` may be an order's, so it takes `patterns.phone` to hide it. */
export function hasBarePhone(text: string, name: string): boolean {
  const matches = /\d[ .-]\d{4}/.test(text) && !namesId(name) ? text.match(PHONES) : null;
  return matches?.some((match) => NORTH_AMERICAN.test(match)) ?? false;
}
