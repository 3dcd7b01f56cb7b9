import { describe, expect, test } from 'vitest';
import { indentXml } from '../../../format/pretty/indent-xml.ts';
import { allowOnly } from '../../../redact/rules.ts';
import { Xml } from '../../body-types.ts';
import { CUT, R, show } from '../../show.test-helper.ts';

const xml = (body, options) => show('application/soap+xml', body, { type: Xml, ...options });

/** What stands between « and » must be hidden, and the rest must stay as it is. */
function expectHidden(marked, options) {
  expect(xml(marked.replace(/[«»]/g, ''), options)).toBe(marked.replace(/«[^»]*»/g, R));
}

test.each([
  '<?xml version="1.0"?>\n<s:Envelope xmlns:s="urn:s">\n  <w:Username>ann</w:Username>\n  <w:Password>«x»</w:Password>\n</s:Envelope>',
  `<login user='ann' w:token="«a&amp;b»"/>`,
  '<a><password xmlns="urn:p" value="«x»"/><b>1 &lt; 2 &custom; <![CDATA[<raw>]]></b></a>',
  '<a><password><![CDATA[«x»]]></password></a>',
  '<w:UsernameToken><w:Username>ann</w:Username><w:Password Type="#Text">«x»</w:Password></w:UsernameToken>',
  '<GetTokenResponse><return><arg0>«x»</arg0></return><RequestId>7</RequestId></GetTokenResponse>',
  '<a><Credentials>«<user>ann</user><key>x</key>»</Credentials></a>',
  '<a><note>see /a?token=«x»</note><!-- password=«x» --></a>',
  '<a><payload>{"pin":"«1»","n":2}</payload></a>',
  '<a><![CDATA[<b><password>«x»</password></b>]]></a>',
  '<a><p name="password">«x»</p><p key="ApiKey" value="«x»"/><p name="q">tea</p></a>',
  '<a><p><Value>«x»</Value><Name>password</Name></p><p><Name>q</Name><Value>tea</Value></p></a>',
  '<dict><key>token</key><string>«x»</string><key>q</key><string>tea</string></dict>',
  '<a><card><number>«1»</number></card><number>2</number><max_tokens>3</max_tokens></a>',
  '<é><密码 pin="«1»">😀</密码></é>',
  '<a><b/><pi>1</pi><b/><pin>«1»</pin><b/><pins>2</pins></a>',
])('%s', (marked) => expectHidden(marked));

test('a secret cannot hide behind references, CDATA sections or comments', () => {
  expect(xml('<a>pass&#119;ord=<![CDATA[hun]]><!-- -->ter2</a>')).toBe(
    `<a><![CDATA[password=${R}]]></a>`,
  );
});

test('blanks in tags are tidied', () => {
  expect(xml(`<a\n  b = '1'\tpin="2"c="3" ><d /><e/ ></ a\n>`)).toBe(
    `<a b='1' pin="${R}" c="3"><d/><e/></a>`,
  );
});

test('names of one length in another script are told apart', () => {
  expectHidden('<a><b/><год>1</год><b/><код>«2»</код></a>', { redact: { keys: ['код'] } });
});

test('entities are neither expanded nor shown', () => {
  const body = '<!DOCTYPE a [<!ENTITY pw "a>hunter2"><!ENTITY b "&pw;&pw;">]>\n<a><x>&b;</x></a>';
  expect(xml(body)).toBe('<!DOCTYPE [WITHHELD: doctype is not filtered]>\n<a><x>&b;</x></a>');
});

