import zlib from 'node:zlib';
import { customers } from './payloads.js';

const SIZE = 16_384;
/** Node refuses a head of more than 16 KiB. */
const HEAD_SIZE = 15_000;
const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];
const [CSV, XML, EVENTS, TEXT] = ['text/csv', 'text/xml', 'text/event-stream', 'text/plain'];
const MULTIPART = 'multipart/form-data; boundary=b';

let serial = 0;
/** A short word that has not come lately, so that no cache knows it. */
const fresh = () => (serial++ % 1_679_616).toString(36);

function fill(piece, size = SIZE, head = '', tail = '') {
  const next = typeof piece === 'string' ? () => piece : piece;
  let text = head;
  for (let more = next(); text.length + more.length + tail.length <= size; more = next())
    text += more;
  return text + tail;
}

const body =
  (type, piece, head, tail, size = SIZE) =>
  () => ({
    headers: { 'content-type': type },
    body: Buffer.from(fill(piece, size, head, tail), 'latin1'),
  });
const list = (piece) => body(JSON_TYPE, piece, '[', '0]');
const parts = (piece) => body(MULTIPART, piece, '', '--b--');
const withHeaders = (make, headers) => () => {
  const made = make();
  return { ...made, headers: { ...made.headers, ...headers() } };
};
const withPath = (make, path) => () => ({ ...make(), path: path() });

/** Nothing remembers a compressed body, so one serves for every request. */
function compressed(encoding, make) {
  let bytes;
  return () => {
    bytes ??= make().subarray(0, SIZE);
    return { headers: { 'content-type': JSON_TYPE, 'content-encoding': encoding }, body: bytes };
  };
}
const run = () => Buffer.alloc(40_000_000, '[');
const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN, Z_SYNC_FLUSH } = zlib.constants;
const brotli = (bytes) =>
  zlib.brotliCompressSync(bytes, {
    params: { [BROTLI_PARAM_QUALITY]: 4, [BROTLI_PARAM_LGWIN]: 24 },
  });
const repeated = (bytes, size) => Buffer.concat(Array(Math.floor(size / bytes.length)).fill(bytes));

/** Valid brotli (RFC 7932) whose blocks each give one byte, after a context map of 16,384 entries. */
function brotliOfLargeTables() {
  const oneSymbol = (symbol, width) => [
    [1, 2],
    [0, 2],
    [symbol, width],
  ];
  const header = [
    [0, 20],
    [1, 1],
    [7, 3],
    [127, 7],
    ...oneSymbol(0, 9),
    ...oneSymbol(0, 5),
    [0, 522],
  ];
  const contextMap = [[1, 1], [0, 4], ...oneSymbol(1, 1), [1, 1], [0, 1]];
  const codes = [
    [97, 8],
    [97, 8],
    [8, 10],
    [0, 6],
  ].flatMap((code) => oneSymbol(...code));
  const fields = [
    [15, 4],
    ...Array(200)
      .fill([...header, ...contextMap, ...codes])
      .flat(),
    [3, 2],
  ];
  const bits = fields.map(([value, width]) => value.toString(2).padStart(width, '0')).reverse();
  const hex = BigInt(`0b${bits.join('')}`).toString(16);
  return Buffer.from(hex.padStart(hex.length + (hex.length % 2), '0'), 'hex').reverse();
}

const ORDINARY = JSON.stringify(customers(SIZE - 300));
export const ordinary = (n) => ({
  headers: { 'content-type': JSON_TYPE },
  body: Buffer.from(ORDINARY.replaceAll('Customer', `C${String(n).padStart(7, '0')}`)),
});

const pairs = () => `a${fresh()}Key=%253D&`;
const brokenDocuments = list('"[[=",');
/** Some hundred secrets, each of which must then be looked for in the rest. */
const secretsThen = (secret, piece) => () => {
  const secrets = Array.from({ length: 250 }, (_, n) => `"pin":"${secret(n)}",`);
  return body(JSON_TYPE, piece, `{${secrets.join('')}"a":["`, '"]}')();
};
const punctuation = (n) => n.toString(2).padStart(8, '0').replaceAll('0', '~').replaceAll('1', '!');

