// Draws docs/demo.svg from what the demo really prints. Build first.
import { execFileSync } from 'node:child_process';
import { drawTerminal } from './terminal-picture.js';

const root = new URL('..', import.meta.url);
const { NO_COLOR: _, ...env } = process.env;
// The stack frames are left out: they name folders of whoever runs this.
const output = execFileSync(process.execPath, ['--stack-trace-limit=0', 'examples/demo/main.js'], {
  cwd: root,
  env: { ...env, FORCE_COLOR: '1' },
  encoding: 'utf8',
});
const [, firstFramework] = output.split(/^── .*$/m);

const all = firstFramework.trim().split('\n');
// The last request is the one that fails.
const lines = all.slice(all.findLastIndex((line) => line.includes('→')));
drawTerminal(new URL('docs/demo.svg', root), "The demo's log in the pretty format", lines);
