import { describe, expect, test } from 'vitest';
import { MULTIPART, multipart, R, shower } from '../../body/show.test-helper.ts';
import { createRedactor } from '../../standalone/redactor.ts';
import { pseudonym } from './pseudonym.ts';
import { ROWS } from './table.ts';

const key = 'a key for these tests alone';
const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];
/** What is between these must be hidden, and all else must stay. */
const MARKED = /«([^»]*)»/g;
const unmarked = (text) => text.replace(MARKED, '$1');
const hiding = shower({ redact: { personal: true } });
const naming = shower({ redact: { personal: { key } } });

function holds(type, marked, decode = (value) => value) {
  expect(hiding(type, unmarked(marked))).toBe(marked.replace(MARKED, R));
  expect(naming(type, unmarked(marked))).toBe(
    marked.replace(MARKED, (_, value) => pseudonym(decode(value), key)),
  );
}

test('each row has a bit of its own', () => expect(ROWS.length).toBeLessThanOrEqual(31));

describe.each(
  Object.entries({
    name: [
      { first_name: '«Ysolde»', lastName: '«de la Cruz»', SURNAME: '«山田»', plan: 'Gold' },
      { holderName: '«I. Haverkorn»', nameOnCard: '«IMKE HAVERKORN»', brand: 'Visa' },
      { customer: { name: '«ada»', role: { name: 'Billing Manager' } }, name: 'Walnut Desk' },
      { customer: { name: '«<b>Ravi</b> s/o Kumar»' }, owner: { name: 'users/ravi' } },
      { created_by: { name: '«Dorian V»' }, sort_by: { name: 'Product Name' } },
      { name: '«Priya Rathke»', email: '«p@example.com»', status: 'suspended' },
      { email: '«p@example.com»', displayName: '«Priya»' },
      { name: '#1093', email: '«p@example.com»' },
      { owners: [{ names: ['«Cornelius Abernook»', '«C. Abernook»'] }] },
      { name: [{ use: 'official', text: '«Maud L»', family: '«Lind»', given: ['«Maud»'] }] },
      { name: { formatted: '«Ms Babs Jensen»', givenName: '«Babs»' }, userName: 'bjensen' },
      { customers: { edges: [{ node: { id: 'c1', name: '«Ada»' } }] } },
      { author: '«Ada Lovelace»', owner: 'northwind', customer: 'cus_123', user_name: '«Ada L»' },
      {
        UserAttributes: [
          { Name: 'family_name', Value: '«Roe»' },
          { Name: 'sub', Value: 'u1' },
        ],
      },
      { op: 'replace', path: '/first_name', value: '«Ada»' },
      { first_name: { old: '«Ada»', new: '«Ida»' } },
      { from: '«ada lovelace <ada@example.com>»' },
      { note: 'by "«Lovelace, Ada»" <«a@example.com»>, «Ludwig van B.» <«l@example.com»>' },
      { displayName: '«Babs Jensen»', emails: [{ value: '«b@example.com»' }] },
      { source: { object: 'card', name: '«Ann Roe»' }, subject: { display: '«Ann Roe»' } },
      {
        full_name: 'northwind/billing-api',
        style: { family: 'Source Serif' },
        bank_name: 'Harbor',
      },
      { errors: { first_name: ["can't be blank"], last_name: 'Required' }, given_name: 'no_match' },
      { first_name: '', last_name: null, middle_name: false },
    ],
    email: [
      { buyer_email: '«ada@localhost»', email_status: 'bounced', email: 'is invalid' },
      { note: "write to «o'brien+shop@mail.example.co.uk», or to «josé@exämple.de»." },
      { note: '请联系«ada@example.com»获取' },
      { note: 'to:\n«ada@example.com»\nok', link: 'mailto:«ada@example.com»' },
      { avatar: 'https://cdn.example/u/«ada@example.com».png' },
      { ssh: 'git@example.com:a/b.git', scp: 'deploy@web.example.com:srv/app', icon: 'a@2x.png' },
      { messageId: '<1@mail.example.com>', in_reply_to: '«ada@example.com»' },
      { email: '«ada shop@example.com»' },
      { package: 'lodash@4.17.21', dsn: 'ssh://ann@web.example.com/repo' },
    ],
    phone: [
      { phone: '«07700 900461»', home_fax: '«(202) 555-0143 x12»', phone_type: 'mobile' },
      { phones: [{ country_code: '44', number: '«7700900461»' }], phone_number_id: '10654035224' },
      { phoneNumbers: [{ value: '«555-555-8377»', type: 'work' }] },
      { telecom: [{ system: 'phone', value: '«(02) 5550 7731»', rank: 1 }] },
      { type: 'mobile', number: '«0491 570 156»', order_number: '415-226-9083' },
      { to: '«447700900823»', from: '1767225600', until: '202601011200' },
      { note: 'call «+44 20 7946 0732» or «+1.2025550143»' },
      { at: '2026-03-01T10:00:00+01:00', lat: '+51.5073509', total: '+12345678.50' },
    ],
    address: [
      { street1: '«418 Larkhollow Road»', zip: '«45402»', city: 'Dayton', country: 'US' },
      { shipping: { address: { line1: '«77 Penny Lane»', line2: '«2B»', state: 'Kent' } } },
      { line1: '«77 Penny Lane»', city: 'Leeds' },
      { address: '«230 Quarrybank Avenue, Reno»', billing_address_line_1: '«Rosehill»' },
      { address: { street_address: '«1 Main St»', formatted: '«1 Main St, Reno»', region: 'NV' } },
      { address: [{ use: 'home', line: ['«12 Fern Street»'] }] },
      { address: '«東京都港区1-2-3»' },
      { upstream: { address: 'cache-3.internal:6379' }, wallet_address: '0xAb5801a7D398351b8bE1' },
      {
        frames: [{ file: 'cart.js', line: 'const a = 1' }],
        address_line1_check: 'pass',
        gzip: 'on',
      },
    ],
    birth_date: [
      { dateOfBirth: '«1984-03-17»', patient_dob: '«17 March 1984»', start_date: '1999-04-12' },
      { dob: { day: '«09»', year: '«1957»' }, birth_month: '«06»', adobe: '2024' },
      { date_of_birth: 'partial_match', place_of_birth: 'Leeds' },
    ],
    national_id: [
      {
        nationalInsuranceNumber: '«QQ 48 29 15 C»',
        cpf: '«391.847.260-51»',
        tax_id_type: 'eu_vat',
      },
      { drivers_license: { number: '«D1234567»', state: 'NV' }, passport_no: '«C7731Z904»' },
      { document_type: 'passport', document_number: '«X4820917K»' },
      { identifier: [{ system: 'http://hl7.org/fhir/sid/passport', value: '«X4820917K»' }] },
      { tax_ids: [{ id: 'txi_1234567', type: 'eu_vat', value: '«DE123456789»' }] },
      { type: 'invoice', number: 'INV-2031-0448', tax_id: 'txi_1234567', tax_rate_id: '66019' },
    ],
    bank_account: [
      { account_number: '«830017465529»', routing_number: '110000000', last4: '5529' },
      { account: '«48207713»', sort_code: '040004' },
      { x_bank_acct_num: '«48207713»', bankAccount: { number: '«48207713»' } },
      { note: 'pay «DE20 5001 0517 0648 2139 75» EUR, or «BE68 5390 0754 7034» NOW' },
      { account: '48207713', awsAccountNumber: '210987654321', order: 'PO2024000123456789' },
    ],
    ip: [
      { shopperIP: '«10.0.0.7»', client_ip_address: '«2001:db8:4f2a::91c»', skip: 'no' },
      { note: 'from «203.0.113.87»:4711 and «2001:db8::1»: denied', url: '/geo/«198.51.100.7»' },
      { note: 'connect ECONNREFUSED 127.0.0.1:5432, 10.4.18.22 and 203.0.113.0/24 at 10:30:15' },
      { user_agent: 'Mozilla/5.0 (X11; rv:1.9.2.13) Chrome/120.0.6.71 okhttp/4.12.0.1' },
      { client_version: '12.4.0.118', note: 'version 12.4.0.118, v1.2.3.4, lib-1.2.3.4.jar' },
      {
        instance: { public_ip: '203.0.113.5' },
        server_ip: '203.0.113.5',
        url: 'http://203.0.113.5/',
      },
      { type: 'A', name: 'www', content: '198.51.100.7' },
      { value: '198.51.100.7', type: 'A' },
    ],
  }),
)('%s', (_, documents) => {
  test.each(documents.map((document) => JSON.stringify(document)))('%s', (marked) => {
    holds(JSON_TYPE, marked);
    expect(JSON.stringify(createRedactor({ personal: true })(JSON.parse(unmarked(marked))))).toBe(
      marked.replace(MARKED, R),
    );
  });
});

