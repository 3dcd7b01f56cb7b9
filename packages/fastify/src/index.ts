export * from '@logjam/core';
export { type LogjamOptions, logjamPlugin } from './plugin.ts';
