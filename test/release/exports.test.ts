import { describe, expect, test } from 'vitest';
import { releases } from './releases.js';

describe.each(releases)('$commit', ({ entries }) => {
  test.each(entries)('$entry still has every value', async ({ entry, names }) => {
    const module = await import(entry);
    const values = names.filter((name) => !name.startsWith('type '));
    expect(values.filter((name) => module[name] === undefined)).toEqual([]);
  });
});
