export * from '@logjam/core';
export { type LogjamMiddleware, type LogjamOptions, logjam } from './middleware.ts';