test.each([
  ['application/xml', '<r><billTo><name>«Halvard»</name></billTo><name>Desk</name></r>'],
  ['application/xml', '<P><birthDate value="«1993-09-28»"/><Pax Surname="«Tark»" Seat="2A"/></P>'],
  [
    'application/xml',
    '<Tx><Cdtr><Nm>«Ann Roe»</Nm><PstlAdr><AdrLine>«1 Hof»</AdrLine></PstlAdr></Cdtr></Tx>',
  ],
  ['text/csv', 'Name,Email,Phone (home),Total\n«Ann Roe»,«a@example.com»,«020 7946 0732»,84.50'],
  ['text/csv', 'SKU,Product Name,Customer Name\nA-1,Copper Kettle,«Ann Roe»'],
  ['text/plain', 'Report\n\nid;last_name;tier\n7;«Roe»;gold\n8;«Doe»;gold'],
  ['text/plain', 'first name: «Ada Lovelace» is taken, date of birth: «1815-12-10».'],
  ['text/plain', 'Key (phone)=(«07700900461») already exists; name: Walnut Desk'],
  ['text/plain', "{ lastName: '«Roe»', plan: 'Gold' } <dob>«1815-12-10»</dob> Done"],
  ['text/html', '<input name="first_name" class="a" value="«Ada»"><input name="q" value="Desk">'],
  ['application/x-ndjson', '{"user":{"name":"«Ada»"}}\n{"tool":{"name":"Ada"}}'],
  ['text/event-stream', 'data: {"user":{"name":"«Ada»"}}'],
  [JSON_TYPE, '{"payload":"{\\"customer\\":{\\"name\\":\\"«Ada»\\"}}"}'],
  [JSON_TYPE, '{"soap":"<r><customer><name>«Ada»</name></customer></r>"}'],
])('%s: %s', (type, marked) => holds(type, marked));

