import fc from 'fast-check';
import qs from 'qs';
import { show } from '../../packages/core/src/body/show.test-helper.ts';
import { read } from '../fuzz/readers.ts';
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

const BODY_PARSER = { allowPrototypes: true, arrayLimit: 100, depth: 32, strictDepth: true };
const OPTIONS = [
  BODY_PARSER,
  { ...BODY_PARSER, allowDots: true },
  { ...BODY_PARSER, depth: 0, strictDepth: false },
  { ...BODY_PARSER, charsetSentinel: true, interpretNumericEntities: true },
];

const words = (list) => list.split(' ');
const filler = mostly(
  fc.oneof(plainName, one('', '0', '1', '21', '999')),
  ...words('-1 a=b >= = a.b [a] a[ a] % %ff %E9 + ; ? / %26 %3D __proto__ toString type length'),
);
const step = (name) =>
  fc.oneof(
    { arbitrary: text`[${name}]`, weight: 3 },
    text`${one('%5B', '%5b', '[')}${name}${one('%5D', '%5d', ']')}`,
    text`${mostly('.', '%2E', '..')}${name}`,
  );
const junk = mostly('', ...words('x ] [ . = ]x [[ ]] % +'));
const steps = several(text`${step(filler)}${junk}`, 0, 2);
const nameAround = (word) =>
  respelled(
    fc.oneof(text`${word}${steps}`, text`${filler}${steps}${step(word)}${junk}${steps}`),
    percent,
    (character) => percent(character).toUpperCase(),
  );

const value = valueWith(...words('= ]= %5D= [ ] ; , + %20 %26 % %ff %0A " \' ? / # { < \\ &amp;'));
const field = (word) => text`${nameAround(word)}=${value}`;
const other = mostly(
  field(anyName),
  ...words('utf8=%E2%9C%93 utf8=%26%2310003%3B a = ]= a[ a=" a={ a=% a=http://b/?c'),
  '',
);
const form = fc
  .tuple(fc.array(other, { maxLength: 2 }), field(secretName), several(other, 0, 2, '&'), fc.nat(5))
  .map(([before, secret, after, turn]) =>
    plant([...before, secret, ...(turn === 0 ? [secret] : []), after].join('&')),
  );

/** An app may have any of the options, and logjam cannot know which. */
const parseForm = (body) => OPTIONS.map((options) => qs.parse(body, options));

export const formBodies = {
  inputs: form.map((body) => ({ body })),
  parse: ({ body }) => parseForm(body),
  log: ({ body }) => show('application/x-www-form-urlencoded', body),
};

export const queries = {
  inputs: text`${mostly('/', '/a/b', '/a;b=c', '/a=b', '//')}?${form}`.map((url) => ({ url })),
  parse: ({ url }) => parseForm(/\?([^#]*)/.exec(url)?.[1] ?? ''),
  log: ({ url }) => read({ reader: 'url', input: url }),
};
