import { parseArgs } from 'node:util';
import { nearest, toBytes } from '@logjam/core/command';
import { checked, Refusal } from './refusal.ts';

export const SUBCOMMANDS = ['stats', 'har', 'audit', 'pseudonym'] as const;
export type Command = 'view' | (typeof SUBCOMMANDS)[number];

interface Flag {
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** The commands that take it. Default: all. */
  readonly only?: readonly Command[];
  readonly selects?: true;
  readonly help: string;
}

const selector = (value: string, help: string): Flag => ({ value, selects: true, help });

const TABLE = {
  id: selector('ID', 'with this id, or the 8 characters of it that the view shows'),
  status: selector('STATUS', 'answered with 404, 5xx, or one of 4xx,503'),
  route: selector('ROUTE', "for a pattern, path or operation: 'GET /orders/:id', GetUser"),
  slow: selector('TIME', 'that took this long or longer: 500ms, 2s'),
  since: selector('WHEN', 'with a line from then on: 10m, 10:05, 2026-03-02T09:30Z'),
  until: selector('WHEN', 'with a line up to then'),
  around: selector('WHEN', 'with a line within five minutes of then: 10:05'),
  where: selector('TEST', 'with a line that has this value: userId=u_42, !=, >, <'),
  level: selector('LEVEL', 'with a line at this level or above'),
  grep: selector('TEXT', 'with a line that holds this text'),
  person: selector('VALUE', 'with this email, phone or name, or its pseudonym by LOGJAM_KEY'),
  unfinished: { selects: true, help: 'with a REQUEST and no RESPONSE: a hang or a crash' },
  format: {
    value: 'FORMAT',
    only: ['view'],
    help: 'pretty, json, text, logfmt, http, curl, or any other of logjam',
  },
  follow: { short: 'f', only: ['view'], help: 'wait for more lines, through rotation' },
  'max-body-lines': { value: 'N', only: ['view'], help: 'cut each body short in pretty' },
  json: { only: ['stats', 'audit'], help: 'print JSON' },
  by: { value: 'FIELD', only: ['stats'], help: 'split each row by this field: version' },
  outgoing: { only: ['stats'], help: 'count the outgoing calls, by host' },
  inventory: { only: ['audit'], help: 'list every path that the log shows, and no value' },
  accept: {
    value: 'FINDING',
    only: ['audit'],
    help: "pass over a path, a kind, or 'ROUTE PATH KIND'",
  },
  'accept-file': { value: 'FILE', only: ['audit'], help: 'the same, for each line of a file' },
  'max-line': { value: 'SIZE', help: 'the longest line that is read (default: 4MB)' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'v', help: 'show the version' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof TABLE;
export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE;

export interface Options {
  readonly command: Command;
  readonly files: readonly string[];
  readonly help: boolean;
  readonly version: boolean;
  readonly follow: boolean;
  readonly maxLineBytes: number;
  has(flag: FlagName): boolean;
  /** Every value that the flag was given, in order. */
  all(flag: FlagName): readonly string[];
}

export function readOptions(args: readonly string[]): Options {
  // Node's strict mode knows no nearest flag, so its tokens are checked here.
  const { tokens } = parseArgs({
    args: [...args],
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      Object.entries(FLAGS).map(([name, { value, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    ),
  });
  const first = tokens.find(({ kind }) => kind !== 'option');
  const word = first?.kind === 'positional' ? first.value : undefined;
  const command = SUBCOMMANDS.find((name) => name === word) ?? 'view';
  const files: string[] = [];
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind === 'positional' && (token !== first || command === 'view'))
      files.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, value, inlineValue } = token;
    const flag = flagNamed(name, args[token.index] ?? '', command);
    if (!flag.value && value !== undefined) throw new Refusal(`--${name} takes no value.`);
    if (flag.value && (!value || (!inlineValue && value.startsWith('--'))))
      throw new Refusal(`--${name} needs a value, as in --${name}=${flag.value}.`);
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  if (given.has('follow') && given.has('unfinished'))
    throw new Refusal('--unfinished needs the end of the log, so it does not go with --follow.');

  const size = given.get('max-line')?.at(-1) ?? '4MB';
  return {
    command,
    files,
    help: given.has('help'),
    version: given.has('version'),
    follow: given.has('follow'),
    maxLineBytes: checked(() => toBytes(Number(size) || size, '--max-line')),
    has: (flag) => given.has(flag),
    all: (flag) => given.get(flag) ?? [],
  };
}

function flagNamed(name: string, written: string, command: Command): Flag {
  if (!Object.hasOwn(FLAGS, name)) {
    const [typed = ''] = written.split('=');
    const guess = nearest(typed.replace(/^-+/, ''), Object.keys(FLAGS));
    throw new Refusal(`unknown flag ${typed}. Did you mean --${guess}? See logjam --help.`);
  }
  const flag = FLAGS[name as FlagName];
  if (!flag.only || flag.only.includes(command)) return flag;
  const advice = name === 'json' && command === 'view' ? ' Did you mean --format json?' : '';
  const places = flag.only.map(callOf).join(' and ');
  throw new Refusal(`--${name} is for ${places}, not for ${callOf(command)}.${advice}`);
}

function callOf(command: Command): string {
  return command === 'view' ? 'the view' : `logjam ${command}`;
}