describe('rules', () => {
  test.each([
    ['$..born', '<p:a><p:born>«1»</p:born><b><born>«2»</born></b></p:a>'],
    ["$..['p:born']", '<a><p:born>«1»</p:born></a>'],
    ["$.a['@born']", '<a born="«1»"><born>2</born></a>'],
    ['$.a.i.n', '<a><i><n>«1»</n></i><i><n>«2»</n></i></a>'],
    ['$.a.i[*].n', '<a><i><n>«1»</n></i></a>'],
    ['/a/i/1/n', '<a><i><n>1</n></i><i><n>«2»</n></i></a>'],
    ['$.a.i[-1]', '<a><i>1</i><i>«2»</i><j>3</j></a>'],
    ['$.a.*.n', '<a><n>1</n><i><n>«2»</n></i></a>'],
    ["$.a.i[?@['@t'] == 'card'].n", '<a><i t="card"><n>«1»</n></i><i t="cash"><n>2</n></i></a>'],
    ['$.a[?@.size > 9].n', '<a><i><size>10</size><n>«1»</n></i><i><size>9</size><n>2</n></i></a>'],
  ])('%s', (path, marked) => expectHidden(marked, { rules: [[path, 'redact']] }));

  test('prune removes elements and attributes', () => {
    expect(
      xml('<a x="1" y="2"><b><c/></b><d/></a>', {
        rules: [
          ['$..b', 'prune'],
          ["$..['@x']", 'prune'],
        ],
      }),
    ).toBe('<a y="2"><d/></a>');
  });

  test('allow covers text, attributes and comments', () => {
    expect(
      xml('<a k="1"><id>2</id><b>3</b>4<c/><!--5--></a>', { rules: allowOnly(['$.a.id']) }),
    ).toBe(
      '<a k="*****"><id>2</id><b>*****</b>*****<c/><!--[WITHHELD: comment is not filtered]--></a>',
    );
  });
});

test.each([
  ['<a><b>hel', '<a><b>hel'],
  ['<a><password>hun', `<a><password>${R}`],
  ['<a><password><![CDATA[hun', `<a><password><![CDATA[${R}`],
  ['<a><b token="hun', '<a>'],
  ['<a><b>1</', '<a><b>1'],
  ['<a><!-- hun', '<a>'],
])('cut: %s', (body, shown) => {
  expect(xml(body, { cut: true })).toBe(shown + CUT);
});

test.each([
  ['<a><password>x</b>y</password></a>', `<a><password>${R}`, 14],
  ['<a><b pin=1234/></a>', '<a>', 15],
  ['<a><b c="1><born>x</born><d e="2"/></a>', '<a>', 31],
  ['<a/>password', '<a/>', 4],
  ['<a>', '<a>', 3],
  ['<a><b c></b></a>', '<a>', 7],
  ['<a><1/></a>', '<a>', 4],
  ['<é></ü>', '<é>', 3],
  ['<a><!->', '<a>', 3],
  ['<a><!DOCTYPE a></a>', '<a>', 3],
  ['<![CDATA[x]]><a/>', '', 9],
])('malformed: %s', (body, shown, offset) => {
  expect(xml(body)).toBe(`${shown}...[MALFORMED XML at offset ${offset}]`);
});

test('nesting stops at the limit', () => {
  expect(xml('<a>'.repeat(100_000))).toBe(
    `${'<a>'.repeat(200)}...[WITHHELD: nested deeper than 200 levels]`,
  );
});

test('is indented for people, with text beside its tags', () => {
  expect(indentXml('<?xml version="1.0"?><a> <b x="1">1</b><c/><d><![CDATA[<e>]]></d></a>')).toBe(
    '<?xml version="1.0"?>\n<a>\n  <b x="1">1</b>\n  <c/>\n  <d><![CDATA[<e>]]></d>\n</a>',
  );
});

test('XML in a string is searched where its reader passes over text', () => {
  const body = '{"b":"<r/><!--><password>hunter2</password></r>"}';
  expect(show('application/json', body, { rules: [['$..other', 'redact']] })).toBe(
    body.replace('hunter2', R),
  );
});

const STRAY = '<!--[WITHHELD: not valid XML]-->';

test.each([
  ['<a>1 < 2</a>', `<a>1 ${STRAY}</a>`],
  ['<a>1 < pin>2<b>3</b></a>', `<a>1 ${STRAY}<b>3</b></a>`],
  ['<a>1 </><b/></a>', `<a>1 ${STRAY}<b/></a>`],
  ['<a><b></b c><//d></a>', `<a><b></b>${STRAY}${STRAY}</a>`],
  ['<a>pin=1 < 2</a>', `<a>pin=${R}${STRAY}</a>`],
  ['<pin>1 < 2</pin>', `<pin>${R}</pin>`],
  ['<a/> < b>', `<a/> ${STRAY}`],
])('what is neither markup nor text leaves a marker: %s', (body, shown) => {
  expect(xml(body)).toBe(shown);
});

test('an element with plain text is still tidied, and hidden by its siblings', () => {
  expect(xml('<a><b >1</b><c>2</c ><value>x</value><name>pin</name></a>')).toBe(
    `<a><b>1</b><c>2</c><value>${R}</value><name>pin</name></a>`,
  );
});
