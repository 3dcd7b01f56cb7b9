import fc from 'fast-check';

const SECRET_NAMES = ['password', 'api_key', 'Password', 'token', 'pwd', 'cvv', 'clientSecret'];
const SECRET = new RegExp(`^(?:${SECRET_NAMES.join('|')})$`, 'i');

/** Where `plant` puts a value. */
export const SLOT = '§';
/** A planted value is short and plain, so that only its name can get it hidden. */
const PLANTED = /zq\d+z/g;

/** Gives each slot a value of its own, so that any value in a log can be traced to its place. */
export function plant(text) {
  let count = 0;
  return text.replaceAll(SLOT, () => `zq${++count}z`);
}

export const plantedIn = (text) => text.match(PLANTED) ?? [];

/** The planted values that a parser's result holds under a secret name, at any depth. */
export function secretsIn(value, isSecret = false) {
  if (typeof value === 'string') return isSecret ? plantedIn(value) : [];
  return Object.entries(value ?? {}).flatMap(([name, member]) =>
    secretsIn(member, isSecret || SECRET.test(name)),
  );
}

export const one = fc.constantFrom;

/** Mostly `usual`. Many oddities at once would make most input invalid. */
export const mostly = (usual, ...odd) =>
  fc.oneof(
    { arbitrary: typeof usual === 'string' ? fc.constant(usual) : usual, weight: 4 },
    one(...odd),
  );

/** A template literal whose holes are arbitraries. */
export const text = (strings, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));

export const several = (item, minLength, maxLength, separator = '') =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));

export const secretName = one(...SECRET_NAMES);
export const plainName = one('a', 'user', 'note', 'id', 'name', 'type', 'items');
export const anyName = fc.oneof(secretName, plainName);

/** A planted value, at times with others behind characters at which a careless reader would stop. */
export const valueWith = (...odd) =>
  text`${mostly('', ...odd)}${fc.constant(SLOT)}${several(text`${one(...odd)}${one(SLOT, SLOT, '')}`, 0, 2)}`;

/** At times respells one character of a name, with one of `spellings`. */
export const respelled = (name, ...spellings) =>
  fc.tuple(name, fc.nat(99), mostly(one(String), ...spellings)).map(([whole, place, spell]) => {
    const at = place % (whole.length || 1);
    return whole && whole.slice(0, at) + spell(whole[at]) + whole.slice(at + 1);
  });

export const hex = (character) => character.charCodeAt(0).toString(16).padStart(2, '0');
export const percent = (character) => `%${hex(character)}`;
