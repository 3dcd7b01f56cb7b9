import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileRules } from '../redact/rules.ts';
import { filterJson, show } from './show.test-helper.ts';

const folder = process.env.LOGJAM_SUITES ?? '../shared/suites';
const read = (...path) => readFileSync(join(folder, ...path));

describe.skipIf(!existsSync(folder))('public suites', () => {
  const compliance = () => JSON.parse(read('jsonpath', 'cts.json')).tests;
  const refuses = ({ selector }) => {
    try {
      return !compileRules([[selector, 'mask']], 'rules');
    } catch (error) {
      return /A form that works/.test(error.message);
    }
  };

  /** The document with the nodes at these normalized paths masked. */
  function masked(value, paths, at = '$') {
    if (paths.includes(at)) return '*****';
    if (Array.isArray(value))
      return value.map((item, index) => masked(item, paths, `${at}[${index}]`));
    if (typeof value !== 'object' || value === null) return value;
    const quote = (key) =>
      JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [
        key,
        masked(member, paths, `${at}['${quote(key)}']`),
      ]),
    );
  }

  test('every invalid JSONPath is refused', () => {
    const invalid = compliance().filter((item) => item.invalid_selector);
    expect(invalid.length).toBeGreaterThan(0);
    expect(invalid.filter((item) => !refuses(item)).map(({ selector }) => selector)).toEqual([]);
  });

  test('a valid one is refused only if it takes a pattern from the document, or has none', () => {
    const refused = compliance().filter((item) => !item.invalid_selector && refuses(item));
    expect(
      refused.filter(({ selector }) => !/(?:match|search)\([^,]+, *[^'" ]/.test(selector)),
    ).toEqual([]);
  });

  test('every other hides exactly the nodes that it selects', () => {
    const accepted = compliance().filter((item) => !item.invalid_selector && !refuses(item));
    expect(accepted.length).toBeGreaterThan(0);
    for (const { selector, document, result_paths, results_paths } of accepted) {
      const expected = masked(document, result_paths ?? results_paths[0]);
      expect.soft(filterJson(document, [[selector, 'mask']]), selector).toEqual(expected);
    }
  });

  test('every valid JSON document is logged as the same value', () => {
    const names = readdirSync(join(folder, 'json')).filter((name) => name.endsWith('.json'));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const bytes = read('json', name);
      expect
        .soft(
          JSON.parse(show('application/json', bytes, { rules: [['$..absent', 'redact']] })),
          name,
        )
        .toEqual(JSON.parse(bytes));
    }
  });
});
