import { describe, expect, test } from 'vitest';
import { fresh } from '../../fresh.test-helper.ts';
import { testMarked, unmark } from '../marked.test-helper.ts';

const withEachLineEnd = (texts) =>
  ['\n', '\r\n'].flatMap((end) => texts.map((text) => text.replaceAll('\n', end)));

const YAML = [
  'db:\n  password: |\n    «one\n\n    two»\n\n  host: db\n',
  'db:\n  password:\n    «one\n# why\n    two»\n# the host\n  host: db\n',
  'password: !vault |\n  «$ANSIBLE_VAULT;1.1;AES256\n  6231»\nhost: db',
  'password: |2\n    «one\n  two»\nhost: db',
  'password: >-  # folded\n  «one\n  two: 2»\nhost: db',
  'password: &a !!binary |+1\n «one»\nhost: db',
  'password: «one\n  two\n\n  three»\nhost: db',
  'password: «!!str 1234»\nhost: db',
  'db:\n  password: «try again 99»\n  token: is required\n',
  'stripe_key: |\n  «Zq9xK2mP7vLw4Rt8Yb3N\n  one»\nkey: |\n  a name',
  'password: «!abc»\nhost: db',
  'password: «a#b:c,d=e;f=g&h=i j=k»\nhost: db',
  'password: «the quick brown fox»\nhost: db',
  'password: "«one\n  two \\" three»"\nhost: db',
  "password: '«it''s \\»'\nhost: 'db'",
  '"password": «two words»\nhost: db',
  "'password': |\n  «one»\nhost: db",
  'users:\n- password: «one»\n  name: ann\n- password: |\n    «two»\n  name: bob',
  'credentials:\n  «"a": one\n  "b": two»\nhost: db',
  'credentials: «&shared\n  a: one»\nhost: db',
  'default: «&shared one»\npassword: «*shared»\nother: &kept two',
  'db: { user: ann, password: «two words», host: db }\n',
  'password:\n---\nhost: db',
  '# password: «old one»\n  host: db',
  'env:\n  - name: DB_PASSWORD\n    value: «two words»\n  - name: HOST\n    value: db',
  'env:\n  - value: >-\n      «one\n      two»\n    name: DB_PASSWORD\n  - name: HOST\n    value: db',
  'environment:\n  - DB_PASSWORD=«a;b=c»\n  - "API_TOKEN=«a b,c=d»"\n  - HOST=db',
];

const SETTINGS = [
  ...[...'#,;&='].flatMap((odd) => [
    `DB_PASSWORD=«pu7${odd}cK:S»`,
    `HOST=db\nexport DB_PASSWORD=«pu7${odd}cK=S»\nPORT=1`,
    `[db]\npassword=«pu7${odd}cK=S»\nhost=db`,
    `[db]\npassword = «pu7${odd}cK=S x=y»\nhost = db`,
  ]),
  '\uFEFFDB_PASSWORD=«a&b=c»\nHOST=db',
  '#DB_PASSWORD=«a b&c»\nHOST=db',
  "DB_PASSWORD=«[a'b»\nHOST=db",
  'DB_PASSWORD=«a b=c, d: e</f>g»\nHOST=db',
  'DB_PASSWORD= «a=b»\nHOST=db',
  'password=«pu7;cK=S»&user=ann',
  'DB_PASSWORD=«{a»\nHOST=db',
  'DB_PASSWORD="«one\ntwo»" # note\nHOST=db',
  "DB_PASSWORD=«'it'\\''s'»\nHOST=db",
  'A_PASSWORD=«"open\nB_PASSWORD="two"»\nHOST=db',
  'DB_PASSWORD=«one»\n  HOST=db',
  'password=\n[server]\nhost=db',
  '[db]\npassword = «one\n  two»\nhost = db',
  '[db]\npassword =\n  «one»\nhost = db',
  '[db]\nadmin password = «two words»\nhost = db',
  'password = """«\none "1"\n»"""\nhost = "db"',
  "password = '«C:\\»'\nhost = 'db'",
  'passwords = «[\n"one",\n"two",\n]»\nhost = "db"',
  'db = { password = "«one»", host = "db" }',
  'db.password=«one\\\ntwo»\ndb.host=db',
  'db.password «one»\ndb.host db',
  'password = <<EOT\n«one\ntwo»\nEOT\nhost = "db"',
  'docker run -e DB_PASSWORD=«a,b=c#d:e» shop',
  'token: «abc»\n    at verify (/app/main.js:1:2)',
];

