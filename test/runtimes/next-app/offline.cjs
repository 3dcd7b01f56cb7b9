const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input.url ?? input);
  if (['127.0.0.1', 'localhost', ''].includes(hostname)) return fetch(input, init);
  throw new Error(`the tests do not call ${hostname}`);
};
