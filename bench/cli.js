// The logjam command beside pino-pretty and jq, and in a small heap. Build first.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeLog } from './cli-log.js';
import { figure, median, printTable } from './report.js';

const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));
const LOGJAM = fileAt('../dist/cli.cjs');
const PINO_PRETTY = fileAt('node_modules/pino-pretty/bin.js');
const ROUNDS = 3;
/** In megabytes. The variable is for a quick try. */
const sizeOr = (usual) => Number(process.env.LOGJAM_BENCH_MB ?? usual) * 1e6;

/** Runs a program on a log, reads all that it prints, and gives the seconds that this took. */
async function run([command, ...args], log, { keep = false } = {}) {
  const input = openSync(log, 'r');
  const started = performance.now();
  const child = spawn(command, args, { stdio: [input, 'pipe', 'inherit'] });
  let [bytes, text] = [0, ''];
  child.stdout.on('data', (chunk) => {
    bytes += chunk.length;
    if (keep) text += chunk;
  });
  const [code] = await once(child, 'close');
  closeSync(input);
  return { seconds: (performance.now() - started) / 1000, code, bytes, text };
}

export async function benchCli(folder) {
  const log = join(folder, 'cli.log');
  const { id, lines, bytes } = writeLog(log, sizeOr(50));
  const node = process.execPath;
  const jq = spawnSync('jq', ['--version'], { encoding: 'utf8' }).stdout?.trim();
  const oneId = `select(.id == "${id}")`;
  const subjects = [
    ['View', 'logjam', [node, LOGJAM]],
    ['View', 'pino-pretty', [node, PINO_PRETTY]],
    jq && ['View', jq, ['jq', '.']],
    ['One id', 'logjam', [node, LOGJAM, '--id', id]],
    // It cannot select by a field, so it has to lay out every record for grep.
    [
      'One id',
      'pino-pretty and grep',
      ['sh', '-c', '"$0" "$1" -S | grep "$2"', node, PINO_PRETTY, id],
    ],
    jq && ['One id', jq, ['jq', oneId]],
  ].filter(Boolean);
  const times = subjects.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, [task, name, call]] of subjects.entries()) {
      const result = await run(call, log);
      assert.ok(result.code === 0 && result.bytes > 0, `${name} failed at "${task}"`);
      times[place].push(result.seconds);
    }
  }
  printTable(
    `cli: ${figure(bytes / 1e6)} MB, ${lines} lines${jq ? '' : ' (jq is not installed)'}`,
    ['Task', 'Program', 'Seconds', 'MB/s'],
    subjects.map(([task, name], place) => {
      const seconds = median(times[place]);
      return [task, name, seconds.toFixed(2), figure(bytes / 1e6 / seconds)];
    }),
  );
}

export async function checkCliHeap(folder) {
  const log = join(folder, 'cli-heap.log');
  const { responses, failures, calls } = writeLog(log, sizeOr(200), { hasCalls: true });
  const { size } = statSync(log);
  const count = (text, part) => text.split(part).length - 1;
  const addsUpTo =
    (total) =>
    ({ text }) =>
      total > 0 && JSON.parse(text).reduce((sum, row) => sum + row.count, 0) === total;
  const checks = [
    [[], ({ bytes }) => bytes > size / 2],
    [['--status', '5xx'], ({ text }) => count(text, '←') === failures, true],
    [['--unfinished'], ({ bytes }) => bytes === 0],
    [['stats', '--json'], addsUpTo(responses), true],
    [['stats', '--json', '--by', 'trace_id'], addsUpTo(responses), true],
    [['stats', '--json', '--outgoing'], addsUpTo(calls), true],
    [['stats', '--json', '--outgoing', '--by', 'userId'], addsUpTo(calls), true],
    [['har'], ({ bytes }) => bytes > 500 * responses],
    [['audit'], ({ text }) => text.includes(' records'), true],
  ];
  const rows = [];
  for (const [args, holds, keep] of checks) {
    const call = [process.execPath, '--max-old-space-size=128', LOGJAM, ...args];
    const result = await run(call, log, { keep });
    const mayFind = args[0] === 'audit' && result.code === 1;
    assert.ok((result.code === 0 || mayFind) && holds(result), `logjam ${args.join(' ')} failed`);
    rows.push([`\`${['logjam', ...args].join(' ')}\``, figure(result.seconds)]);
  }
  printTable(`cli-heap: ${figure(size / 1e6)} MB in a heap of 128 MB`, ['Call', 'Seconds'], rows);
}
