import { execFileSync } from 'node:child_process';
import { figure, median, printTable } from './report.js';

const built = (file) => new URL(`../dist/${file}`, import.meta.url);
/** What to import, and what to require. The first is the peer. */
const PACKAGES = {
  'pino-http': ['pino-http', 'pino-http'],
  'logjam/express': [built('express.js').href, built('express.cjs').pathname],
  morgan: ['morgan', 'morgan'],
  winston: ['winston', 'winston'],
};
const WAYS = [
  ['module', (name) => `await import('${name}')`],
  ['commonjs', (name) => `require('${name}')`],
];

/** With 15, the ratio moves by a sixth between runs. */
const ROUNDS = 45;

function loadTime(type, load, name) {
  // Every server has loaded node:http already.
  const code = `${load('node:http')}; const start = performance.now(); ${load(name)}; console.log(String(performance.now() - start));`;
  const options = { cwd: new URL('.', import.meta.url) };
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], options));
}

export function benchImports() {
  const columns = WAYS.map(([type, load], way) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      Object.values(PACKAGES).map((names) => loadTime(type, load, names[way])),
    );
    const times = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
    return times.map((time) => [figure(time), `${(time / times[0]).toFixed(2)}×`]);
  });
  printTable(
    `imports: in a new process, median of ${ROUNDS}`,
    ['Package', 'import, ms', 'Against the first', 'require, ms', 'Against the first'],
    Object.keys(PACKAGES).map((name, index) => [name, ...columns.flatMap((rows) => rows[index])]),
  );
}
