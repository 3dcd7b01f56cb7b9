// Draws docs/cli.svg from what the command really prints for a made-up log. Build first.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generators, writeLog } from '../bench/cli-log.js';
import { drawTerminal } from './terminal-picture.js';

const command = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'logjam-picture-'));
const { uuid, secrets } = generators('picture');
const id = uuid();
const head = { id, host: 'shop.test', method: 'POST', uri: '/payments' };
const body = { email: 'ada@example.com', card: '[REDACTED]' };
const call = { id, method: 'POST', protocol: 'https', host: 'bank.test', uri: '/charges' };
const error = { type: 'UnavailableError', message: 'The bank did not answer' };
const door = { id: uuid(), method: 'POST', route: '/doors', status: 201, latency: 12.4 };
const records = [
  [-90, 'info', 'RESPONSE', { ...door, response_body: { doorHandle: secrets.base62x24() } }],
  [0, 'info', 'REQUEST', { ...head, bytes_in: 96, request_body: body }],
  [2, 'info', 'charging', { id, cents: 4200 }],
  [2003, 'warn', 'OUTGOING', { ...call, status: 504, latency: 2001, latency_human: '2s' }],
  [
    2010,
    'error',
    'RESPONSE',
    { ...head, route: '/payments', status: 502, error, latency: 2010, latency_human: '2.01s' },
  ],
];

const log = join(cwd, 'app.log');
writeLog(log, 4e6);
// The shop's traffic is spread over an hour, and a deploy halfway doubles its latency.
const traffic = readFileSync(log, 'utf8').trimEnd().split('\n');
const spread = traffic.map((line, place) => {
  const [record, share] = [JSON.parse(line), place / traffic.length];
  const hours = share + Math.sin(2 * Math.PI * share) / 16;
  record.time = new Date(Date.parse('2026-03-02T09:00:00Z') + hours * 3_600_000);
  if (record.latency && share > 0.5) record.latency *= 2;
  return `${JSON.stringify(record)}\n`;
});
writeFileSync(log, spread.join(''));
for (const [after, level, msg, fields] of records) {
  const time = new Date(Date.parse('2026-03-02T09:31:00Z') + after);
  appendFileSync(log, `${JSON.stringify({ level, time, msg, ...fields })}\n`);
}
const terminal = join(cwd, 'terminal.cjs');
writeFileSync(terminal, 'Object.assign(process.stdout, { isTTY: true, columns: 90 });');
const env = { ...process.env, NO_COLOR: '', FORCE_COLOR: '1', TZ: 'UTC' };
const session = ['app.log --status 5xx --slow 1s', 'stats app.log', 'audit app.log'].map((args) => {
  const call = ['--require', terminal, command, ...args.split(' ')];
  const { stdout } = spawnSync(process.execPath, call, { cwd, env });
  return `\u001b[32m$\u001b[0m \u001b[1mlogjam ${args}\u001b[0m\n${stdout}`;
});
rmSync(cwd, { recursive: true });
drawTerminal(
  new URL('../docs/cli.svg', import.meta.url),
  'The logjam command shows a failed exchange, a chart, a table of routes, and an audit',
  session.join('\n').trimEnd().split('\n'),
);
