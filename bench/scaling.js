import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { loadBodyReader } from './body-reader.js';
import { customers } from './payloads.js';
import { figure, printTable, repeat, timeInterleaved } from './report.js';

const USUAL_SIZE = 16_384;
const HAVE_A_COUNT_LIMIT = ['Form', 'Multipart', 'CSV'];
const fill = (size, piece) =>
  Array.from({ length: Math.ceil(size / piece(0).length) }, (_, n) => piece(n)).join('');
const row = (n) => JSON.stringify({ id: n, name: `Customer ${n}`, password: 'correct-horse' });
/** Always nine bytes, so that no padding falls inside the value. */
const base64Piece = (n) => btoa(`${(n * 7919) % 1e9}`.padEnd(9));
const part = (n) =>
  `--b\r\nContent-Disposition: form-data; name="c[${n}][password]"\r\n\r\n${'correct-horse'.repeat(9)}\r\n`;

const BODIES = {
  JSON: ['application/json', (size) => JSON.stringify(customers(size))],
  'JSON, gzip': ['application/json', (size) => gzipSync(JSON.stringify(customers(size))), 'gzip'],
  'JSON, one base64 value': [
    'application/json',
    (size) => `{"image":"${fill(size, base64Piece)}=="}`,
  ],
  NDJSON: ['application/x-ndjson', (size) => fill(size, (n) => `${row(n)}\n`)],
  XML: [
    'text/xml',
    (size) =>
      `<a>${fill(size, (n) => `<c id="${n}"><name>Customer</name><password>correct-horse</password></c>`)}</a>`,
  ],
  Form: [
    'application/x-www-form-urlencoded',
    (size) => fill(size, (n) => `c[${n}][name]=Customer+${n}&c[${n}][password]=correct-horse&`),
  ],
  Multipart: ['multipart/form-data; boundary=b', (size) => `${fill(size, part)}--b--`],
  CSV: [
    'text/csv',
    (size) => `id,name,password\n${fill(size, (n) => `${n},"Customer, ${n}",correct-horse\n`)}`,
  ],
  Events: ['text/event-stream', (size) => fill(size, (n) => `id: ${n}\ndata: ${row(n)}\n\n`)],
  Text: [
    'text/plain',
    (size) => fill(size, (n) => `Customer ${n} signed in with password=correct-horse at noon.\n`),
  ],
  'Text that nearly matches': [
    'text/plain',
    (size) => fill(size, () => 'eyJa ://a: 4242 4242 <password -----BEGIN passwor="%4 '),
  ],
};

export async function benchScaling(folder) {
  const show = loadBodyReader(folder).shower();
  const rows = [];
  for (const [name, [type, make, encoding]] of Object.entries(BODIES)) {
    const sizes = HAVE_A_COUNT_LIMIT.includes(name) ? [1, 10] : [1, 10, 100];
    const tasks = sizes.map((times) => {
      const bytes = Buffer.from(make(times * USUAL_SIZE));
      assert.doesNotMatch(
        show(type, bytes, { encoding }),
        /correct-horse|WITHHELD|MALFORMED/,
        name,
      );
      // The same bytes in all for each size, so that each pays for its own garbage collection.
      const task = repeat(() => show(type, bytes, { encoding }));
      return (calls) => task(calls / times);
    });
    const times = Object.values(await timeInterleaved(tasks, { calls: 100, rounds: 9 }));
    rows.push([
      name,
      ...[0, 1, 2].map((size) => (size in times ? figure(times[size]) : 'past its limit')),
    ]);
  }
  printTable(
    'scaling: µs for each 16 KB of one body, decoded and filtered',
    ['Body', 'At 16 KB', 'At 160 KB', 'At 1.6 MB'],
    rows,
  );
}
