import { createReadStream, createWriteStream, promises as fs } from 'node:fs';

/** Writes `path.gz`, which appears whole or not at all, so an exit half-way loses nothing. */
export async function compress(path: string): Promise<void> {
  const { createGzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream/promises');
  const part = `${path}.gz.${Math.random().toString(36).slice(2)}.part`;
  const { mode } = await fs.stat(path);
  try {
    await pipeline(createReadStream(path), createGzip(), createWriteStream(part, { mode }));
    await fs.rename(part, `${path}.gz`);
  } finally {
    await fs.rm(part, { force: true });
  }
}
