import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultSecrets } from '../secrets.ts';
import { SHAPES } from '../siblings/shapes.ts';
import { Lexicon } from './lexicon.ts';
import * as known from './words.ts';

test('a lexicon finds what a search for each word finds', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab1'), minLength: 1, maxLength: 4 });
  const words = fc.uniqueArray(word, { maxLength: 6 });
  const keys = fc.array(fc.string({ unit: fc.constantFrom(...'abAB1_c'), maxLength: 8 }));
  const agrees = (parts, wholes, keys) => {
    const lexicon = new Lexicon(parts, wholes);
    for (const key of keys) {
      const letters = key.toLowerCase().replaceAll('_', '');
      const found = parts.filter((part) => letters.includes(part));
      expect(lexicon.find(key)).toBe(wholes.includes(letters) ? letters : found.length > 0);
      expect(lexicon.partsIn(key).sort()).toEqual(found.sort());
    }
  };
  fc.assert(fc.property(words, words, keys, agrees), { seed: 17, numRuns: 200 });
});

test('a key means the same whether or not it takes the short cuts', () => {
  const inShapes = SHAPES.flatMap((shape) => Object.values(shape).flatMap(Object.keys));
  const word = fc.constantFrom(
    ...Object.values(known).flatMap((table) => (table[Symbol.iterator] ? [...table] : [])),
    ...Object.values({ ...known.WHOLE_KEYS, ...known.LABEL_KEYS }).flat(),
    ...inShapes.join(' ').split(/[ >*:]+/),
  );
  const spelling = fc.constantFrom(
    (text) => text,
    (text) => `_${text}`,
    (text) => `${text}_1042`,
    (text) => text.toUpperCase(),
    (text) => text.charAt(0).toUpperCase() + text.slice(1),
  );
  const key = fc
    .array(fc.tuple(word, spelling), { minLength: 1, maxLength: 3 })
    .map((words) => words.map(([text, spell]) => spell(text)).join(''));
  const read = (key) => {
    const kind = defaultSecrets.kindOf(key);
    const terms = defaultSecrets.roleOf(key, kind)?.terms ?? [];
    return [kind, ...terms.map(({ row, side }) => `${row} ${side}`)].join();
  };
  // A no-break space means nothing in a key, but no lexicon vouches for a key that has one.
  const agrees = (key) => read(key) === read(`\u00a0${key}`);
  fc.assert(fc.property(key, agrees), { seed: 17, numRuns: 3000 });
});

test('a key in any script is told at a glance, unless normalising could change it', () => {
  for (const key of ['όνομα', 'имя', 'なまえ', '이름', 'اسم'])
    expect(defaultSecrets.kindAtAGlance(key)).toBe('ordinary');
  const secrets = defaultSecrets.extend({ keys: ['비밀번호', 'κωδικός'] });
  const keys = ['ｐｉｎ', 'master\u212aey', '비밀번호'.normalize('NFD'), 'ΚΩΔΙΚΌΣ'];
  expect(keys.map(secrets.kindOf)).toEqual(['secret', 'secret', 'listed', 'listed']);
});