test.each([
  'billing_details%5Bname%5D=«Fenwick+Oyelaran»&currency=usd',
  'To=«%2B13125550164»&receipt_email=«o.b%2Bshop%40example.com»&FriendlyName=Queue',
  'user[0][name]=«Ada»&item[0][name]=Desk',
])('a form: %s', (marked) => holds(FORM, marked, (value) => value.replaceAll('+', ' ')));

test('what is hidden once is not hidden again', () => {
  const text = `a=1&full_name=${R}&street=${R}. (last_name=${R})`;
  expect(hiding('text/plain', text)).toBe(text);
  expect(naming('text/plain', text)).toBe(text);
});

test('a multipart form', () => {
  const body = multipart(['name="last_name"', 'Roe'], ['name="plan"', 'Gold']);
  expect(naming(MULTIPART, body)).toContain(pseudonym('Roe', key));
  expect(hiding(MULTIPART, body)).not.toContain('Roe');
  expect(hiding(MULTIPART, body)).toContain('Gold');
});

test('a number is hidden as a string is', () => {
  expect(naming(JSON_TYPE, '{"phone":2025550143,"dob":{"day":9},"total":2025550143}')).toBe(
    `{"phone":"${pseudonym('(202) 555-0143', key)}","dob":{"day":"${pseudonym(9, key)}"},"total":2025550143}`,
  );
});

