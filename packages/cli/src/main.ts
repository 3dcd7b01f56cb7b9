import { wantsColor } from '@logjam/core/command';
import { Audit } from './audit/audit.ts';
import { Har } from './har.ts';
import type { Consumer } from './input/entry.ts';
import { findSources } from './input/files.ts';
import { asFiles, outliveProducer } from './input/pipes.ts';
import { readAhead, readSources } from './input/read.ts';
import { pseudonymOf } from './select/person.ts';
import { selecting } from './select/selection.ts';
import { Calendar, needsCalendar } from './select/times.ts';
import { Stats } from './stats/stats.ts';
import { Notes } from './terminal/notes.ts';
import { Output } from './terminal/output.ts';
import { helpFor, VERSION } from './usage/help.ts';
import { type Options, readOptions } from './usage/options.ts';
import { Refusal } from './usage/refusal.ts';
import { View } from './view/view.ts';

const COMMANDS = { view: View, stats: Stats, har: Har, audit: Audit } satisfies Record<
  Exclude<Options['command'], 'pseudonym'>,
  new (
    options: Options,
    output: Output,
    notes: Notes,
  ) => Consumer
>;

/** Runs the command, and leaves its result in `process.exitCode`. */
export async function main(args: readonly string[]): Promise<void> {
  const notes = new Notes(process.stderr);
  const isColored = !process.env.NO_COLOR && wantsColor(process.stdout.isTTY === true);
  const output = new Output(process.stdout, isColored, notes);
  try {
    const options = readOptions(args);
    if (options.help) output.line(helpFor(options.command));
    else if (options.version) output.line(VERSION);
    else if (options.command === 'pseudonym') output.line(pseudonymOf(options.files));
    else {
      const command = new COMMANDS[options.command](options, output, notes);
      let sources = findSources(options.files);
      outliveProducer(sources, options.follow);
      const calendar = new Calendar();
      if (needsCalendar(options)) {
        // A pipe that is followed has no end to wait for.
        if (!options.follow) sources = await asFiles(sources);
        await readAhead(sources, options, calendar);
      }
      const consumer = selecting(options, command, notes, calendar);
      await readSources(sources, options, consumer, output, notes);
    }
    await output.flush();
    notes.sumUp();
  } catch (error) {
    // Node's own exit code for a throw is 1, which would read as a finding of the audit.
    if (error instanceof Refusal) notes.fail(error.message);
    else for (const line of String(Object(error).stack ?? error).split('\n')) notes.fail(line);
  }
}
