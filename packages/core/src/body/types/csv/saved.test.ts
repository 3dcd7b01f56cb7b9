import { describe, expect, test } from 'vitest';
import { Csv } from '../../body-types.ts';
import { MULTIPART, multipart, R, show } from '../../show.test-helper.ts';

const FORM = 'application/x-www-form-urlencoded';
const WAYS = {
  'as CSV': (table) => show('text/csv', table),
  'as text': (table) => show('text/plain', table),
  'in a JSON string': (table) =>
    JSON.parse(show('application/json', JSON.stringify({ table }))).table,
  'in a form field': (table) =>
    new URLSearchParams(show(FORM, `${new URLSearchParams({ table })}`)).get('table'),
  'in a part': (table) =>
    show(MULTIPART, multipart(['name="table"', table])).slice('table='.length),
};

/** Quotes, blanks and line ends may be written anew. */
const essence = (text) => text.replace(/["\s]/g, '');

/** What stands between « and » must be hidden, and the rest must be shown. */
const TABLES = [
  // Quotes that are only characters.
  'name\tnote\tpassword\nann\t"Great, but\t«Zq9one»\nbob\t"fine"\t«Zq9two»\ncy\tok\t«Zq9three»',
  'name\tnote\tpassword\nann\t"Great, but\t«Zq9one»\nbob\t5" nail\t«Zq9two»',
  'name\tnote\tpassword\nann\t"Great, but\t«Zq9one»\nbob\t27"\t«Zq9two»\ncy\tok\t«Zq9three»',
  'name\tnote\tpassword\nann\t"Great, but\t«Zq9one»\nbob\tok\t«Zq9two»\n',
  'name\tnote\tpassword\nann\t"Great, but\t«Zq9one»',
  'name,note,password,size\nann,"Great,«Zq9one»,27"\nbob,ok,«Zq9two»,3',
  'name,size,password\nann,27",«Zq9one»\nbob,5" nail,«Zq9two»',
  'name,note,password\nann,"Fine, but\nslow",«Zq9one»\nbob,"a, b",«Zq9two»',
  // Headers.
  'Account,,2023,2024\nname,password,€,€\nann,«Zq9one»,5,6',
  'Name,Login,Sales,Sales\n,password,2023,2024\nann,«Zq9one»,5,6',
  'User,Access,Price\nname,password,Net €\nann,«Zq9one»,5',
  'name,password,2024\nann,«Zq9one»,5',
  'User,API,\nname,key,limit\nann,«Zq9one»,5',
  'Staff,2024,list\nwho,password,Q1 2024\nann,«Zq9one»,5',
  'version:v1.0\nName [displayName] Required,Initial password [passwordProfile] Required,Block sign in (Yes/No) [accountEnabled] Required\nAnn,«Zq9one»,No',
  'Email Address [Required],Password (at least 8 characters),Org Unit\na@example.com,«Zq9one»,Sales',
  'Prénom,Nom,password\nZoë,Martin,«Zq9one»',
  'Prénom;password;Ville\nZoë;«swordfish»;Paris',
  '#,name,password\n1,ann,«Zq9one»',
  'Staff list, March 2024\n\nname,team,password\nann,ops,«Zq9one»',
  'Staff list\nname;password\nann;«Zq9one»',
  'sep=;\nname;password\nann;«Zq9,one»',
  'name, password, team\nann, «Zq9one», ops',
  '"name","password"\r\n"ann",«"Zq9one"»\r\n',
  'name,password\rann,«Zq9one»\rbob,«Zq9two»',
  'name|password\nann|«Zq9one»',
  'password\n«Zq9one»\n«Zq9two»',
  'name,password,\nann,«Zq9»,«one»,',
  // Settings.
  'password,«Zq9hunter2»\nhost,db\nport,5432',
  'password,«swordfish»\nhost,db\nport,5432',
  'host,db\npassword,«swordfish»\nport,5432',
  'host,db\npassword,«topsecret»\nport,5432',
  'user,ann\npassword,«Zq9one»\ncolour,blue',
  'Einstellung;Wert\nhost;db\npassword;«Zq9one»\nport;5432',
  'Setting,Current,Description\nhost,db,Where it runs\napi_key,«swordfish»,Opens it\nport,1,Which door',
  'Setting,Test,Live\nhost,a,b\npassword,«Zq9one»,«Zq9two»\nport,1,2',
  'Section,Option,Entry\ndb,host,a\ndb,password,«swordfish»\ndb,port,1',
  'setting,current\nhost,db\npassword,«Zq9one»\napi_key,«Zq9two»\ncolour,blue',
  'current,setting\ndb,host\n«Zq9one»,password\nblue,colour',
  'what,is\ncolour,blue\npassword,«Zq9one»\nsize,large',
  'key,type,value\nhost,string,db\npassword,string,«Zq9one»',
  // One cell gives another away.
  'phone,code\n+15550100199,«738204»',
];

describe.each(Object.entries(WAYS))('a table sent %s', (way, send) => {
  const tables = way === 'as CSV' ? TABLES : TABLES.slice(0, -1);
  test.each(tables)('%j', (marked) => {
    const shown = send(marked.replace(/[«»]/g, ''));
    expect(essence(shown)).toBe(essence(marked.replace(/«[^»]*»/g, R)));
  });
});

test('what a parser would read as one quoted password is hidden, though it looks like two rows', () => {
  const shown = WAYS['as CSV']('name,password,role\nann,"Zq9one,admin\nbob,Zq9"two,guest');
  expect(shown).toBe(`name,password,role\nann,${R},${R}\n${R},${R},guest`);
});

test.each([
  '| a | b |\n|---|---|\n| 1 | 2 |\n| who | password |\n|---|---|\n| ann | «Zq9one» |\n',
  '| id | name |\n|---|---|\n| 1 | ann |\n\n| who | password | team |\n|---|---|---|\n| ann | «Zq9one» | ops |\n',
  'Here they are:\n\n| User | **Password** | Team |\n|:-----|---|--:|\n| ann | «Zq9one» | ops |\n\nThanks, Ann, and bye.',
  '| Setting | Now |\n| --- | --- |\n| host | db |\n| `api_key` | «Zq9one» |\n\n| pin | who |\n|---|---|\n| «1234» | ann |\n',
  '+----+----------+\n| id | password |\n+----+----------+\n|  1 | «Zq9one»   |\n+----+----------+\n1 row',
  ' id | password\n----+---------\n  1 | «Zq9one»\n(1 row)',
  'name,password\r\n\r\nann,«Zq9one»\r\nSee token=«Zq9two»\r\n',
  'password,«Zq9one»',
  'Enter your name, password, and email.\nThen, if you like, sign in.',
  'const {\n  user,\n  password,\n  host,\n} = options;',
  'Invalid token\nPlease sign in again',
  'login(user, password, next);\nlogout(user, reason, next);',
])('text keeps its form: %j', (marked) => {
  expect(show('text/plain', marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«[^»]*»/g, R));
});

test('a secret of several lines is still found in text that has a table', () => {
  const key = `-----BEGIN ${'PRIVATE'} KEY-----\nZq9one\nZq9two\n-----END ${'PRIVATE'} KEY-----`;
  expect(show('text/plain', `name,pin\nann,1\n\n${key}`)).not.toContain('Zq9');
});

test('the rules for CSV reach a table in text and in a string', () => {
  const options = { filters: [['text/csv', Csv, [['born', 'redact']]]] };
  expect(show('text/plain', 'who,born\nann,1990', options)).toBe(`who,born\nann,${R}`);
  expect(show('application/json', '["who,born\\nann,1990"]', options)).toBe(
    `["who,born\\nann,${R}"]`,
  );
});

test('no cut shows a part of a secret', () => {
  // A value that stands before its name cannot be known once the name is cut off.
  const hidden = TABLES.filter((table) => !/^(?:current|phone)/.test(table)).map((marked) =>
    marked.replace(/[«»]/g, ''),
  );
  for (const table of hidden)
    for (let end = 1; end < table.length; end++)
      for (const type of ['text/csv', 'text/plain'])
        expect(show(type, table.slice(0, end), { cut: true }), table).not.toMatch(/Zq|[,;]sw/);
});
