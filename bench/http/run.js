import { join } from 'node:path';
import { ORDINARY } from '../bodies.js';
import { figure, median, printTable, quantile } from '../report.js';
import { measure, prepare, start } from './load.js';
import { SUBJECTS } from './subjects.js';

/** Each start of a process optimises a little differently, so the rounds are spread over several. */
const STARTS = Number(process.env.LOGJAM_STARTS ?? 3);
/** The subjects take short turns, so that a change in the machine's speed hits all alike. */
const ROUNDS_PER_START = 15;
/** The requests of this many rounds go first. With fewer, the compiler is still at work afterwards. */
const WARM_UP_ROUNDS = 20;

/** Gives each turn's times, by round, and a line on how busy the least busy turn kept its server. */
async function takeTurns(framework, names, turns, requests, folder) {
  const rounds = turns.map(() => []);
  const files = turns.map(({ traffic }) => prepare(traffic, folder));
  for (let starts = 0; starts < STARTS; starts++) {
    const servers = await Promise.all(
      names.map((name, index) => start(framework, name, join(folder, `${index}.log`))),
    );
    try {
      for (let round = -1; round < ROUNDS_PER_START; round++) {
        for (const [index, { name }] of turns.entries()) {
          const count = round < 0 ? WARM_UP_ROUNDS * requests : requests;
          const result = await measure(servers[names.indexOf(name)], files[index], count);
          if (round >= 0) rounds[index].push(result);
        }
      }
    } finally {
      for (const server of servers) server.stop();
    }
  }
  const busy = Math.min(...rounds.map((results) => median(results.map((one) => one.busy))));
  return {
    times: rounds.map((results) => results.map(({ time }) => time)),
    method: `${rounds[0].length} rounds, servers at least ${Math.round(100 * busy)}% busy`,
  };
}

/** With `LOGJAM_BEFORE`, each of logjam's rows is followed by the same for that checkout. */
const withBefore = (names) =>
  names.flatMap((name) => [name, `${name}, before`]).filter((name) => name in SUBJECTS);

const rowsOf = (labels, times) =>
  times.map((rounds, index) => [
    labels[index],
    figure(median(rounds)),
    `${figure(quantile(rounds, 0.25))} to ${figure(quantile(rounds, 0.75))}`,
    `${(median(rounds) / median(times[0])).toFixed(2)}×`,
  ]);

export async function benchGroup({ name, framework, traffic, requests, subjects }, folder) {
  const names = withBefore(['no logger', ...subjects]);
  const turns = names.map((subject) => ({ name: subject, traffic }));
  const { times, method } = await takeTurns(framework, names, turns, requests, folder);
  const [bare, ...logged] = times;
  const added = logged.map((rounds) => rounds.map((time, round) => time - bare[round]));
  printTable(
    `${name}: ${traffic}, ${figure(median(bare))} µs a request with no logger, ${method}`,
    ['Logger', 'Added µs', 'Middle half', 'Against the first'],
    rowsOf(names.slice(1), added),
  );
}

/** One server takes every type, as a real one would. */
export async function benchBodyTypes(folder) {
  const [name, types] = ['logjam, defaults', Object.keys(ORDINARY)];
  const turns = types.map((traffic) => ({ name, traffic }));
  const { times, method } = await takeTurns('fastify', [name], turns, 250, folder);
  printTable(
    `types: a whole request with a body of 16 KB, on Fastify, ${method}`,
    ['Body', 'µs', 'Middle half', 'Against the first'],
    rowsOf(types, times),
  );
}
