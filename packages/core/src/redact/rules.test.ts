import { describe, expect, test } from 'vitest';
import { Json } from '../body/body-types.ts';
import { CUT, filterJson, R } from '../body/show.test-helper.ts';
import { allowOnly, compileRules } from './rules.ts';

const apply = (value, ...action) => filterJson({ a: value, z: 0 }, [['$.a', ...action]]).a;

describe('actions', () => {
  test.each([
    ['x', ['redact'], R],
    [false, ['redact'], R],
    [{ b: [1] }, ['redact'], R],
    [null, ['redact'], null],
    ['', ['redact'], ''],
    ['😀😀😀', ['truncate', 2], `😀😀${CUT}`],
    ['😀😀', ['truncate', 2], '😀😀'],
    [123456, ['truncate', 3], `123${CUT}`],
    [{ pin: 1234, b: 2 }, ['truncate', 10], `{"pin":"[R${CUT}`],
    [[1], ['truncate', 10], [1]],
    ['Bearer abcdefghijklmnop', ['truncate', 10], `Bearer [RE${CUT}`],
    ['abc', ['mask'], '*****'],
    ['123456789', ['mask', 4], '*****6789'],
    ['12345678', ['mask', 4], '*****'],
    [{ b: 'long enough' }, ['mask', 2], '*****'],
    [{ b: 1 }, ['prune'], undefined],
    ['ann', [(name) => name.toUpperCase()], 'ANN'],
    [{ pin: 1, n: 2 }, [(value) => Object.values(value)], [R, 2]],
    ['x', [() => 'password=abc'], `password=${R}`],
    ['x', [() => JSON.parse('{')], R],
    ['x', [() => undefined], R],
    ['x', [() => Promise.reject(new Error('late'))], R],
  ])('%j under %j', (value, action, expected) => {
    expect(apply(value, ...action)).toEqual(expected);
  });

  test('hash follows equal values under one key, and no others', () => {
    const hashed = apply('ann', 'hash', 'k1');
    expect(hashed).toMatch(/^hmac:[\da-f]{16}$/);
    expect(apply('ann', 'hash', 'k1')).toBe(hashed);
    expect([apply('bob', 'hash', 'k1'), apply('ann', 'hash', 'k2')]).not.toContain(hashed);
  });
});

describe('where rules overlap', () => {
  const ladder = [
    ['allow'],
    ['truncate', 8],
    ['truncate', 2],
    [() => 'fn'],
    ['mask', 4],
    ['mask', 2],
    ['hash', 'k'],
    ['mask'],
    ['redact'],
    ['prune'],
  ];

  test.each(ladder.slice(1).map((stronger, index) => [stronger, ladder[index]]))(
    '%j wins over %j',
    (stronger, weaker) => {
      const rules = [
        ['$.a', ...weaker],
        ['$..a', ...stronger],
      ];
      const expected = apply('abcdefghijk', ...stronger);
      expect(filterJson({ a: 'abcdefghijk' }, rules).a).toBe(expected);
      expect(filterJson({ a: 'abcdefghijk' }, rules.toReversed()).a).toBe(expected);
    },
  );

  test('no rule shows a secret key, but keep lets one', () => {
    const [body, rules] = [
      { card_number: '4242424242424242' },
      [
        ['$.card_number', 'mask', 4],
        ['$', 'allow'],
      ],
    ];
    expect(filterJson(body, rules)).toEqual({ card_number: R });
    expect(filterJson(body, rules, { redact: { keep: ['card_number'] } })).toEqual({
      card_number: '*****4242',
    });
  });
});

describe('allow', () => {
  const order = {
    id: 1,
    buyer: { name: 'Ann' },
    items: [{ sku: 'k', note: 'n' }],
    meta: { tag: 't', token: 's' },
  };
  const paths = ['$.id', '/items/~/sku', '$.meta'];

  test('masks every value that it does not cover', () => {
    expect(filterJson(order, allowOnly(paths))).toEqual({
      id: 1,
      buyer: { name: '*****' },
      items: [{ sku: 'k', note: '*****' }],
      meta: { tag: 't', token: R },
    });
  });

  test('or prunes it', () => {
    expect(filterJson(order, allowOnly(paths, 'prune'))).toEqual({
      id: 1,
      items: [{ sku: 'k' }],
      meta: { tag: 't', token: R },
    });
  });

  test('one filter cannot allow what another does not', () => {
    const filters = [['application/json', Json, allowOnly(['$.a', '$.b'])]];
    expect(filterJson({ a: 1, b: 2, c: 3 }, allowOnly(['$.b', '$.c']), { filters })).toEqual({
      a: '*****',
      b: 2,
      c: '*****',
    });
  });
});

describe('paths', () => {
  test('pointers have ~ for any key or index, and the two escapes', () => {
    const body = { hosts: [{ h: 1 }, { h: 2 }], 'a/b': { '~': 3, 0: 4 }, list: [5, 6] };
    const rules = ['/hosts/~/h', '/a~1b/~0', '/a~1b/0', '/list/1'].map((path) => [path, 'redact']);
    expect(filterJson(body, rules)).toEqual({
      hosts: [{ h: R }, { h: R }],
      'a/b': { '~': R, 0: R },
      list: [5, R],
    });
  });

  test.each([
    "$[?(@.type === 'card')].n",
    "$[?@.type == 'card' && !(@.n != '4')].n",
    "$[?(@.n >= '4' || @.absent)].n",
    "$[?search(@.type, '^ca')].n",
    '$[-1].n',
  ])('%s passes over items that have no members', (path) => {
    expect(filterJson([null, {}, 5, { type: 'card', n: '4' }], [[path, 'redact']])).toEqual([
      null,
      {},
      5,
      { type: 'card', n: R },
    ]);
  });

  test('a literal may hold any character', () => {
    const odd = "@.a);'#~^$[*]..";
    expect(
      filterJson([{ k: odd }, { k: 1 }], [[`$[?@.k == ${JSON.stringify(odd)}]`, 'prune']]),
    ).toEqual([{ k: 1 }]);
  });

  test.each([
    [['password', 'redact'], /A form that works: \$\.\.password/],
    [['$.a[', 'redact'], /offset 4/],
    [['$.x-api-key', 'redact'], /\['x-api-key'\]/],
    [['$[?(@.items.length > 1)]', 'redact'], /length\(@.items\)/],
    [["$[?(@.name.startsWith('a'))]", 'redact'], /search\(/],
    [['$[(@.length-1)]', 'redact'], /A form that works/],
    [['/a/*/b', 'redact'], /\/addresses\/~\/host/],
    [['//b', 'redact'], /\$\.\.host/],
    [['/a/~2', 'redact'], /\/addresses\/~\/host/],
    [[3, 'redact'], /must be a JSONPath/],
    [['$.a', 'redcat'], /Did you mean "redact"/],
    [['$.a', 'truncate'], /number of characters/],
    [['$.a', 'mask', -1], /number of characters/],
    [['$.a', 'hash'], /secret key/],
    [['$.a', 'redact', 3], /left out/],
    ['$.a', /a rule such as/],
  ])('%j is refused', (rule, message) => {
    expect(() => compileRules([rule], 'rules')).toThrow(message);
  });
});
