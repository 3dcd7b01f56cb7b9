export { onRequestError, register } from 'logjam/next';
