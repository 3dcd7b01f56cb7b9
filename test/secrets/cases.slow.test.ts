import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { drawer } from '../../packages/core/src/redact/keys/alphabets.test-helper.ts';
import { frameworks, RAW } from '../support/frameworks.ts';
import { GET, serve, typed } from '../support/serve.ts';

/** The folders of cases, and the options that each is run with. */
const FOLDERS = [
  ['cases', {}],
  ['cases/more', {}],
  ['cases/personal', { redact: { personal: true } }],
];

/** The cases that do not hold, by file. A new miss fails the test, and so does one that is mended. */
const KNOWN_MISSES = {};

const DRAWS = 10;
const PLACEHOLDER = /\{\{([^{}]*)\+(\d+)([Ux]?)\}\}/g;
const ALPHABETS = { '': 'base62', U: 'BASE36', x: 'hex' };

/** A case with a value for each placeholder, and the same value wherever one is repeated. */
function fill(template, draw) {
  const values = new Map();
  const text = JSON.stringify(template).replace(PLACEHOLDER, (whole, prefix, length, alphabet) => {
    if (!values.has(whole)) values.set(whole, prefix + draw(Number(length), ALPHABETS[alphabet]));
    return values.get(whole);
  });
  return JSON.parse(text);
}

/** The names of the cases in a file that do not hold for every draw. */
async function missesIn(file, options, holds) {
  let current = {};
  const reply = ({ res }) => {
    res.writeHead(200, { 'content-type': current.contentType }).end(current.body);
    return RAW;
  };
  const app = await serve(frameworks[0], {
    parse: false,
    options: { ...options, request: { fields: ['uri', 'request_headers', 'request_body'] } },
    routes: { 'GET /reply': reply, 'POST /': ({ req }) => req.toArray().then(() => 'ok') },
  });
  const send = ({ where, url, headers, contentType, body }) =>
    where === 'request'
      ? app.send('/', typed(contentType, body))
      : app.send(url ?? (where === 'response' ? '/reply' : '/headers'), { ...GET, headers });

  const cases = JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
  const draw = drawer(1);
  const failed = new Set();
  for (const template of cases) {
    for (let turn = 0; turn < DRAWS; turn++) {
      current = fill(template, draw);
      app.lines.length = 0;
      await send(current);
      await app.waitFor('RESPONSE');
      if (!holds(app.text(), current)) failed.add(`${template.kind}: ${template.name}`);
    }
  }
  return [...failed];
}

describe.each(FOLDERS)('%s, in the shapes that real APIs send', (folder, options) => {
  test.each([
    ['secret.json', (log, { secret, marker }) => !log.includes(secret) && log.includes(marker)],
    ['harmless.json', (log, { marker }) => log.includes(marker)],
  ])('all of %s hold, but for the known misses', async (name, holds) => {
    const file = `${folder}/${name}`;
    expect(await missesIn(file, options, holds)).toEqual(KNOWN_MISSES[file] ?? []);
  });
});
