module.exports = require('./app.cjs')({
  core: require('@logjam/core'),
  testing: require('@logjam/core/testing'),
  forExpress: require('@logjam/express'),
  forFastify: require('@logjam/fastify'),
  forKoa: require('@logjam/koa'),
  forHono: require('@logjam/hono'),
  Hono: require('hono').Hono,
  createAdaptorServer: require('@hono/node-server').createAdaptorServer,
  express: require('express'),
  Fastify: require('fastify'),
  Koa: require('koa'),
});
