// The checks of every release that need a built checkout, which is this one unless another is named:
//   node test/release/check.js [checkout]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { play } from '../manual/play.js';
import { releases } from './releases.js';
import { logjam, newFolder } from './support/built.js';

/** How long to wait for a line. Only a sample that is broken should ever reach this. */
const PATIENCE = 10_000;

function printed(...args) {
  const { status, stdout, stderr } = logjam(args);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

for (const { commit, folder, pages, log } of releases) {
  test(`${commit}: the command opens the whole log`, () => {
    const file = join(folder, 'log.jsonl');
    const records = log.match(/.+/g).map((line) => JSON.parse(line));
    const count = (...kinds) => records.filter(({ msg }) => kinds.includes(msg)).length;
    assert.equal(printed(file, '--format', 'json'), log);
    // A line that is not understood is passed on as it is, and so has no such start.
    assert.equal(printed(file).match(/^\d\d:\d\d:\d\d\.\d{3} /gm).length, records.length);
    const routes = JSON.parse(printed('stats', '--json', file));
    assert.equal(
      routes.reduce((sum, route) => sum + route.count, 0),
      count('RESPONSE'),
    );
    assert.equal(
      JSON.parse(printed('har', file)).log.entries.length,
      count('RESPONSE', 'OUTGOING'),
    );
    assert.deepEqual(JSON.parse(printed('audit', '--json', file)), []);
  });

  // The samples of a release with a uses.js are run by its own check.js.
  for (const { name, text, blocks } of existsSync(join(folder, 'uses.js')) ? [] : pages) {
    test(`${commit} ${name}`, async () => {
      const cwd = newFolder();
      assert.deepEqual(await play(text, cwd, PATIENCE), []);
      // These are for Jest, of which they need only `test`.
      for (const { content } of blocks.filter(({ language }) => language === 'cjs')) {
        const program = `const { test } = require('node:test');\n${content}`;
        assert.match(
          String(execFileSync(process.execPath, ['-e', program], { cwd })),
          /pass [1-9]/,
        );
      }
    });
  }

  if (existsSync(join(folder, 'check.js'))) await import(join(folder, 'check.js'));
}
