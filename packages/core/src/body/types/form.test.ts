import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowOnly } from '../../redact/rules.ts';
import { FormUrlencoded, Json } from '../body-types.ts';
import { CUT, R, show, shower } from '../show.test-helper.ts';

const FORM = 'application/x-www-form-urlencoded';
const form = (body, options) => show(FORM, body, { type: FormUrlencoded, ...options });

function expectHidden(marked, options) {
  expect(form(marked.replace(/[«»]/g, ''), options)).toBe(marked.replace(/«[^»]*»/g, R));
}

test.each([
  'client_secret=«x»&pass%77ord=«y»&q=caf%C3%A9+au+lait&flag&empty=',
  'user[password]=«x»&user%5Bname%5D=ann&user.pin=«1»',
  'credentials[a][b]=«x»&card[number]=«1»&number=2',
  'grant_type=authorization_code&code=«SplxlOBeZQQYbYS6WxSbIA»&country[code]=US',
  'h[0][value]=«x»&h[0][name]=Authorization&h[1][name]=Accept&h[1][value]=json',
  'é=ü&😀=1&pin=«ü»&b=😀+%41&token=«x»',
  'a[b][pin]=«1»&a[b][c]=2&a[b]pin=«3»&a[b].pin=«4»&a[b][]=5&a[b]=6&a[bpin]=7',
  'bad=%zz%&password=«%E9»',
])('%s', (marked) => expectHidden(marked));

test.each([
  ['$.user.born', 'user[born]=«1»&user.born=«2»&born=3'],
  ["$['user[born]']", 'user[born]=«1»'],
  ["$['a.b']", 'a.b=«1»'],
  ['$.user', 'user[a]=«1»&user[b][c]=«2»&users=3'],
  ['$.tag[1]', 'tag=a&tag=«b»&tag=c'],
  ['$.tag[-1]', 'tag[]=a&tag[]=«b»'],
  ['/i/~/n', 'i[0][n]=«1»&i[1][n]=«2»&i[1][m]=3'],
  ["$.i[?@.t == 'card'].n", 'i[0][n]=«1»&i[0][t]=card&i[1][n]=2&i[1][t]=cash'],
  ['$.__proto__.x', '__proto__[x]=«1»'],
])('the rule %s', (path, marked) => expectHidden(marked, { rules: [[path, 'redact']] }));

test('after many distinct names, a field is still given away by one that shares its stem', () => {
  const many = Array.from({ length: 100 }, (_, n) => `f${n}=1&`).join('');
  expectHidden(`${many}h[name]=pin&i[name]=q&h[value]=«1»&i[value]=2&h[value][a]=«3»`);
});

test('prune and allow', () => {
  expect(form('a=1&b[c]=2&d=3', { rules: [['$.b', 'prune']] })).toBe('a=1&d=3');
  expect(form('a=1&b[c]=2&b.d=3', { rules: allowOnly(['$.b.c', '$.b.d']) })).toBe(
    'a=*****&b[c]=2&b.d=3',
  );
});

test('JSON in a field is covered by the rules for JSON', () => {
  const body = `payload=${encodeURIComponent('{"born":1,"pin":2,"n":"a&b"}')}`;
  expect(form(body, { filters: [['application/json', Json, [['$.born', 'redact']]]] })).toBe(
    `payload={"born":"${R}","pin":"${R}","n":"a%26b"}`,
  );
});

test('escapes are read in the charset of the form', () => {
  expect(
    show(`${FORM}; charset=iso-8859-1`, 'pr%E9nom=Zo%EB', { redact: { keys: ['prénom'] } }),
  ).toBe(`pr%E9nom=${R}`);
});

test('a cut drops an unfinished escape', () => {
  expect(form('a=caf%C3%A', { cut: true })).toBe(`a=caf${CUT}`);
});

test('limits are named', () => {
  expect(form(`a=1&b${'[b]'.repeat(300)}=2`)).toBe(
    'a=1...[WITHHELD: nested deeper than 200 levels]',
  );
  expect(form(`d=1&b${']x'.repeat(2000)}=2`)).toBe(
    'd=1...[WITHHELD: nested deeper than 200 levels]',
  );
  expect(form('a=1&'.repeat(10_001))).toMatch(/a=1\.\.\.\[WITHHELD: more than 10000 fields\]$/);
});

test('broken JSON in a field is withheld from a rule that needs the document', () => {
  const filters = [['application/json', Json, [["$[?@.kind == 'card'].n", 'redact']]]];
  expect(form('a=[{"kind":"card","n":1}', { filters })).toMatch(/^a=\[WITHHELD:%20a%20rule/);
});

test('a cue is seen through its escapes, in a name too', () => {
  expect(form('a=pin%3D1234&Bearer+a1b2c3d4e5f6g7h8&pin%3D1234=b&c=%7B%22pin%22%3A1%7D')).toBe(
    `a=pin=${R}&Bearer%20${R}&pin=${R}=${R}&c={"pin":"${R}"}`,
  );
});

test('a field is filtered as it would be alone, whatever names came before', () => {
  const key = fc.constantFrom('a', 'pin', 'pie', 'born', 'barn', 'é', 'ü', '0');
  const step = fc.tuple(fc.constantFrom('[$]', '.$', ']$', '%5B$%5D'), key);
  const field = fc
    .tuple(key, fc.array(step, { maxLength: 2 }))
    .map(
      ([first, steps]) =>
        `${first}${steps.map(([way, next]) => way.replace('$', next)).join('')}=1`,
    );
  const filter = shower({ type: FormUrlencoded, rules: [["$..a['born','é']", 'redact']] });
  const agrees = (fields) => {
    expect(filter(FORM, fields.join('&'))).toBe(fields.map((one) => filter(FORM, one)).join('&'));
  };
  fc.assert(fc.property(fc.array(field, { minLength: 1, maxLength: 60, size: 'max' }), agrees), {
    seed: 3,
    numRuns: 100,
  });
});
