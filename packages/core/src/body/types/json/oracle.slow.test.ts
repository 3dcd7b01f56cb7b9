import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CUT, R, show } from '../../show.test-helper.ts';

const key = fc.constantFrom('a', 'b', 'é"', '0', 'password');
const { value: document } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom(null, true, 0, -1.5, 12345, '', 'x', 'two\nlines', '😀😀😀😀😀'),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

/** Each selector is its text, and a plain test of one child. */
const selector = fc.oneof(
  key.map((name) => [JSON.stringify(name), (k) => k === name]),
  fc.constant(['*', () => true]),
  fc
    .integer({ min: -2, max: 2 })
    .map((i) => [`${i}`, (k, _, parent) => k === (i < 0 ? parent.length + i : i)]),
  fc.constant(['1:', (k) => typeof k === 'number' && k >= 1]),
  fc.constant(['::2', (k) => typeof k === 'number' && k % 2 === 0]),
  fc.constant(["?@.a == 'x'", (_, child) => child?.a === 'x']),
  fc.constant(['?@.b', (_, child) => child?.b !== undefined]),
);
const segment = fc.record({
  deep: fc.boolean(),
  selectors: fc.array(selector, { minLength: 1, maxLength: 2 }),
});
const rule = fc.record({
  segments: fc.array(segment, { minLength: 1, maxLength: 3 }),
  action: fc.constantFrom('redact', 'prune', 'mask', 'truncate', 'allow'),
});

const isContainer = (value) => typeof value === 'object' && value !== null;
const entriesOf = (value) =>
  Array.isArray(value) ? [...value.entries()] : isContainer(value) ? Object.entries(value) : [];
const childrenOf = ({ value, at }) =>
  entriesOf(value).map(([k, child]) => ({ k, value: child, parent: value, at: `${at}/${k}` }));
const descend = (node) => [node, ...childrenOf(node).flatMap(descend)];

function select(root, segments) {
  const step = (nodes, { deep, selectors }) =>
    (deep ? nodes.flatMap(descend) : nodes)
      .flatMap(childrenOf)
      .filter(({ k, value, parent }) => selectors.some(([, test]) => test(k, value, parent)));
  return new Set(segments.reduce(step, [{ value: root, at: '' }]).map(({ at }) => at));
}

/** The contract, written the slow and obvious way. */
function oracle(root, rules) {
  const selected = rules.map(({ segments, action }) => ({
    action,
    places: select(root, segments),
  }));
  function walk(node, wasAllowed) {
    const has = (action) =>
      selected.some((rule) => rule.action === action && rule.places.has(node.at));
    const { value } = node;
    const isAllowed = wasAllowed || has('allow');
    if (has('prune')) return undefined;
    const isSecret = has('redact') || (node.k === 'password' && value !== true);
    if (isSecret && value !== null && value !== '') return R;
    if (has('mask') || (!isAllowed && !isContainer(value))) return '*****';
    const kept = childrenOf(node)
      .map((child) => [child.k, walk(child, isAllowed)])
      .filter(([, shown]) => shown !== undefined);
    const shown = Array.isArray(value)
      ? kept.map(([, item]) => item)
      : isContainer(value)
        ? Object.fromEntries(kept)
        : value;
    const letters = [...(typeof shown === 'string' ? shown : JSON.stringify(shown))];
    const isCut = has('truncate') && value !== null && value !== true && letters.length > 4;
    return isCut ? letters.slice(0, 4).join('') + CUT : shown;
  }
  return walk({ value: root, at: '' }, !rules.some(({ action }) => action === 'allow'));
}

test('the one-pass filter agrees with parsing and walking', () => {
  fc.assert(
    fc.property(
      document,
      fc.array(rule, { maxLength: 4 }),
      fc.constantFrom(0, 2),
      (value, rules, indent) => {
        const written = rules.map(({ segments, action }) => {
          const path = segments.map(
            ({ deep, selectors }) => `${deep ? '..' : ''}[${selectors.map(([text]) => text)}]`,
          );
          return [`$${path.join('')}`, action, ...(action === 'truncate' ? [4] : [])];
        });
        const shown = show('application/json', JSON.stringify(value, null, indent), {
          rules: written,
        });
        expect(shown).toBe(JSON.stringify(oracle(value, rules)));
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});

test('it accepts exactly what JSON.parse accepts', () => {
  const piece = fc.constantFrom(
    ...'{}[],:"\\ \n-+.eEu019a\t',
    '"a"',
    '"a":',
    'true',
    'null',
    '\\u00e9',
    '{"a":',
    '[1',
  );
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const text = pieces.join('');
      const shown = show('application/json', text);
      if (parses(text)) expect(JSON.parse(shown)).toEqual(JSON.parse(text));
      else expect(shown).toContain('MALFORMED');
    }),
    { seed: 4, numRuns: 10_000 },
  );
});
