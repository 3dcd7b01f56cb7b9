import { readFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { basename } from 'node:path';

const codeChunks = (bundle) =>
  Object.values(bundle).filter((file) => file.type === 'chunk' && file.fileName.endsWith('.cjs'));

/** An app's ESM bundle has no `require` for Node's own modules. Node before 22.3 may have no other way. */
export const builtinsWithoutRequire = {
  name: 'builtins-without-require',
  generateBundle(_options, bundle) {
    for (const chunk of codeChunks(bundle))
      chunk.code = chunk.code.replace(
        /\brequire\(("node:[\w/]+")\)/g,
        '(process.getBuiltinModule?.($1) ?? $&)',
      );
  },
};

/** One character beyond ASCII makes Node decode a whole file, and hold it at two bytes a character. */
export const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of codeChunks(bundle))
      chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** Gives each entry point an ES module, and types for it, that hand on what the CommonJS one has. */
export const esmWrappers = {
  name: 'esm-wrappers',
  generateBundle(_options, bundle) {
    const entries = codeChunks(bundle).filter(({ isEntry }) => isEntry);
    for (const { fileName, exports, code, facadeModuleId } of entries) {
      const name = basename(fileName, '.cjs');
      // `exports` lacks what the entry point hands on from a package that is not built in.
      const handedOn = [
        ...readFileSync(facadeModuleId, 'utf8').matchAll(/^export \* from '(.+)';/gm),
      ]
        .filter(([, other]) => code.includes(`require("${other}")`))
        .map(([statement]) => statement);
      const lines = [
        `import entry from './${fileName}';`,
        ...handedOn,
        `export const { ${exports.join(', ')} } = entry;\n`,
      ];
      this.emitFile({ type: 'asset', fileName: `${name}.js`, source: lines.join('\n') });
      const types = `export * from './${fileName}';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: types });
    }
  },
};

/** Of the modules that the error classes use, the edge runtime has `node:util` and `node:buffer`. */
const EDGE_STAND_INS = {
  '\0node:crypto': 'export {};',
  '\0node:zlib': 'export {};',
  '\0node:http': `
    export const STATUS_CODES = ${JSON.stringify(STATUS_CODES)};
    export const validateHeaderName = (name) => new Headers([[name, '']]);
    export const validateHeaderValue = (name, value) => new Headers([[name, value]]);`,
};

export const edgeBuiltins = {
  name: 'edge-builtins',
  resolveId: { order: 'pre', handler: (id) => (EDGE_STAND_INS[`\0${id}`] ? `\0${id}` : null) },
  load: (id) => EDGE_STAND_INS[id],
};
