/** Whether `npm run check:beside` has loaded this library. beside.cjs has their names. */
export const isBeside = (name) => (process.env.LOGJAM_BESIDE ?? '').split(',').includes(name);
