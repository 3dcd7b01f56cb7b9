/*
 * How the built library is split into files. Node parses every line that it loads, so what many
 * apps never use is loaded at its first use. Nothing that logs an error is among that.
 */

const inCore = (paths) => new RegExp(`packages/core/src/(?:${paths.join('|')})`);

const ON_DEMAND = {
  'body-types': inCore([
    'body/types/(?:xml|csv|multipart|form|source|event-stream)\\b',
    'exchange/keeping/(?:fields|delimiter)',
  ]),
  decoders: inCore(['body/decode/(?!charset)']),
  formats: inCore([
    'format/(?:pretty|curl|stores|http|logfmt|text|line-limit|shrink)\\b',
    'support/indent-xml',
  ]),
  files: inCore(['output/file/(?!units)']),
  'other-loggers': inCore(['interop/(?:pino|winston|console|target)']),
  outgoing: inCore(['transport/client/(?!log-outgoing)', 'exchange/outgoing']),
  'path-parser': inCore(['redact/path/(?:parse|reader|compare)']),
};
const ALWAYS = inCore(['(?!testing|index|adapter)']);

function chunkOf(id) {
  const path = id.replaceAll('\\', '/');
  const [name] = Object.entries(ON_DEMAND).find(([, paths]) => paths.test(path)) ?? [];
  return name ?? (ALWAYS.test(path) ? 'core' : undefined);
}

export const codeSplitting = {
  includeDependenciesRecursively: false,
  groups: [{ name: chunkOf }],
};

const REQUIRE =
  /^(?:(?:const|let) (\S+) = )?require\(['"](\.\/.+|node:crypto|node:timers\/promises)['"]\);$/gm;
const GETTER =
  /^Object\.defineProperty\(exports, '([\w$]+)', \{\s+enumerable: true,\s+get: function \(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/**
 * Rewrites how one file reaches another. The core asks for the others when it needs them. They, in
 * turn, copy what they take from it, as the bundler's getters are slow to define and to call.
 */
export const loadOnDemand = {
  name: 'load-on-demand',
  renderChunk(original, chunk, _options, { chunks }) {
    if (!chunk.fileName.endsWith('.cjs')) return undefined;
    let code = original;
    for (const [line, holder, path] of original.matchAll(REQUIRE)) {
      const other = chunks[path.slice('./'.length)];
      const isOnDemand = !other || (other.name in ON_DEMAND && !(chunk.name in ON_DEMAND));
      const isUsed = holder && usesOf(holder).test(code);
      if (isUsed) code = (isOnDemand ? deferred : copied)(code, line, holder, path);
      // Nothing is taken from it, and logjam's files do nothing by being loaded.
      else code = code.replace(line, '');
    }
    return chunk.isEntry ? code : code.replace(GETTER, 'exports.$1 = $2;');
  },
};

const usesOf = (holder) =>
  new RegExp(`(?<![\\w$])${holder.replaceAll('$', '\\$')}\\.([\\w$]+)`, 'g');

function deferred(code, line, holder, path) {
  const loader = `let ${holder}$loaded;\nconst ${holder} = () => ${holder}$loaded ??= require("${path}");`;
  return code
    .replace(usesOf(holder), (_, name) => `(${holder}()).${name}`)
    .replace(line, () => loader);
}

function copied(code, line, holder) {
  const names = new Set(Array.from(code.matchAll(usesOf(holder)), ([, name]) => name));
  const copies = [...names].map((name) => `const ${holder}$${name} = ${holder}.${name};`);
  return code
    .replace(usesOf(holder), (_, name) => `${holder}$${name}`)
    .replace(line, () => [line, ...copies].join('\n'));
}
