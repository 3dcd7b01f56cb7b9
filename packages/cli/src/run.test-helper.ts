import { Audit } from './audit/audit.ts';
import { Har } from './har.ts';
import { LineReader } from './input/lines.ts';
import { selecting } from './select/selection.ts';
import { Stats } from './stats/stats.ts';
import { Notes } from './terminal/notes.ts';
import { Output } from './terminal/output.ts';
import { readOptions } from './usage/options.ts';
import { View } from './view/view.ts';

export const START = Date.parse('2026-03-02T09:30:00.000Z');

/** A stored line, `at` milliseconds after the start. */
export const line = (msg, { at = 0, level = 'info', ...fields } = {}) =>
  JSON.stringify({ level, time: new Date(START + at), pid: 41, hostname: 'web-1', msg, ...fields });

const HEAD = { host: 'shop.test', method: 'GET', uri: '/orders/7' };
export const request = (id, fields) => line('REQUEST', { id, ...HEAD, ...fields });
export const response = (id, fields) =>
  line('RESPONSE', { id, ...HEAD, route: '/orders/:id', status: 200, latency: 0, ...fields });
export const outgoing = (id, fields) =>
  line('OUTGOING', { id, ...HEAD, host: 'bank.test', protocol: 'https', latency: 1, ...fields });

export function fakeStream(isTTY = false) {
  const chunks = [];
  const write = (chunk) => chunks.push(Buffer.from(chunk));
  return { isTTY, on() {}, write, text: () => Buffer.concat(chunks).toString() };
}

/** Runs a command on lines in this process, and gives what it printed. */
export function run(args, lines, { isTTY = false } = {}) {
  const [out, err] = [fakeStream(isTTY), fakeStream(isTTY)];
  const notes = new Notes(err);
  const output = new Output(out, false, notes);
  const options = readOptions(args);
  const Command = { view: View, stats: Stats, har: Har, audit: Audit }[options.command];
  const consumer = selecting(options, new Command(options, output, notes), notes);
  const reader = new LineReader(options.maxLineBytes, {
    sought: consumer.sought,
    entry: (entry) => consumer.add(entry),
    other: (text) => consumer.passThrough?.(text),
    tooLong() {},
  });
  for (const one of lines) reader.push(Buffer.from(`${one}\n`));
  consumer.end();
  output.flush();
  notes.sumUp();
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { out: out.text(), err: err.text(), code };
}

/** The stored lines that these flags select, in the order shown. */
export const select = (args, lines) =>
  run([...args, '--format', 'json'], lines)
    .out.split('\n')
    .slice(0, -1);
