// Gives every package the root package's version. `npm version` runs this.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { version } = read(join(root, 'package.json'));

for (const folder of readdirSync(join(root, 'packages'))) {
  const path = join(root, 'packages', folder, 'package.json');
  const manifest = { ...read(path), version };
  for (const name of Object.keys(manifest.dependencies ?? {}))
    if (name.startsWith('@logjam/')) manifest.dependencies[name] = `^${version}`;
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
