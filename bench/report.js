import { cpus } from 'node:os';

export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.round((sorted.length - 1) * share)];
}

export const median = (values) => quantile(values, 0.5);
export const figure = (value) =>
  Math.abs(value) >= 100 ? value.toFixed(0) : value.toFixed(Math.abs(value) >= 2 ? 1 : 2);

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    [`\n${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'),
  );
}

export const machine = () =>
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`;

/** The median CPU microseconds of one call of each task, with the tasks interleaved. */
export async function timeInterleaved(tasks, { calls, rounds = 15 }) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -2; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const before = process.cpuUsage();
      await task(calls);
      const { user, system } = process.cpuUsage(before);
      if (round >= 0) times[name].push((user + system) / calls);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export const repeat = (call) => (calls) => {
  for (let count = 0; count < calls; count++) call(count);
};
