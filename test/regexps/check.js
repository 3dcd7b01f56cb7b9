// Fails unless recheck finds every regular expression in the packages' source to be linear.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { check } from 'recheck';
import { collect, sourceFiles } from './collect.js';

const packages = join(import.meta.dirname, '../../packages');
// Generous, so that a busy machine reaches the same verdicts.
const LIMITS = { timeout: 120_000, attackTimeout: 10_000, randomSeed: 1 };

/** Makes logjam build the expressions that depend on options. */
function configure({
  createLogger,
  patterns,
  registerFilter,
  Json,
  misspeltFinder,
  separatorOf,
  patternFor,
  spellingOf,
  alternativeFor,
  defaultSecrets,
  Redaction,
  vendorFormats,
}) {
  // And those that the first text with a vendor's prefix has it build.
  for (const { prefixes } of vendorFormats())
    new Redaction(defaultSecrets).show(prefixes.join(' '));
  const values = ['p&ss "w0rd"/é\\', 'aaaaaaaa', '%%%%', '\\\\\\\\'];
  createLogger({ redact: { values, patterns: Object.values(patterns) } });
  separatorOf(',');
  patternFor(['p', 'pp']);
  for (const value of ['ada@example.com', '+447700900123', 'ada lovelace']) spellingOf(value);
  alternativeFor('/a', /^\/a\/?(?=\/|$)/i);
  misspeltFinder(['hasło', 'пароль', 'résumé']);
  registerFilter('application/json', Json, [
    ["$[?match(@.a, 'a.c') || search(@.a, '[bc].')]", 'redact'],
  ]);
}

/**
 * A sticky pattern is tried at one place only. One that looks behind would see nothing at the start
 * of a text, so it is held to the stricter test of being tried everywhere.
 */
function asUsed({ source, flags }) {
  const isAnchored = flags.includes('y') && !/\(\?<[=!]/.test(source);
  return [isAnchored ? `^(?:${source})` : source, flags.replace('y', '')];
}

/** Why an expression is not known to be linear, or `undefined` if it is. */
async function faultOf(expression, retries = 2) {
  const ask = (checker) => check(...asUsed(expression), { ...LIMITS, checker });
  const { status, checker, complexity, attack, error } = await ask('auto');
  if (status === 'safe') return undefined;
  if (status !== 'vulnerable') return `no verdict (${error.kind})`;
  // The fuzzer takes a large constant for a higher degree. The automaton's proof settles that.
  const isGuess = checker === 'fuzz' && complexity.type === 'polynomial';
  if (isGuess && (await ask('automaton')).status === 'safe') return undefined;
  // It cannot judge a look-around. The fuzzer's guess depends on the clock, but a real fault comes back.
  if (isGuess && retries > 0) return faultOf(expression, retries - 1);
  return `${complexity.summary} on ${attack.pattern}`;
}

async function faultsIn(folders, exercise) {
  const { found, unseen } = await collect(sourceFiles(folders), exercise);
  const faults = unseen.map((place) => `${place}: built at run time; reach it from configure()`);
  const distinct = new Map(found.map((each) => [`/${each.source}/${each.flags}`, each]));
  const queue = distinct.entries();
  const work = async () => {
    for (const [literal, expression] of queue) {
      const fault = await faultOf(expression);
      if (fault) faults.push(`${expression.place}: ${fault}\n  ${literal}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return { faults, count: distinct.size };
}

// The check proves first that it can fail: on each line of this file that says so, and no other.
const planted = join(import.meta.dirname, 'planted');
const expected = readFileSync(join(planted, 'faults.ts'), 'utf8')
  .split('\n')
  .flatMap((line, at) => (line.endsWith('// fails') ? [at + 1] : []));
const caught = (await faultsIn([planted], () => {})).faults.map((fault) => +fault.split(':')[1]);
assert.deepEqual(new Set(caught), new Set(expected), 'the planted faults must be found');

const sources = readdirSync(packages).map((name) => join(packages, name, 'src'));
const { faults, count } = await faultsIn(sources, configure);
for (const fault of faults) console.error(fault);
console.log(`${count} regular expressions, ${faults.length} not known to be linear`);
process.exitCode = faults.length > 0 ? 1 : 0;
