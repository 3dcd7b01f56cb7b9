// Runs every benchmark, or those named: `npm run bench -- koa filter`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchCalls } from './calls.js';
import { benchCli, checkCliHeap } from './cli.js';
import { benchFilter } from './filter.js';
import { benchHostile } from './hostile.js';
import { GROUPS } from './http/groups.js';
import { benchBodyTypes, benchGroup } from './http/run.js';
import { benchImports } from './imports.js';
import { benchMemory } from './memory.js';
import { benchOutgoing } from './outgoing.js';
import { machine } from './report.js';
import { benchScaling } from './scaling.js';

const benchmarks = {
  ...Object.fromEntries(GROUPS.map((group) => [group.name, (folder) => benchGroup(group, folder)])),
  types: benchBodyTypes,
  filter: benchFilter,
  scaling: benchScaling,
  hostile: benchHostile,
  'hostile-personal': (folder) => benchHostile(folder, { personal: { key: 'k'.repeat(32) } }),
  outgoing: benchOutgoing,
  calls: benchCalls,
  imports: benchImports,
  memory: benchMemory,
  cli: benchCli,
  'cli-heap': checkCliHeap,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const unknown = chosen.find((name) => !(name in benchmarks));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". There are: ${Object.keys(benchmarks).join(', ')}`,
  );

const folder = mkdtempSync(join(tmpdir(), 'logjam-bench-'));
try {
  console.log(machine());
  for (const name of chosen) await benchmarks[name](folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
