import { execFileSync } from 'node:child_process';
import { figure, median, printTable } from './report.js';

const PACKAGES = ['@logjam/express', 'pino-http', 'morgan', 'winston'];

function importTime(name) {
  // Every server has loaded node:http already.
  const code = `import 'node:http'; const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start));`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', code], {
      cwd: new URL('.', import.meta.url),
    }),
  );
}

export function benchImports() {
  const rounds = Array.from({ length: 15 }, () => PACKAGES.map(importTime));
  const rows = PACKAGES.map((name, index) => [
    name,
    figure(median(rounds.map((times) => times[index]))),
  ]);
  printTable('imports: in a new process', ['Package', 'ms'], rows);
}
