import {
  addFields,
  Json,
  log,
  NotFoundError,
  registerFilter,
  registerFormatter,
  rethrowAs,
  UnavailableError,
} from '@logjam/core';

registerFormatter('application/vnd.shop.kyc', Json);
registerFilter('application/json', Json, [
  ['$..image_as_base64', 'truncate', 10],
  ['$.subject.date_of_birth', 'redact'],
  ["$.documents[?(@.type == 'passport')].number", 'mask', 2],
]);

const orders = new Map([['1', { id: 1, item: 'kettle', cents: 4200 }]]);

async function callBank() {
  throw Object.assign(new Error('connect ETIMEDOUT https://shop:b4nk-pw@bank.example/charges'), {
    code: 'ETIMEDOUT',
  });
}

/** The shop knows nothing of HTTP. Each handler takes `{ body, params }` and returns JSON. */
export const routes = [
  {
    method: 'post',
    path: '/login',
    handle({ body }) {
      addFields({ user: body?.email });
      log.info('signed in');
      return { access_token: 'tok_2f9c1e7ab4', token_type: 'Bearer', expires_in: 3600 };
    },
  },
  { method: 'post', path: '/avatars', handle: ({ body }) => ({ stored: body?.filename }) },
  { method: 'post', path: '/checks', handle: () => ({ check: 'pending' }) },
  {
    method: 'get',
    path: '/orders/:id',
    handle({ params }) {
      const order = orders.get(params.id);
      if (!order) throw new NotFoundError('No such order', { details: { orderId: params.id } });
      return order;
    },
  },
  {
    method: 'post',
    path: '/payments',
    handle: () => rethrowAs(UnavailableError, 'The bank did not answer', callBank),
  },
];
