import { lazyPattern } from '../../support/lazy.ts';

const EMAIL = String.raw`(?<![\p{L}\p{N}._%+-])[\p{L}\p{N}._%+-]{1,64}@(?:[\p{L}\p{N}-]{1,63}\.){1,8}\p{L}{2,24}(?!\p{L})`;
const email = lazyPattern(EMAIL, 'u');

/**
 * Patterns for personal data, which is not hidden unless you ask.
 *
 * @example
 * app.use(logjam({ redact: { patterns: [patterns.email, patterns.phone, patterns.iban] } }));
 */
export const patterns: { readonly email: RegExp; readonly phone: RegExp; readonly iban: RegExp } =
  Object.freeze({
    get email() {
      return email();
    },
    /** International numbers that start with `+`, and North American ones with separators. */
    phone:
      /(?<![\w+])\+[1-9](?:[ .()-]{0,2}\d){7,14}(?!\d)|(?<![\w.-])(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}(?![\w-])/,
    iban: /\b[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){2}(?: ?[A-Z\d]{4}){0,5}(?: ?[A-Z\d]{1,3})?(?<=[A-Z\d ]{15})\b/,
  });

/** What a match of these patterns cannot do without, and what is far quicker to look for. */
const NEEDS = new Map([
  [EMAIL, /@/],
  [patterns.phone.source, /\+[1-9]|\d{3}[ .-]\d{4}/],
]);

export function neededBy({ source }: RegExp): RegExp | undefined {
  return NEEDS.get(source);
}
