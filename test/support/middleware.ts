import fastifyCompress from '@fastify/compress';
import fastifyMultipart from '@fastify/multipart';
import { bodyParser } from '@koa/bodyparser';
import { logjam as expressLogjam } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { logjam as honoLogjam } from '@logjam/hono';
import { logjam as koaLogjam } from '@logjam/koa';
import compression from 'compression';
import koaCompress from 'koa-compress';
import multer from 'multer';

// The middleware that each framework's users pick, to give as `before` or `after`.

export async function compress(app, { family }) {
  if (family === 'fastify') await app.register(fastifyCompress, { threshold: 0 });
  else app.use(family === 'koa' ? koaCompress({ threshold: 0 }) : compression({ threshold: 0 }));
}

/** Express and Koa only: Fastify parses after every `onRequest` hook. */
export function parseBodies(app, { family, lib }) {
  if (family === 'koa') app.use(bodyParser({ enableTypes: ['json', 'form', 'text'] }));
  else app.use(lib.json(), lib.urlencoded({ extended: true }), lib.text());
}

/** Leaves the bytes of the uploaded field `file` in `req.upload`. */
export async function parseUploads(app, { family }) {
  if (family === 'fastify') {
    await app.register(fastifyMultipart, { attachFieldsToBody: 'keyValues' });
    app.addHook('preHandler', async ({ raw, body }) => {
      raw.upload = body?.file;
    });
    return;
  }
  const single = multer().single('file');
  const parse = (req, res, next) =>
    single(req, res, (error) => {
      req.upload = req.file?.buffer;
      next(error);
    });
  if (family === 'express') app.use(parse);
  else {
    app.use(async ({ req, res }, next) => {
      const error = await new Promise((resolve) => parse(req, res, resolve));
      if (error) throw error;
      await next();
    });
  }
}

export const MULTIPART = 'multipart/form-data; boundary=cut';

/** A form with a password, a name and one file. */
export const upload = (file) =>
  Buffer.concat([
    Buffer.from(
      '--cut\r\nContent-Disposition: form-data; name="password"\r\n\r\nhunter2\r\n' +
        '--cut\r\nContent-Disposition: form-data; name="name"\r\n\r\nAda\r\n' +
        '--cut\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n' +
        'Content-Type: application/octet-stream\r\n\r\n',
    ),
    file,
    Buffer.from('\r\n--cut--\r\n'),
  ]);

/** Mounts one more logjam. */
export function mountLogjam(app, { family }, options) {
  if (family === 'fastify') return app.register(logjamPlugin, options);
  return app.use({ express: expressLogjam, koa: koaLogjam, hono: honoLogjam }[family](options));
}
