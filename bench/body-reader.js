import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The body pipeline with no server around it. No package exports it, so it is built from source. */
export function loadBodyReader(folder) {
  const outfile = join(folder, 'body-reader.cjs');
  const entry = fileURLToPath(
    new URL('../packages/core/src/body/show.test-helper.ts', import.meta.url),
  );
  buildSync({ entryPoints: [entry], bundle: true, platform: 'node', target: 'node20.19', outfile });
  return createRequire(import.meta.url)(outfile);
}