export const HOSTILE = {
  'JSON: distinct keys near a secret': body(JSON_TYPE, () => `"${fresh()}PinA":1,`, '{', '"":0}'),
  'JSON: keys with ids near a secret': body(JSON_TYPE, () => `"pw${serial++}a":1,`, '{', '"":0}'),
  'JSON: keys beyond ASCII': body(JSON_TYPE, () => `"\xc2\xa0${fresh()}":1,`, '{', '"":0}'),
  'JSON: keys of many words': body(
    JSON_TYPE,
    () => `"key${'A1'.repeat(40)}${fresh()}":1,`,
    '{',
    '"":0}',
  ),
  'JSON: keys with roles': body(JSON_TYPE, () => `"otp${serial++}qr":1,`, '{', '"":0}'),
  'JSON: values that may be generated': list(() => `{"key":"aB1cD2eF3gH4iJ5k${fresh()}"},`),
  'JSON: numbers that may be cards': list('"4242424242424241",'),
  'JSON: escaped keys': body(JSON_TYPE, () => `"\\t${fresh()}":1,`, '{', '"":0}'),
  'JSON: a document in each string': list('"[\\n]",'),
  'JSON: a broken document in each string': brokenDocuments,
  'JSON: a cue in each string': list('"=",'),
  'JSON: labelled secrets': list('["pin",1],'),
  'JSON: control characters': body(JSON_TYPE, '\x7f', '"', '"'),
  'JSON lines: one digit each': body('application/x-ndjson', '1\n'),
  'JSON lines: both ends of a long stream': body(
    'application/x-ndjson',
    '"[[="\n',
    '',
    '',
    2 * SIZE,
  ),
  'Echoes: values with one start': secretsThen((n) => `${'a'.repeat(24)}${n}`, 'a'),
  'Echoes: values that nearly match': secretsThen((n) => `aaaaaa-${n}`, 'aaaaaa-'),
  'Echoes: values with no letter': secretsThen(punctuation, '~'),
  'Echoes: short strings': secretsThen(punctuation, '~~~~~~","'),
  'Echoes: layers of escapes': secretsThen((n) => `aaaaaa-${n}`, 'aaaaaa%252541'),
  'Echoes: cuts': secretsThen((n) => `aaaaaa-${n}`, 'a...[TRUNCATED]...'),
  'Echoes: a word inside words': body(JSON_TYPE, 'a', '{"pin":"aaaaaa","a":"', '"}'),
  'Echoes: a word as a name': body(TEXT, '<secret-', 'pin=secret '),
  'Echoes: starts that begin one another': secretsThen(
    (n) => `${'a'.repeat(6 + (n % 18))}${n}`,
    'aaaab',
  ),
  'Echoes: numbers': secretsThen((n) => `100${n + 100}`, '100100",100101,"'),
  'Siblings: codes': list('{"code":1,"to":1},'),
  'Siblings: one large object': body(JSON_TYPE, '"qr":1,"otp":1,', '{', '"":0}'),
  'Siblings: nested data': list(`${'{"data":'.repeat(150)}1${',"kind":1}'.repeat(150)},`),
  'Siblings: in a form': body(FORM, () => `${fresh()}.d=&`),
  'Form: distinct keys near a secret': body(FORM, () => `a${fresh()}Key=1&`),
  'Form: stray escapes': body(FORM, '%&'),
  'Form: empty fields': body(FORM, '&'),
  'Form: bytes of no charset': body(FORM, '%FF&'),
  'Form: bytes invalid in its charset': body(`${FORM}; charset=shift_jis`, '%82&'),
  'Form: deep names': body(FORM, () => `${fresh()}${'.9[a]'.repeat(90)}=1&`),
  'Form: dots': body(FORM, '.&'),
  'Form: a long Content-Type': body(fill(';a=b', HEAD_SIZE, FORM), '%C3%A9&'),
  'CSV: one letter in each row': body(CSV, 'c\n', 'id\n'),
  'CSV: ragged rows': body(CSV, 'c\n', 'a,b\n'),
  'CSV: a header in each row': body(CSV, () => `${fresh()}pin,id,x\n`),
  'CSV: every delimiter': body(CSV, `${'a,b;c|d\t'.repeat(100)}\n`),
  'CSV: narrow rows under a wide header': body(CSV, 'id\npin,id\n', `${'id,'.repeat(990)}\n`),
  'XML: empty elements': body(XML, () => `<a${fresh()}/>`, '<r>', '</r>'),
  'XML: attributes': body(XML, ' a="="', '<r', '/>'),
  'XML: documents between elements': body(XML, '[]<a/>', '<r>', '</r>'),
  'XML: secrets in secrets': body(XML, '<pin>&lt;<a/>'),
  'Multipart: empty parts': parts('--b\n\n\n'),
  'Multipart: a new type in each part': parts(() => `--b\ncontent-type:a/${fresh()}+json\n\n1\n`),
  'Multipart: charsets in turn': parts(
    () => `--b\ncontent-type:;charset=${serial++ % 2 ? 'gbk' : 'big5'}\n\na\n`,
  ),
  'Multipart: parameters': parts(`--b\ncontent-disposition:${';a='.repeat(2000)}\n\n\n`),
  'Multipart: heads of files': parts(
    `--b\ncontent-disposition:;filename=${';a='.repeat(2000)}\n\n\n`,
  ),
  'Multipart: many files': parts('--b\ncontent-type:a/b\n\n\n'),
  'Multipart: a long boundary': body(fill('-', 8000, 'multipart/form-data; boundary=', 'x'), '-'),
  'Events: a document in each': body(EVENTS, 'data:[]\n\n'),
  'Events: an object in each': body(EVENTS, 'data: {"":1}\n\n'),
  'Events: a broken object in each': body(EVENTS, 'data: {"\n\n'),
  'Events: distinct fields': body(EVENTS, () => `id:${fresh()}\n`),
  'Events: empty': body(EVENTS, '\n'),
  'Text: pairs': body(TEXT, pairs),
  'Text: a secret for each detector': body(
    TEXT,
    () => `/reset/aB1${fresh()}cDeFg a://b:c@d Bearer a1 eyJaaaaaa.a.a <pin>1</pin> pin%3D1 `,
  ),
  'Text: separators': body(TEXT, 'a='),
  'Text: values that may be generated': body(TEXT, 'code='),
  'Text: secrets on one line': body(TEXT, 'pw=a '),
  'Text: logins': body(TEXT, 'a:b@c '),
  'Text: bearers': body(TEXT, 'basic YQ '),
  'Text: near misses': body(TEXT, 'eyJa ://a: 4242 4242 <password -----BEGIN passwor="%4 '),
  'Text: dots after a login': body(TEXT, '.', '%2540http://a', ':x'),
  'Text: distinct keys near a secret': body(TEXT, () => `a${fresh()}Key=1&`),
  'Text: tables': body(TEXT, 'a,pin\n1,2\n\n'),
  'Text: near tables': body(TEXT, () => `${fresh()},b;c|d\te\n`),
  'Text: tables in strings': list('"a,pin\\n1,2",'),
  'Text: objects': body(TEXT, '{"\n'),
  'Text: words in a path': body(TEXT, () => `/reset/aB${fresh()}cDeFg`),
  'Text: prefixes of vendors': body(TEXT, 'sk-ghp_ AKIA xoxb-'),
  'Text: commands': body(TEXT, 'curl -u mysql -p --a '),
  'Text: windows-1252': body(TEXT, () => `p\xe4ss${fresh()}\x80=1 `),
  'YAML: blocks': body('application/yaml', 'pin: |\n a\n'),
  'YAML: names and values': body('application/yaml', '- name: pin\n  value: a\n'),
  'YAML: Kubernetes secrets': body('application/yaml', 'kind: Secret\ndata:\n a: b\n'),
  'HTML: inputs': body('text/html', '<input name=pin value=a>'),
  'HTML: open tags': body('text/html', '<pin><a b="'),
  'gzip: a bomb': compressed('gzip', () => zlib.gzipSync(run())),
  'gzip: empty members, then a bomb': compressed('gzip', () =>
    Buffer.concat([repeated(zlib.gzipSync(''), 15_000), zlib.gzipSync(run())]),
  ),
  'gzip: a costly body': compressed('gzip', () => zlib.gzipSync(brokenDocuments().body)),
  'deflate: small blocks': compressed('deflate', () =>
    repeated(
      zlib.deflateRawSync('abbcccdddd'.repeat(9), { finishFlush: Z_SYNC_FLUSH, strategy: 2 }),
      SIZE,
    ),
  ),
  'br: a bomb with the widest window': compressed('br', () => brotli(run())),
  'br: large tables': compressed('br', brotliOfLargeTables),
  'Three codings around a bomb': compressed('br, gzip, gzip', () =>
    zlib.gzipSync(zlib.gzipSync(brotli(run()))),
  ),
  ...(zlib.zstdCompressSync && {
    'zstd: a bomb': compressed('zstd', () => zlib.zstdCompressSync(run())),
  }),
  'Personal: short names': body(JSON_TYPE, () => `"A${fresh()}",`, '{"fname":[', '0]}'),
  'Personal: keys to classify': body(JSON_TYPE, () => `"${fresh()}usersnames":1,`, '{', '"a":0}'),
  'Personal: emails in text': body(TEXT, () => `${fresh()}@b.cc `),
  'Personal: pairs in text': body(TEXT, () => `dob=1${fresh()} `),
  'URL: pairs': withPath(ordinary, () => fill(pairs, HEAD_SIZE, '/?')),
  'URL: dots after a login': withPath(ordinary, () =>
    fill('.', HEAD_SIZE, `/${fresh()}?@http://a`, ':x'),
  ),
  'URL: words in a path': withPath(ordinary, () =>
    fill(() => `/reset/aB${fresh()}cDeFg`, HEAD_SIZE),
  ),
  'Cookies: each one looked for': withHeaders(ordinary, () => ({
    cookie: fill(() => `sid=Customer-${fresh()};`, HEAD_SIZE),
  })),
  'User-Agent: pairs': withHeaders(ordinary, () => ({ 'user-agent': fill(pairs, HEAD_SIZE) })),
  'A costly URL and a costly body': withPath(brokenDocuments, () => fill(pairs, HEAD_SIZE, '/?')),
};
