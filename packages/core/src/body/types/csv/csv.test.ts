import { expect, test } from 'vitest';
import { allowOnly } from '../../../redact/rules.ts';
import { Csv } from '../../body-types.ts';
import { CUT, R, show } from '../../show.test-helper.ts';

const csv = (body, options) => show('text/csv', body, { type: Csv, ...options });

function expectHidden(marked, options) {
  expect(csv(marked.replace(/[«»]/g, ''), options)).toBe(marked.replace(/«[^»]*»/g, R));
}

test.each([
  'name,password,note\n"Smith, J",«"a""b,\nc"»,ok\nbob,«x»,token=«y»',
  'name;price;PassWord\nann;1,5;«x»\nbob;2,5;«y»',
  'name\tnote\tapi key\nann\t\t«x»',
  'name|pin\nann|«1»',
  'sep=;\nname;pin\nann;«1»',
  'Password report\nname,password\nann,«x»',
  'Staff,,\n,,\nname,password,age\nann,«x»,3',
  'Staff,exported 2024\nname,password\nann,«x»',
  ',name,password\n0,ann,«x»',
  'password\n«x»\n«y»',
  'name,password\nann,«x»\nbob,«password»\ncy,«z»',
  'name,password\nSmith,«J»,«x»',
  'key,value\nhost,db\npassword,«swordfish»\nport,1',
  'name,age\nann,3\ncity,token\nrome,«x»',
  'name,type\nbob,token\nal,cash',
  'user,Password [Required],PIN (4 digits)\nann,«x»,«1»',
  'id,max_tokens,token_type\n1,2,bearer',
])('%j', (marked) => expectHidden(marked));

test.each([
  ['Born', 'name,born\nann,«1»'],
  ['date of birth', 'Title\nwho;Date of Birth\nann;«1»'],
  ['$.born', 'who,BORN\nann,«1»'],
  ["$[?@.kind == 'card'].n", 'Kind,N\ncard,«1»\ncash,2'],
  ['$.born', 'who,born\nann,«1»'],
  ['$[*].born', 'who,born\nann,«1»'],
  [1, 'name,born\nann,«1»'],
  [1, 'ann,«swordfish»\nbob,«tuna»'],
  ["$[?@.kind == 'card'].n", 'kind,n\ncard,«1»\ncash,2'],
])('the rule %j on %j', (path, marked) => expectHidden(marked, { rules: [[path, 'redact']] }));

test('prune takes out the whole column, and allow masks the others', () => {
  expect(csv('id,born,n\n1,2,3', { rules: [['born', 'prune']] })).toBe('id,n\n1,3');
  expect(csv('id,born\n1,2', { rules: allowOnly(['id']) })).toBe('id,born\n1,*****');
});

test('a column counted from the end is refused, and so is the index of a row', () => {
  expect(() => csv('', { rules: [['$[0].born', 'redact']] })).toThrow(/an index is a column/);
  expect(() => csv('', { rules: [[-1, 'redact']] })).toThrow(/counted from 0/);
});

test('an open quote is a cut or a fault', () => {
  expect(csv('name,pin\nann,1\n"bob,2', { cut: true })).toBe(`name,pin\nann,${R}${CUT}`);
  expect(csv('name,pin\nann,1\n"bob,2')).toBe(`name,pin\nann,${R}...[MALFORMED CSV at offset 15]`);
});

test('the limits on rows and columns are named', () => {
  expect(csv('a,'.repeat(1001))).toBe('[WITHHELD: more than 1000 columns]');
  expect(csv('1,2\n'.repeat(10_001))).toMatch(/1,2\.\.\.\[WITHHELD: more than 10000 rows\]$/);
});

test('a row that is too wide withholds the rows above it, however far down it is', () => {
  const table = `id,pin\n${'1,2\n'.repeat(50)}${','.repeat(1001)}`;
  expect(csv(table)).toBe('[WITHHELD: more than 1000 columns]');
  expect(show('text/plain', `Users\n${table}`)).toBe('Users...[WITHHELD: more than 1000 columns]');
});

test('a first row that is a setting by one delimiter may be a header by another', () => {
  expect(csv('Password;password;a\tb;"items"\nx\tzq1z;zq2z;"c"')).not.toMatch(/zq\dz/);
});

test('a value with no name in front of it shows that a table is no list of settings', () => {
  expect(csv('"cvv"\t\f"Password"\n\t"zq1z"')).not.toContain('zq1z');
});

test('a table under a text label is known by bars too, and when its first line has no delimiter', () => {
  expect(show('text/plain', 'pwd,id\n"x\ny",1')).toBe(`pwd,id\n${R},1`);
  expect(show('text/plain', 'password|id\nx|1')).toBe(`password|id\n${R}|1`);
  expect(show('text/plain', 'password,id\nhun', { cut: true })).toBe(`password,id\n${R}${CUT}`);
});

test('quotes, blanks and line ends', () => {
  expect(csv('1, "a,b",\u00a0c\r\n\r\n2,5" nail,"x"y\r3,"""q""",\n')).toBe(
    '1,"a,b",c\n2,"5"" nail","""x""y"\n3,"""q""",',
  );
});

test.each([
  ['a setting', 'password,«swordfish»,«x»'],
  ['a cue', '7,"a, pin=«1»",«x»'],
  ['a row that is too wide', '7,a,«b»,«c»'],
  ['another header', 'pin,name,\n«1»,ann,«x»'],
])('far down a table, %s is still seen', (_, rows) => {
  const usual = '1,"Smith, J",«x»\n'.repeat(30);
  expectHidden(`id,note,token\n${usual}${rows}`);
});

test('a cell is hidden by another of its row', () => {
  expectHidden(`id,a,b,name,value\n${'1,a,b,host,example\n'.repeat(30)}2,a,b,password,«swordfish»`);
});