test('no cut shows the start of a value that is hidden in the whole', () => {
  const json = JSON.stringify({
    name: 'Zqzq Xjxj',
    note: 'call +44 7979 797979 or qjqj@example.com',
    email: 'xqxq@example.com',
    shipping: { address: { line1: '7979 Zjzj Lane' } },
  });
  for (let end = 0; end < json.length; end++)
    expect(naming(JSON_TYPE, json.slice(0, end), { cut: true })).not.toMatch(
      /zq|xj|qj|xq|zj|7979/i,
    );
});

test('a credential is never a pseudonym', () => {
  const [card, token] = [`4${'1'.repeat(15)}`, `ghp_${'aB'.repeat(18)}`];
  const body = { account_number: card, last_name: token, username: token, ssn: '078-05-1120' };
  const labelled = { name: 'email_password', value: 'ada@example.com' };
  expect(JSON.parse(naming(JSON_TYPE, JSON.stringify({ ...body, labelled })))).toEqual({
    ...{ account_number: R, last_name: R, username: R, ssn: R },
    labelled: { name: 'email_password', value: R },
  });
});

test('a rule that hides more wins, and one that would show a part does not', () => {
  const rules = [
    ['$.name', 'mask'],
    ['$.last_name', 'truncate', 2],
  ];
  const show = shower({ rules, redact: { personal: { key } } });
  const shown = show(JSON_TYPE, '{"name":"Ada L","last_name":"Lovelace","email":"a@b.example"}');
  expect(JSON.parse(shown)).toMatchObject({ name: '*****', last_name: pseudonym('Lovelace', key) });
});

test('show and keep leave values visible', () => {
  const redact = createRedactor({ personal: { show: ['ip', 'email'] }, keep: ['last_name'] });
  const given = { ip: '203.0.113.9', email: 'a@example.com', note: '203.0.113.9 last_name=Roe' };
  const all = { ...given, last_name: 'Roe' };
  expect(redact({ ...all, name: 'Ada', dob: '1815' })).toEqual({ ...all, name: R, dob: R });
});

test('without the option, nothing personal is hidden', () => {
  const body = '{"name":"Ada","email":"ada@example.com","ip":"203.0.113.9"}';
  expect(shower()(JSON_TYPE, body)).toBe(body);
});

test.each([
  [JSON_TYPE, (rows) => JSON.stringify(rows)],
  ['text/csv', (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n')],
])('a list of people as %s is not too costly', (type, write) => {
  const rows = Array.from({ length: 1000 }, (_, id) => ({
    ...{ id, name: `Ann ${id.toString(26).replace(/\d/g, 'o')}`, email: `a${id}@example.com` },
    ...{ phone: `0770090${id}`, street: `${id} High St`, zip: '45402', city: 'Reno' },
  }));
  expect(naming(type, write(rows))).not.toContain('WITHHELD');
});

test.each([
  'Key (email)=(«grace.hopper+shop@example.com») already exists.',
  'no user where login=«grace+shop@example.com»',
  'mutation A($firstName: String!, $phone: [String!] $street: String) { a(street: $street) }',
  'query($lastName: String = "«Roe»") { a(firstName:$lastName, lastName: "«Doe»") { id } }',
])('in text: %s', (marked) => holds('text/plain', marked));

test('a version with a suffix is no address', () =>
  holds(JSON_TYPE, '{"engine.version":"11.3.244.8-node.38","note":"«11.3.244.8»-blocked"}'));

test("the fields of React's forms have their neighbours", () => {
  const form = multipart(['name="_1_name"', 'Alan Turing'], ['name="_1_email"', 'a@example.com']);
  expect(hiding(MULTIPART, form)).toBe(`_1_name=${R}\n_1_email=${R}`);
});
