// An app in a temporary folder, with the built checkout that the first argument names, or this one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install } from '../install.js';

export const checkout = realpathSync(process.argv[2] ?? join(import.meta.dirname, '../../..'));
export const app = realpathSync(mkdtempSync(join(tmpdir(), 'logjam-')));
process.on('exit', () => rmSync(app, { recursive: true, force: true }));
install(app, checkout);

export const newFolder = () => mkdtempSync(join(app, 'folder-'));

export const command = join(app, 'node_modules/.bin/logjam');

/** Runs the command to its end, and gives its `status`, `stdout` and `stderr`. */
export const logjam = (args, input) =>
  spawnSync(process.execPath, [command, ...args], { input, env: {}, encoding: 'utf8' });
