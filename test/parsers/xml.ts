import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { show } from '../../packages/core/src/body/show.test-helper.ts';
import {
  anyName,
  mostly,
  one,
  plainName,
  plant,
  secretName,
  several,
  text,
  valueWith,
} from './planting.ts';

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  parseTagValue: false,
});

const prefixed = (name) => text`${mostly('', 'n:', 'soap-env:', 'é:', 'a.b:')}${name}`;
const space = mostly(' ', '\n', '\t', '\r\n  ');
const gap = mostly('', ' ', '\n');
const ENTITIES = ['&amp;', '&lt;', '&#60;', '&#x22;', '&quot;', '&lt;/password&gt;', '&e;'];
const TAGS = ['</password>', '<a>', '</a>', '<password>', '<', '>', '"', "'"];

const attribute = (name) =>
  text`${space}${prefixed(name)}${gap}=${gap}${fc.oneof(
    text`"${valueWith(...ENTITIES, "'", '>', '/>', ' ', '\n', '\\', " a='", '-->')}"`,
    text`'${valueWith(...ENTITIES, '"', '>', '/>', ' ', '\\', ' a="', '?>')}'`,
  )}`;
const attributes = fc.oneof(one(''), mostly(attribute(anyName), ' xmlns:n="urn:n"', ' a=""'));
const comment = text`<!--${valueWith(...TAGS, '->', '<![CDATA[', ']]>', '<?')}-->`;
const instruction = text`<?a ${valueWith('>', '<a>', '</password>', '<!--', '"?"', '?')}?>`;
const leaf = fc.oneof(
  { arbitrary: valueWith(...ENTITIES, '>', '"', "'", ' ', '\n', ']]', '-->'), weight: 3 },
  text`<![CDATA[${valueWith(...TAGS, ']]', ']>', ']]]]><![CDATA[>', '<!--', '-->', '&')}]]>`,
  comment,
  instruction,
);

const element = (name, content, own = attributes) =>
  fc
    .tuple(prefixed(name), own, gap, content, gap)
    .map(([tag, list, first, inner, last]) =>
      inner === '' ? `<${tag}${list}${first}/>` : `<${tag}${list}${first}>${inner}</${tag}${last}>`,
    );
const mixed = (depth, least = 0) =>
  several(depth === 0 ? leaf : fc.oneof(leaf, element(anyName, mixed(depth - 1))), least, 2);
const secret = fc.oneof(
  element(secretName, mixed(2, 1)),
  element(plainName, mixed(0), text`${attributes}${attribute(secretName)}`),
);
const around = (inner) => element(plainName, text`${mixed(1)}${inner}${mixed(0)}`);

const prolog = text`${mostly('', '<?xml version="1.0"?>', '\ufeff', '<?xml version="1.0" encoding="ISO-8859-1"?>\n')}${mostly(
  '',
  '<!DOCTYPE a>',
  '<!DOCTYPE a SYSTEM "a.dtd">',
  '<!DOCTYPE a [<!ENTITY e "§">]>',
  "<!DOCTYPE a [<!-- ' --><!ELEMENT a ANY><!ENTITY e '§]>§'>]>",
  '<!-- <a> -->',
)}`;

export const xmlBodies = {
  inputs: text`${prolog}${fc.oneof(secret, around(secret), around(around(secret)))}`.map(
    (body) => ({
      body: plant(body),
    }),
  ),
  parse: ({ body }) => parser.parse(body),
  log: ({ body }) => show('application/xml', body),
};
