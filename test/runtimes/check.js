// Runs the built package on Bun, Deno, workerd and Next.js. They are installed apart from the
// workspace, as they are large and nothing else needs them.
import { execFileSync, spawnSync } from 'node:child_process';

const options = { cwd: import.meta.dirname, stdio: 'inherit' };
const install = ['--ignore-workspace', 'install', '--frozen-lockfile', '--ignore-scripts'];
const quiet = ['--config.confirmModulesPurge=false', '--reporter=append-only', '--loglevel=warn'];
execFileSync('npx', ['--yes', 'pnpm@10.34.9', ...install, ...quiet], options);

for (const file of ['fetch.js', 'next.js'])
  if (spawnSync(process.execPath, [file], options).status !== 0) process.exitCode = 1;
