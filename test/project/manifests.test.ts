import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const manifestIn = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const { version } = manifestIn('.');
const folders = ['.', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)];

test.each(folders)('%s has the one version, and what npm shows', (folder) => {
  const manifest = manifestIn(folder);
  const text = expect.stringMatching(/\w/);
  expect(manifest).toMatchObject({
    version,
    description: text,
    license: 'MIT',
    engines: { node: text },
  });
  expect(manifest.keywords).toContain('logging');
  expect(['README.md', 'LICENSE'].filter((file) => !existsSync(join(root, folder, file)))).toEqual(
    [],
  );
  // npm would publish a range such as `workspace:^` as it is.
  for (const [name, range] of Object.entries(manifest.dependencies ?? {}))
    if (name.startsWith('@logjam/')) expect(range).toBe(`^${version}`);
});
