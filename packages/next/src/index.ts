export * from '@logjam/core';
export {
  createInstrumentation,
  type Instrumentation,
  type LogjamOptions,
  onRequestError,
  register,
} from './instrumentation.ts';
