import { expect, test } from 'vitest';
import * as edge from '../../packages/core/src/edge.ts';
import * as core from '../../packages/core/src/index.ts';
import * as next from '../../packages/next/src/index.ts';

// A name that is missing there fails the build of an app that imports it.
test.each(Object.entries({ core, next }))('the edge runtime has all that %s exports', (_, own) => {
  const kinds = (module) => Object.keys(own).map((name) => `${name}: ${typeof module[name]}`);
  expect(kinds(edge)).toEqual(kinds(own));
});

test("the edge runtime's logger has every method", () => {
  const methods = [];
  for (let holder = core.log; holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
    methods.push(...Object.getOwnPropertyNames(holder));
  const missing = methods.filter(
    (name) => typeof core.log[name] === 'function' && typeof edge.log[name] !== 'function',
  );
  expect(missing).toEqual([]);
});
