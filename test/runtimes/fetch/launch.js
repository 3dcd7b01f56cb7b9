import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';

const here = (path) => join(import.meta.dirname, path);
const project = mkdtempSync(join(tmpdir(), 'logjam-fetch-'));
const children = new Set();
const env = {
  PATH: process.env.PATH,
  HOME: project,
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  BUN_ENABLE_CRASH_REPORTING: '0',
};

process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(project, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// A user's project, with logjam as it is published.
cpSync(here('app'), project, { recursive: true });
for (const path of ['package.json', 'dist'])
  cpSync(here(`../../../${path}`), join(project, 'node_modules/logjam', path), { recursive: true });
mkdirSync(join(project, 'node_modules/@hono'));
for (const [name, folder] of Object.entries({ hono: '..', '@hono/node-server': '../..' }))
  symlinkSync(
    realpathSync(here(`${folder}/node_modules/${name}`)),
    join(project, 'node_modules', name),
  );
writeFileSync(join(project, 'package.json'), '{"type":"module"}');
writeFileSync(join(project, 'file.txt'), '0123456789'.repeat(1000));

/** Install scripts are off, so the program is only in its maker's package for this platform. */
function programOf(name, path) {
  const require = createRequire(realpathSync(here(`../node_modules/${name}/package.json`)));
  for (const each of Object.keys(require('./package.json').optionalDependencies)) {
    try {
      return join(dirname(require.resolve(`${each}/package.json`)), path);
    } catch {
      // It is for another platform.
    }
  }
  assert.fail(`${name} has no build for this platform`);
}

const commands = {
  node: (main) => [process.execPath, main],
  bun: (main) => [programOf('bun', 'bin/bun'), '--no-install', main],
  deno: (main) => [
    programOf('deno', 'deno'),
    'run',
    '--no-prompt',
    '--allow-net=127.0.0.1',
    '--allow-env',
    main,
  ],
  async workerd(main, port, { date, flags }) {
    // As wrangler bundles a Worker.
    await build({
      entryPoints: [join(project, main)],
      outfile: join(project, `bundle-${main}`),
      bundle: true,
      format: 'esm',
      target: 'es2024',
      conditions: ['workerd', 'worker', 'browser'],
      external: ['node:*'],
      logLevel: 'error',
    });
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "internet", network = (allow = ["127.0.0.1/32"])),
          (name = "main", worker = (
            modules = [(name = "main.js", esModule = embed "bundle-${main}")],
            compatibilityDate = "${date}",
            compatibilityFlags = ${JSON.stringify(flags)}))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", service = "main",
          http = (cfBlobHeader = "x-cf"))]);`;
    writeFileSync(join(project, `${port}.capnp`), config);
    return [programOf('workerd', 'bin/workerd'), 'serve', `${port}.capnp`];
  },
};

export async function until(isSo, explain, ms = 5000) {
  for (const start = Date.now(); !(await isSo()); await setTimeout(5))
    if (Date.now() - start > ms) assert.fail(explain());
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Serves the app of this `kind`. Unless it `isLogged`, logjam is not even imported. */
export async function launch(runtime, kind, isLogged) {
  const port = await freePort();
  const main = `${port}.js`;
  const entry = kind === 'hono' ? 'logjam/hono' : 'logjam';
  writeFileSync(
    join(project, main),
    `${isLogged ? `import * as logjam from '${entry}'` : 'const logjam = undefined'};
    import { ${kind} } from './app.js';
    import { start } from './${runtime.program}.js';
    export default start((routes) => ${kind}(logjam, routes), ${port}, '${kind}');`,
  );
  const [program, ...args] = await commands[runtime.program](main, port, runtime);
  const child = spawn(program, args, { cwd: project, env, stdio: ['ignore', 'pipe', 'pipe'] });
  children.add(child);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const isListening = () => {
    assert.equal(child.exitCode, null, output.stderr);
    const socket = connect(port, '127.0.0.1');
    return once(socket, 'connect').then(
      () => socket.destroy(),
      () => false,
    );
  };
  await until(isListening, () => `it never listened: ${output.stderr}`, 30_000);
  return {
    port,
    output,
    /** The most memory that it has had, in megabytes. Only Linux tells. */
    peak: () =>
      process.platform === 'linux'
        ? /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024
        : 0,
    stop: () => child.kill('SIGKILL'),
  };
}
