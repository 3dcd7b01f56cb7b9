import busboy from 'busboy';
import fc from 'fast-check';
import qs from 'qs';
import { MULTIPART, show } from '../../packages/core/src/body/show.test-helper.ts';
import {
  anyName,
  mostly,
  one,
  percent,
  plainName,
  plant,
  respelled,
  secretName,
  several,
  text,
  valueWith,
} from './planting.ts';

/** Stands for the boundary until one is chosen. */
const EDGE = '¶';
const LABELS = [
  ['multipart/form-data; boundary="XyZ"', 'XyZ'],
  ['Multipart/Form-Data;charset=utf-8;BOUNDARY=XyZ', 'XyZ'],
  ['multipart/form-data; boundary=XyZ; boundary=b', 'XyZ'],
  ['multipart/form-data; a="; boundary=b"; boundary=XyZ', 'XyZ'],
  ['multipart/form-data; xboundary=b; boundary=XyZ', 'XyZ'],
  ["multipart/form-data; boundary*=utf-8''b; boundary=XyZ", 'XyZ'],
  ['multipart/form-data; boundary="X\\yZ"', 'X\\yZ'],
  ['multipart/form-data; boundary="X\\"Z"', 'X"Z'],
  ['multipart/form-data; boundary="a b;c=d"', 'a b;c=d'],
  ['multipart/form-data; boundary="XyZ "', 'XyZ '],
  ['multipart/form-data; boundary=--', '--'],
  ["multipart/form-data; boundary='XyZ'", "'XyZ'"],
];

const path = (word) =>
  fc.oneof(
    word,
    text`${one('user', 'a[0]', 'a\\"b', 'a;b', 'a\\\\', 'é', 'a=b', 'a%22')}[${word}]`,
    text`${word}${one('[]', '[0]', '[a]', '[type]')}`,
  );
const nameParameter = (word) =>
  fc.oneof(
    {
      arbitrary: text`${mostly('name', 'NAME', 'Name')}="${respelled(path(word), (c) => `\\${c}`, percent)}"`,
      weight: 5,
    },
    { arbitrary: text`${mostly('name', 'NAME')}=${word}`, weight: 3 },
    text`name*=${one("utf-8''", "UTF-8'en'", "iso-8859-1''")}${respelled(word, percent)}`,
  );
const semicolon = mostly('; ', ';', ' ; ', ';\t', ';\r\n ', '\r\n\t;');
const otherParameter = fc.oneof(
  nameParameter(anyName),
  one(
    'a=b',
    'a="; name=a"',
    'a="\\"; name=\\"a"',
    'a="\\\\"',
    'xname=a',
    "a='",
    'name*0=a',
    'name=""',
  ),
  one('filename="a.txt"', 'filename=""', "filename*=utf-8''a.txt", "name*=utf-8''a"),
);
const seldom = (item) => fc.oneof({ arbitrary: fc.constant(''), weight: 2 }, item);
const more = seldom(text`${semicolon}${otherParameter}`);
const disposition = (word) =>
  text`${mostly('Content-Disposition', 'content-disposition', 'CONTENT-DISPOSITION')}:${mostly(' ', '', '\t', '\r\n ')}${mostly('form-data', 'FORM-DATA')}${more}${semicolon}${nameParameter(word)}${more}${mostly('', ' ')}\r\n`;
const otherHeader = seldom(
  fc.oneof(
    disposition(plainName),
    text`Content-Type: ${one('text/plain; charset=latin1', 'application/json', 'text/xml', 'text/csv', 'application/octet-stream', 'multipart/mixed; boundary=b', 'application/x-www-form-urlencoded', 'b')}\r\n`,
    text`Content-Transfer-Encoding: ${one('8bit', 'base64', 'quoted-printable')}\r\n`,
    one(
      'X-A: b\r\n Content-Disposition: form-data; name="a"\r\n',
      'X-A:\r\n',
      'X-A: b\r\n \r\n',
      'X-A: "\r\n',
    ),
  ),
);

const DECOY = 'Content-Disposition: form-data; name="a"';
/** Most of these end a part for a lenient reader, and not for busboy. */
const content = valueWith(
  ...['\r\n', '\r\n\r\n', '\n', '"', '=', '&', '--', `--${EDGE}`, `\n--${EDGE}--\n`],
  ...[
    `\n--${EDGE}\n${DECOY}\n\n`,
    `\n--${EDGE}\r\n${DECOY}\r\n\r\n`,
    `\r--${EDGE}\r\n${DECOY}\r\n\r\n`,
  ],
  ...[`--${EDGE}\r\n${DECOY}\r\n\r\n`, `\r\n --${EDGE}\r\n${DECOY}\r\n\r\n`],
  ...[`\r\n--b\r\n${DECOY}\r\n\r\n`, `\r\n--xyz\r\n${DECOY}\r\n\r\n`],
);
const part = (word) =>
  text`--¶\r\n${otherHeader}${disposition(word)}${otherHeader}\r\n${content}\r\n`;
const preamble = mostly(
  '',
  '\r\n',
  'hello\r\n',
  `a--${EDGE}\r\n`,
  `--b\r\n${DECOY}\r\n\r\n`,
  `a\n--${EDGE}\n${DECOY}\n\n\r\n`,
  `--${EDGE}x\r\n`,
);
const parts = several(part(anyName), 0, 1);
const body = text`${preamble}${parts}${part(secretName)}${parts}--¶--${mostly('\r\n', '', '\r\nbye')}`;

const parse = ({ contentType = MULTIPART, body }) =>
  new Promise((resolve, reject) => {
    const fields = [];
    // multer nests the names that have brackets, as qs does.
    const add = (name, value) => fields.push(qs.parse({ [name]: value }));
    busboy({ headers: { 'content-type': contentType } })
      .on('field', add)
      .on('file', (name, file) =>
        file.on('data', (data) => add(name, `${data}`)).on('error', reject),
      )
      .on('error', reject)
      .on('close', () => resolve(fields))
      .end(body);
  });

export const multipartBodies = {
  inputs: fc
    .tuple(fc.oneof(one([MULTIPART, 'XyZ']), one(...LABELS)), body)
    .map(([[contentType, boundary], whole]) => ({
      contentType,
      body: plant(whole.replaceAll(EDGE, boundary)),
    })),
  parse,
  log: ({ contentType = MULTIPART, body }) => show(contentType, body),
};
