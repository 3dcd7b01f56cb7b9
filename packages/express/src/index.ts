export * from '@logjam/core';
export { captureErrors } from './errors.ts';
export { type LogjamMiddleware, type LogjamOptions, logjam } from './middleware.ts';
