// Prints the log that a release's program.js writes on a built checkout of that release:
//   node test/release/record.js <checkout> <commit>
// The host name and the folders in stacks are replaced, and nothing else.
import { cpSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, checkout } from './support/built.js';

cpSync(import.meta.dirname, app, { recursive: true });
const { writeLog } = await import(pathToFileURL(join(app, process.argv[3], 'program.js')));
const text = (await writeLog())
  .join('')
  .replaceAll(`"hostname":${JSON.stringify(hostname())}`, '"hostname":"web-1"')
  .replaceAll(app, '/app')
  .replaceAll(join(checkout, 'dist'), '/app/node_modules/logjam/dist')
  .replaceAll(checkout, '/app');
process.stdout.write(text);
