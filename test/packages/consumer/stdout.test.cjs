// The output's next turn comes after Jest has cleared this file's globals.
const { log } = require('@logjam/core');

test('the default logger writes to stdout', () => {
  expect(() => log.info('the last thing that the test does')).not.toThrow();
});
