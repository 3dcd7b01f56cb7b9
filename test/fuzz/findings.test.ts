import { expect, test } from 'vitest';
import { LEAK, SECRET as S } from './documents.ts';
import { read } from './readers.ts';

const query = (text) => `/a?${new URLSearchParams({ b: text })}`;
const part = (name) => `--XyZ\r\nContent-Disposition: form-data; name="${name}`;

// What the fuzzer has found, as [what it is, reader, input, more of the case].
const PEM = `-----BEGIN PRIVATE KEY-----\n${S}\n${S}\n-----END PRIVATE KEY-----`;

const LEAKS = [
  ['an attribute with + for its spaces', 'url', query(`<b password = "${S}&amp;${S}"/>`)],
  ['JSON with + for its spaces', 'url', query(`+{"password" :\t"${S}"}`)],
  ['an element with + for its spaces', 'url', query(`<n:password a="b">\n${S}\n</n:password>`)],
  [
    'a private key with + for its spaces',
    'url',
    query(`= -----BEGIN PRIVATE KEY-----\n${S}\n-----END PRIVATE KEY-----`),
  ],
  ['a parameter that its sibling names', 'url', `/a?c[name]=password&c[value]=${S}`],
  ['a flag behind an escaped line break', 'message', `{"b":"\\n--password ${S}"}`],
  ['a value behind an escaped tab', 'message', JSON.stringify({ b: `{"pwd" :\t"${S} ${S}"}` })],
  ['a flag whose value has a quoted part', 'message', `--password  password="${S} ${S}"`],
  [
    'XML in a string, with a comment left open',
    'json',
    `{"b":"<r/><!--><pwd>${S}</pwd></r>"}`,
    { setup: 'rules' },
  ],
  ['a pair behind an empty one', 'message', `a password=  password: ${S}`],
  [
    'an element as the value of a pair',
    'message',
    `a password=<r><n:password a="b">\n${S}\n</n:password></r>`,
  ],
  [
    'a part behind a head that never ends',
    'multipart',
    `${part('')}\r\n${part('password')}"\r\n\r\n${S}\r\n--XyZ--\r\n`,
  ],
  [
    'an unlabelled table, cut in its first row',
    'csv',
    `password,id,note\n"${S}"`,
    { contentType: '', cut: true },
  ],
  [
    'an unlabelled table with a line break in its first cell',
    'csv',
    `password,id\n"${S}\n${S}",1\n`,
    { contentType: '' },
  ],
  [
    'a table whose later rows have another delimiter',
    'csv',
    `password\tid\n${S}\t1\n,\na,password\n,`,
  ],
  ['a private key behind a comma', 'text', `no,bad ${PEM}`],
  ['a private key in a setting', 'text', `user,ann\npassword,${PEM}`],
  ['a private key with no quotes around it', 'csv', `id,note\n1,${PEM}\n2,b`],
  ['an unlabelled table with bars', 'csv', `password|id|note\n${S}|1|b\n`, { contentType: '' }],
];

test.each(LEAKS)('%s shows no secret', (_, reader, input, more) => {
  const shown = read({ reader, input, ...more });
  expect(shown).not.toMatch(LEAK);
  expect(shown).toMatch(/REDACTED|WITHHELD|MALFORMED/);
});