const MANIFESTS = [
  'kind: Secret\nmetadata:\n  name: db\ndata:\n  a: «b25l»\n  tls.crt: |\n    «one\n    b: 2»\ntype: Opaque',
  'apiVersion: v1\nstringData:\n  admin: "«one»"\n  other: «two words»\nkind: "Secret"\n',
  'kind: Secret\ndata: «{ a: b25l }»\ntype: Opaque',
  'data:\n  a: one\nkind: ConfigMap\n---\ndata:\n  a: «b25l»\nkind: Secret\n---\ndata:\n  a: two',
  'kind: List\nitems:\n- data:\n    a: «b25l»\n  kind: Secret\n- data:\n    a: one\n  kind: ConfigMap',
  'items:\n- data:\n    a: «b25l»\n  type: Opaque\nkind: SecretList',
  'kind: Secret\nmetadata:\n  annotations:\n    kubectl.kubernetes.io/last-applied-configuration: |\n      «{"data":{"a":"b25l"}}»\n  name: db',
  'kind: ConfigMap\ndata:\n  a: one\nspec:\n  ref:\n    kind: Secret\n',
];

describe('YAML', () => testMarked(withEachLineEnd(YAML)));
describe('.env, INI, TOML and properties', () => testMarked(withEachLineEnd(SETTINGS)));
describe('Kubernetes Secrets', () => testMarked(withEachLineEnd(MANIFESTS)));

test.each([...YAML, ...SETTINGS, ...MANIFESTS].filter((text) => text.includes('«')))(
  'a file hides as much in a JSON string that is only searched: %j',
  (text) => {
    const marked = text.replace(/one|two|b25l|cK/g, (word, at) =>
      text.lastIndexOf('«', at) > text.lastIndexOf('»', at) ? 'Zq9' : word,
    );
    const shown = fresh().text(`got ${JSON.stringify({ file: `\n${unmark(marked)}\n` })}`);
    expect(shown).not.toContain('Zq9');
    expect(shown).toContain('[REDACTED]');
  },
);

test('the data of a manifest that was cut before its kind is hidden', () => {
  expect(fresh().text('apiVersion: v1\ndata:\n  a: b25l\n  b: dH', true)).toBe(
    'apiVersion: v1\ndata:\n  a: [REDACTED]\n  b: [REDACTED]',
  );
});

describe('names and prose with colons', () =>
  testMarked([
    'arn:aws:secretsmanager:us-east-2:123456789012:secret:prod/db-a1B2c3',
    'Denied on arn:aws:ssm:us-east-2:123456789012:parameter/app/password:3 today',
    'urn:example:token:jwt-bearer',
    'scope=secrets:read token:write:all credentials:* user:password:reset',
    'token:software:totp secrets:admin',
    'Bake the cookies: flour, sugar and eggs',
    'Cookies: chocolate chip',
    'Refused the token: audience does not match',
    'Forgot your password: we can send a link',
    'password:«hunter»',
    'password:«admin»',
    'token:«reader7»',
    'session:«a1b2c3»',
    'Bad token: «Zq9xk» for ann',
    'Bad password: «hunter» for ann',
  ]));

describe('lists of pairs', () =>
  testMarked([
    'got [["user","ann"],["password","«a\\"b»"],["pin", «1234»]]',
    "got [('Host', 'a'), (b'Authorization', b'«x y»')]",
    'got "[[\\"password\\",\\"«S»\\"]]"',
    "define('DB_PASSWORD', '«S»');",
    'required: ["password","email"], [["password","email","name"]]',
  ]));

describe('a key inside what was taken for a value', () =>
  testMarked([
    'a tokens:«x{"a":{"name":"password»","value":"«S»"}}',
    'a --password «password="S S"»',
    'a --token «password:» «S» b',
    'a token=«x[pin]="S S»"',
  ]));

describe('escaped text', () =>
  testMarked([
    'got <b>&lt;password&gt;«a&amp;amp;b»&lt;/password&gt;&lt;user&gt;ann&lt;/user&gt;</b>',
    'got &amp;lt;password&amp;gt;«S»&amp;lt;/password&amp;gt; &amp; more',
    'got &lt;input name=&quot;otp&quot; value=&quot;«S»&quot;&gt;',
    'got "\\u003cpassword\\u003e«S»\\u003c/password\\u003e"',
    'got "a\\npassword\\t=\\t«S»\\nhost=db"',
    'got "Bearer\\t«abc.def»"',
    'got "--password\\t«S»"',
    '<p>Send <code>&lt;token&gt;</code> along.</p>',
    'C:\\new\\table\\readme.txt',
  ]));
