import { expect } from 'vitest';
import { multipartBodies } from './busboy.ts';
import { tables } from './csv.ts';
import { secretsIn } from './planting.ts';
import { formBodies, queries } from './qs.ts';
import { xmlBodies } from './xml.ts';

const part = (parameters, content) => ({
  body: `--XyZ\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n--XyZ--`,
});

/** Each reader with the parser that it must agree with, and the least inputs on which it did not. */
export const READERS = [
  [
    'a form, as qs reads it',
    formBodies,
    {
      'a name that looks like a field': { body: 'a=b.cvv[a]=zq1z' },
      'a name that starts with `=`': { body: '=[password]a]=zq1z' },
      'a dotted name that starts with `=`': { body: '=.password[id]=zq1z' },
    },
  ],
  [
    'a query, as qs reads it',
    queries,
    {
      'a member of a secret': { url: '/?token[type]=zq1z' },
      'a member after a dot': { url: '/?pwd.a=zq1z' },
      'a bracket that is left open': { url: '/?pwd[a=zq1z' },
      'text after a bracket': { url: '/?[pwd]a=zq1z' },
      'a name that runs on to `]=`': { url: '/?a[b=c][pwd][d]=zq1z' },
    },
  ],
  [
    'multipart, as busboy reads it',
    multipartBodies,
    {
      '`name*` beside `name`': part(`name="password"; name*=utf-8''a`, 'zq1z'),
      'a boundary after a bare line feed': part('name="password"', 'a\n--XyZ\n\nzq1z'),
      'a boundary at the start of a value': part('name="password"', '--XyZ\r\nA: b\r\n\r\nzq1z'),
    },
  ],
  [
    'CSV, as csv-parse reads it',
    tables,
    {
      'a carriage return in rows that end in line feeds': { body: 'a,password\n1,\rzq1z' },
      'a line feed in rows that end in CRLF': { body: 'a,password\r\n1,\nzq1z' },
      'one column, and another delimiter in a cell': { body: 'password\na;zq1z' },
      'a tab before the only name': { body: '\tpassword\nzq1z', options: { trim: true } },
      'a space after a name, and a short row': {
        body: 'password ,\nzq1z',
        options: { trim: true, relax_column_count: true },
      },
      'a form feed before a quoted name': { body: '\f"cvv"\nzq1z\t', options: { trim: true } },
      'more of another delimiter in the header': {
        body: 'pwd,a\t\t\nzq1z',
        options: { relax_column_count: true },
      },
      'another delimiter in quoted cells': {
        body: 'password|a\n"zq1z,\r"|",b"',
        options: { delimiter: '|' },
      },
    },
  ],
  [
    'XML, as fast-xml-parser reads it',
    xmlBodies,
    { 'the type of a secret element': { body: '<password type="zq1z">a</password>' } },
  ],
];

/** An app sees nothing of an input that its parser refuses. */
export async function secretsOf({ parse }, input) {
  try {
    return secretsIn(await parse(input));
  } catch {
    return [];
  }
}

export function expectHidden({ log }, secrets, input) {
  const logged = log(input);
  const shown = secrets.filter((secret) => logged.includes(secret));
  expect(shown, logged).toEqual([]);
}
