// Runs the built package on Bun, Deno, workerd and Next.js. They are installed apart from the
// workspace, as they are large and nothing else needs them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const options = { cwd: import.meta.dirname, stdio: 'inherit' };
const install = ['--ignore-workspace', 'install', '--frozen-lockfile', '--ignore-scripts'];
const quiet = ['--config.confirmModulesPurge=false', '--reporter=append-only', '--loglevel=warn'];
execFileSync('npx', ['--yes', 'pnpm@10.34.9', ...install, ...quiet], options);

const files = existsSync(join(options.cwd, 'next.js')) ? ['fetch.js', 'next.js'] : ['fetch.js'];
for (const file of files)
  if (spawnSync(process.execPath, [file], options).status !== 0) process.exitCode = 1;
