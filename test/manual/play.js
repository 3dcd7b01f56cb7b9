// Does what a page tells its reader to do, and fails where the page shows something else.
import { exec, fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { transformSync } from 'esbuild';
import { hasLines, hasRecords, isText } from './compare.js';
import { blocksOf } from './pages.js';

/** The ports that pages name. Free ones stand in for them. */
const PORTS = ['3000', '3001'];
/** Gives curl something to call where a sample only sets logjam up. */
const PLAIN_SERVER = `(await import('node:http'))
  .createServer((await import('logjam')).withLogjam((req, res) => req.resume().on('end', () => res.end())))
  .listen(3000);`;
const ENV = {
  PATH: process.env.PATH,
  npm_config_offline: 'true',
  npm_config_yes: 'false',
  LOGJAM_KEY: 'a key for the samples alone',
};

async function freePorts() {
  const servers = PORTS.map(() => createServer().listen(0));
  const ports = servers.map((server) => String(server.address().port));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

const swap = (text, from, to) =>
  text.replace(new RegExp(`\\b(?:${from.join('|')})\\b`, 'g'), (port) => to[from.indexOf(port)]);

const mismatch = (shown, printed) => new Error(`it shows\n${shown}\nbut this came out\n${printed}`);

class Reader {
  #folder;
  #ports;
  #patience;
  #sample;
  #printed = '';

  constructor(folder, ports, patience) {
    this.#folder = folder;
    this.#ports = ports;
    this.#patience = patience;
  }

  /** Starts a sample in place of the last one, and waits until it has run to its end. */
  async start(program) {
    await this.stop();
    const server = program.includes('.listen(') ? '' : PLAIN_SERVER;
    const { code } = transformSync(`${program}\n${server}\nprocess.send('started');`, {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
    const file = join(this.#folder, 'sample.mjs');
    // esbuild writes 3000 as 3e3.
    writeFileSync(file, swap(code.replaceAll('(3e3', '(3000'), PORTS, this.#ports));
    const child = fork(file, { cwd: this.#folder, env: ENV, execArgv: [], silent: true });
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (this.#printed += text));
    const closed = once(child, 'close');
    this.#sample = { child, closed };
    const [first] = await Promise.race([once(child, 'message'), closed]);
    if (first !== 'started') throw new Error(`the sample failed\n${this.#printed}`);
  }

  async stop() {
    this.#sample?.child.kill('SIGKILL');
    await this.#sample?.closed;
    this.#printed = '';
  }

  /** Runs each `$ command`, and compares the lines below it with its output, if there are any. */
  async type(session) {
    for (const entry of session.split(/^\$ /m).slice(1)) {
      const [command, ...lines] = entry.trim().split(/(?<!\\)\n/);
      const { failure, stdout } = await new Promise((resolve) =>
        exec(
          swap(command, PORTS, this.#ports),
          { cwd: this.#folder, env: ENV },
          (failure, stdout) => resolve({ failure, stdout }),
        ),
      );
      const [shown, printed] = [lines.join('\n'), swap(stdout, this.#ports, PORTS)];
      if (shown === '' && failure) throw failure;
      if (shown !== '' && !isText(shown, printed)) throw mismatch(shown, printed);
    }
  }

  /** Waits until the sample has printed what is `shown`, since the last output that was compared. */
  async read(shown, isIn) {
    const printed = () => swap(this.#printed, this.#ports, PORTS);
    const deadline = Date.now() + this.#patience;
    while (!isIn(shown, printed())) {
      if (Date.now() > deadline) throw mismatch(shown, printed());
      await setTimeout(10);
    }
    this.#printed = '';
  }
}

/** Plays a page in `folder`, and gives what is wrong with each of its blocks. */
export async function play(text, folder, patience) {
  const reader = new Reader(folder, await freePorts(), patience);
  const faults = [];
  for (const { language, content, program, line } of blocksOf(text)) {
    try {
      if (program !== undefined) await reader.start(program);
      else if (language === 'console') await reader.type(content);
      else if (language === 'json') await reader.read(content, hasRecords);
      else if (language === 'text') await reader.read(content, hasLines);
    } catch (error) {
      faults.push(`Line ${line}: ${error.message}`);
    }
  }
  await reader.stop();
  return faults;
}
