import { RAW } from '../support/frameworks.ts';
import { serve } from '../support/serve.ts';
import { samplesWith } from './samples.ts';

export const SECRET = 'QZ79QQZZ7799QZ79';
export const samples = samplesWith(SECRET);
export const headersOf = ([, type, , encoding]) => ({
  ...(type && { 'content-type': type }),
  ...(encoding && { 'content-encoding': encoding }),
});

/** Sends each chunk of the request back as it comes, under the same headers. */
async function echo({ req, res }) {
  res.writeHead(
    200,
    headersOf([0, req.headers['content-type'], 0, req.headers['content-encoding']]),
  );
  for await (const chunk of req) res.write(chunk);
  res.end();
  return RAW;
}

export const serveEcho = (framework) =>
  serve(framework, { parse: false, routes: { 'POST /': echo } });
