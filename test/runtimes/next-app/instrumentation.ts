import { captureConsole, createInstrumentation, TextPlain } from 'logjam/next';
import * as example from './example-instrumentation.ts';

const setUps = {
  example: () => example,
  none: () => ({ register() {}, onRequestError() {} }),
  options() {
    const made = createInstrumentation({
      skip: '/api/orders/0',
      redact: { keys: ['diagnosis'] },
      formatters: { 'text/html': TextPlain, 'text/x-component': TextPlain },
    });
    return {
      ...made,
      register() {
        made.register();
        captureConsole();
      },
    };
  },
};

export const { register, onRequestError } = setUps[process.env.APP_SET_UP ?? 'example']();
