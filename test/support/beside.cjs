// Loads the libraries that LOGJAM_BESIDE names before any framework, as an app's first lines would.
const Module = require('node:module');

/** Counts spans, so that a test can tell that a tracer is at work. */
const seen = { spans: 0 };
globalThis.logjamBeside = seen;

const LIBRARIES = {
  'async-errors'() {
    // It asks for `express`, which here is Express 5.
    const resolve = Module._resolveFilename;
    Module._resolveFilename = (name, ...rest) =>
      name.startsWith('express/')
        ? resolve(name.replace('express', 'express4'), module)
        : resolve(name, ...rest);
    require('express-async-errors');
    Module._resolveFilename = resolve;
  },

  otel() {
    const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
    const counter = { onStart: () => seen.spans++, onEnd() {} };
    new NodeTracerProvider({ spanProcessors: [counter] }).register();
    new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)({
      disableOutgoingRequestInstrumentation: true,
    });
    new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)();
    new (require('@opentelemetry/instrumentation-router').RouterInstrumentation)();
    new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)();
  },

  'dd-trace'() {
    Object.assign(process.env, {
      DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
      DD_REMOTE_CONFIGURATION_ENABLED: 'false',
      DD_CRASHTRACKING_ENABLED: 'false',
      DD_TRACE_STARTUP_LOGS: 'false',
      // This exporter opens no connection. It would print, so it only counts instead.
      DD_TRACE_EXPERIMENTAL_EXPORTER: 'log',
    });
    require('dd-trace/packages/dd-trace/src/exporters/log').prototype.export = (spans) => {
      seen.spans += spans.length;
    };
    require('dd-trace').init().use('http', { client: false });
  },
};

for (const name of process.env.LOGJAM_BESIDE.split(',')) LIBRARIES[name]();
// Tracers patch a module when it is required, and the tests import theirs.
for (const name of ['http', 'express', 'express4', 'koa', 'koa2', '@koa/router', 'fastify'])
  require(name);
