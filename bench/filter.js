import assert from 'node:assert/strict';
import { JSONPath } from 'jsonpath-plus';
import { loadBodyReader } from './body-reader.js';
import { PAYLOADS } from './payloads.js';
import { figure, printTable, repeat, timeInterleaved } from './report.js';

const PATHS = ['$..password', '$..token', '$..email', '$..postcode', '$..ssn'];

function parseAndQuery(bytes) {
  const json = JSON.parse(bytes);
  for (const path of PATHS) {
    for (const { parent, parentProperty } of JSONPath({ path, json, resultType: 'all' }))
      parent[parentProperty] = '[REDACTED]';
  }
  return JSON.stringify(json);
}

export async function benchFilter(folder) {
  const bytes = Buffer.from(JSON.stringify(PAYLOADS.large));
  const show = loadBodyReader(folder).shower({ rules: PATHS.map((path) => [path, 'redact']) });
  assert.equal(show('application/json', bytes), parseAndQuery(bytes));

  const times = await timeInterleaved(
    {
      'parse, jsonpath-plus, stringify': repeat(() => parseAndQuery(bytes)),
      'parse and stringify alone': repeat(() => JSON.stringify(JSON.parse(bytes))),
      logjam: repeat(() => show('application/json', bytes)),
    },
    { calls: 100 },
  );
  const [peer] = Object.values(times);
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    figure(time),
    `${(time / peer).toFixed(2)}×`,
  ]);
  printTable(
    `filter: five $..key rules on ${bytes.length} bytes of JSON`,
    ['Way', 'µs', 'Against the first'],
    rows,
  );
}
