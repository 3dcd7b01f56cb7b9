import manifest from '../../package.json' with { type: 'json' };
import { type Command, FLAGS } from './options.ts';

export const VERSION: string = manifest.version;

const PAGES: Record<Command, { about: string; examples: string }> = {
  view: {
    about: `Usage: logjam [OPTION...] [FILE...]        show a log, or some of its requests
       logjam stats [OPTION...] [FILE...]  count requests and errors by route
       logjam har [OPTION...] [FILE...]    export for a browser's network panel
       logjam audit [OPTION...] [FILE...]  find secrets that redaction missed
       logjam pseudonym VALUE              print what a personal value is logged as

Reads files, gzipped or not, or standard input. It knows the json, ecs, gcp and datadog formats,
and the JSON of pino, pino-http and winston, also inside a log store's export.
Each command has a --help of its own.`,
    examples: `kubectl logs web | logjam --status 5xx
logjam -f app.log --slow 500ms
logjam app.log --id 34ac582a --format curl
logjam app.log --where userId=u_42 --around 10:05
logjam app.log --unfinished
logjam stats app*.log* --since 1h`,
  },
  stats: {
    about: `Usage: logjam stats [OPTION...] [FILE...]

Shows the count, errors and latency percentiles of each route, and the commonest errors.
On a terminal it first draws requests, failures and p95 over time. A blank there is a period
with no requests, and a dot is one with no failures.`,
    examples: `logjam stats app.log --since 1h
logjam stats app.log --by request_body.plan
logjam stats app.log --outgoing --by route
logjam stats --json app*.log*`,
  },
  har: {
    about: `Usage: logjam har [OPTION...] [FILE...]

Prints HAR 1.2, with an entry for each RESPONSE and OUTGOING, for a browser's network panel.`,
    examples: 'logjam har app.log --status 5xx > failures.har',
  },
  audit: {
    about: `Usage: logjam audit [OPTION...] [FILE...]

Says where the log shows what looks like a secret or personal data, and gives a rule that
hides it. It never prints a value. The kinds are secret, generated, name, email, phone,
address, birth_date, national_id, bank_account, iban and ip.`,
    examples: `logjam audit app.log
logjam audit app.log --accept response_body.shareCode --accept email
logjam audit test.log --accept-file accepted.txt`,
  },
  pseudonym: {
    about: `Usage: logjam pseudonym VALUE

Prints the pseudonym of a personal value, to search a log store for. LOGJAM_KEY must hold the
key that the app gives to redact.personal.`,
    examples: 'logjam pseudonym ada@example.com',
  },
};

export function helpFor(command: Command): string {
  const flags = Object.entries(FLAGS).filter(([, { only }]) => only?.includes(command) ?? true);
  const list = (selecting: boolean): string[] =>
    flags
      .filter(([, { selects = false }]) => selects === selecting)
      .map(([name, { short, value = '', help }]) => {
        const call = `${short ? `-${short}, ` : ''}--${name} ${value}`;
        return `  ${call.padEnd(21)}${help}`;
      });
  const { about, examples } = PAGES[command];
  const shown = ['\nExamples:', examples.replace(/^/gm, '  ')];
  if (command === 'pseudonym') return [about, ...shown].join('\n');
  return [
    about,
    '\nSelect whole requests. All flags must hold; of a repeated flag, any one value:',
    ...list(true),
    '\nOptions:',
    ...list(false),
    ...shown,
    '\nExits with 1 if audit finds something, and with 2 for wrong usage or an unreadable file.',
  ].join('\n');
}
