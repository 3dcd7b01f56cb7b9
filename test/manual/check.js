// Runs every sample of the manual on the built packages, and compares each output that it shows:
//   node test/manual/check.js [part of a page's path]
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { install } from '../release/install.js';
import { pages, root } from './pages.js';
import { play } from './play.js';

/** How long to wait for a line. Only a page that is wrong should ever reach this. */
const PATIENCE = 10_000;

const app = mkdtempSync(join(tmpdir(), 'logjam-manual-'));
process.on('exit', () => rmSync(app, { recursive: true, force: true }));
install(app, root);
const newFolder = () => mkdtempSync(join(app, 'page-'));

for (const { folder, path, text } of pages) {
  const name = relative(root, join(folder, path));
  if (!name.includes(process.argv[2] ?? '')) continue;
  test(name, async () => {
    const faults = await play(text, newFolder(), PATIENCE);
    assert.ok(faults.length === 0, faults.join('\n\n'));
  });
}

test('each kind of wrong block is caught', { skip: process.argv.length > 2 }, async () => {
  const sample = ['js', "import { log } from 'logjam'; log.info('paid', { token: 'abc' });"];
  const wrong = [
    ['json', '{"msg":"paid","token":"abc"}'],
    ['text', '…"token":"abc"}'],
    ['console', '$ echo paid\nrefunded'],
    ['console', '$ npx logjam --no-such-flag'],
    ['js', "import { configure } from 'logjam'; configure({ level: 'loud' });"],
  ];
  const page = [sample, ...wrong].map(([kind, content]) => `\`\`\`${kind}\n${content}\n\`\`\`\n`);
  const faults = await play(page.join(''), newFolder(), 200);
  assert.deepEqual(
    faults.map((fault) => fault.split(':')[0]),
    ['Line 4', 'Line 7', 'Line 10', 'Line 14', 'Line 17'],
  );
});
