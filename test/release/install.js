import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes `folder` an app in which `logjam`, `@logjam/*` and the command are those built in `checkout`. */
export function install(folder, checkout) {
  // The checkout's own, because an app must share one copy of Nest with logjam.
  const libraries = join(checkout, 'test/node_modules');
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(checkout, join(modules, 'logjam'));
  symlinkSync(join(checkout, 'packages'), join(modules, '@logjam'));
  mkdirSync(join(modules, '.bin'));
  symlinkSync(join(checkout, 'dist/cli.cjs'), join(modules, '.bin/logjam'));
  for (const name of readdirSync(libraries)) {
    if (!/^(@?logjam|\.bin)$/.test(name)) symlinkSync(join(libraries, name), join(modules, name));
  }
}
