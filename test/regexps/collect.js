import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const TAKES_PATTERN = new Set(['match', 'matchAll', 'search']);

/** The command's starter would wait for standard input, and the other two have no patterns. */
const LEFT_OUT = /[\\/](?:bin|register|edge)\.ts$/;

/** What `lazy` would put off is built in the end, so that no pattern in it goes unchecked. */
const LAZY = /[\\/]support[\\/]lazy\.ts$/;
const recordingLazy = (text) =>
  `${text.replace('export function lazy<', 'function unrecorded<')}
  export function lazy(build) {
    const get = unrecorded(build);
    globalThis.putOff.push(get);
    return get;
  }`;

/** The source files under `folders`, without their tests. */
export function sourceFiles(folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !/\.(?:test|test-helper|d)\.\w+$/.test(file))
    .filter((file) => !LEFT_OUT.test(file));
}

/**
 * Every regular expression of `files`, as `{ place, source, flags }`. Literals are read from the
 * syntax tree. Those that are built are recorded while the files load and `exercise` runs, which is
 * given all their exports. `unseen` has the places that build one and were not reached.
 */
export async function collect(files, exercise) {
  const found = [];
  const unseen = new Set();
  const recording = new Map();
  for (const file of files) recording.set(file, readRegExps(file, found, unseen));

  globalThis.recordedRegExp = (place) => {
    const record = (parts) => {
      const built = new RegExp(...parts);
      unseen.delete(place);
      found.push({ place, source: built.source, flags: built.flags });
      return built;
    };
    return new Proxy(RegExp, {
      construct: (_, parts) => record(parts),
      apply: (_, __, parts) => record(parts),
    });
  };
  globalThis.putOff = [];
  exercise(await load(recording));
  for (const build of globalThis.putOff) build();
  return { found, unseen: [...unseen] };
}

/** Notes a file's literals, and gives its text with each call of `RegExp` made to record itself. */
function readRegExps(file, found, unseen) {
  let text = readFileSync(file, 'utf8');
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const placeOf = (node) => {
    const { line, character } = tree.getLineAndCharacterOfPosition(node.getStart());
    return `${relative('.', file)}:${line + 1}:${character + 1}`;
  };
  const builders = [];
  (function visit(node) {
    if (ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf('/');
      const [source, flags] = [node.text.slice(1, end), node.text.slice(end + 1)];
      found.push({ place: placeOf(node), source, flags });
    } else if (ts.isNewExpression(node) || ts.isCallExpression(node)) {
      const { expression: callee, arguments: [first] = [] } = node;
      const name = (callee.name ?? callee).text;
      if (name === 'RegExp') builders.unshift(callee);
      // These methods compile a string, where nothing can record it.
      const isText = first && (ts.isStringLiteralLike(first) || ts.isTemplateExpression(first));
      if (name === 'RegExp' || (TAKES_PATTERN.has(name) && isText)) unseen.add(placeOf(callee));
    }
    ts.forEachChild(node, visit);
  })(tree);
  for (const callee of builders) {
    const recorder = `(globalThis.recordedRegExp(${JSON.stringify(placeOf(callee))}))`;
    text = text.slice(0, callee.getStart()) + recorder + text.slice(callee.end);
  }
  return text;
}

async function load(texts) {
  // Beside core's dependencies, so that the bundle finds them.
  const folder = mkdtempSync(join(import.meta.dirname, '../../node_modules/.regexps-'));
  const outfile = join(folder, 'all.mjs');
  const files = [...texts.keys()].filter((file) => !file.endsWith('.cjs'));
  const imports = files.map((file, at) => `import * as m${at} from ${JSON.stringify(file)};`);
  const contents = `${imports.join('\n')}
    export default Object.assign({}, ${files.map((_, at) => `m${at}`)});`;
  const setup = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: LAZY.test(path) ? recordingLazy(texts.get(path)) : texts.get(path),
      loader: 'ts',
    }));
  try {
    await build({
      stdin: { contents, resolveDir: '.' },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      banner: {
        js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
      },
      plugins: [{ name: 'record', setup }],
      logLevel: 'error',
    });
    return (await import(pathToFileURL(outfile))).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
