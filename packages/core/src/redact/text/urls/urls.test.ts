import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { fresh } from '../../fresh.test-helper.ts';
import { testMarked, unmark } from '../marked.test-helper.ts';
import { LINK_STEMS, LINK_WORDS, SERVICE_URLS } from './links.ts';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
const MIXED = LOWER + LOWER.toUpperCase() + DIGITS;
const draw = (alphabet, length, seed = 0) =>
  Array.from(
    createHash('shake256', { outputLength: length }).update(`${seed}`).digest(),
    (byte) => alphabet[byte % alphabet.length],
  ).join('');
const T = `«${draw(MIXED, 40)}»`;
const UUID = '0b9f3c1e-7a52-4d86-9e41-5c2f8a6d7b30';

describe('a token in a path', () =>
  testMarked([
    ...[...LINK_STEMS, ...LINK_WORDS].map((word) => `/${word}/${T}`),
    `https://a.example/users/password-reset/${T}/edit?lang=en`,
    `reset/${T}`,
    `/verifications/«tok_${draw(MIXED, 24)}»`,
    `/invitations/«tok_${draw(MIXED, 24)}»/accept`,
    `/Account/ResetPassword.aspx/${T}`,
    `/resetPassword/42/${T}`,
    `/accounts/reset/MQ/«c3k2ab-${draw('0123456789abcdef', 32)}»/`,
    `/verify-email/ann@example.com/${T}`,
    `/email/verify/confirm/«${UUID}»`,
    `/unsubscribe/«ab%2Fcd${draw(MIXED, 20)}%3D--0a1b»`,
    `/invite/«aB3dE9xQ»`,
    '/verify/«649201»',
    `Open https://a.example/activate/${T}. Then sign in.`,
    `got {"url":"https:\\/\\/a.example\\/magic-link\\/${T}"}`,
    `<a href="https:&#x2F;&#x2F;a.example&#x2F;confirm&#x2F;${T}">go</a>`,
    `/go?next=https%3A%2F%2Fa.example%2Freset%2F${T}&a=1`,
    `/go?next=%252Finvite%252F${T}`,
  ]));

describe('a token in the query of a link', () =>
  testMarked([
    `/verify?t=${T}`,
    `https://a.example/reset-password/?k=${T}&lang=en`,
    `/reset?hash=«${draw('0123456789abcdef', 32)}»`,
    `/confirm/email?id=7&c=${T}`,
    `Open https://a.example/magic-link?${T}. Then sign in.`,
    `/magic-link?«${draw(MIXED, 22)}==»`,
    `<a href="/unsubscribe?u=7&amp;h=«ab%2F${draw(MIXED, 20)}%3D»">go</a>`,
    `/go?next=%2Fverify%3Ft%3D${T}`,
    '/verify?id=81726354&to=ann%40example.com&step=confirmation&next=%2Faccount%2Forders%2F7',
    `/confirm?utm_campaign=${UUID}`,
    `/invitations?team=${UUID}`,
    `https://verify.example.com/search?q=${UUID}`,
  ]));

describe('ids and words in a path', () =>
  testMarked([
    `/users/${UUID}/verify`,
    `/orders/${UUID}/items/${draw(MIXED, 24)}`,
    `/webhooks/${UUID}/deliveries`,
    `/api-keys/${UUID}`,
    `/api-keys/key_${draw(MIXED, 24)}`,
    '/repos/a/b/hooks/12345678',
    '/src/hooks/useAuthenticatedUser.ts',
    `/hooks/${UUID}`,
    `/presets/${UUID}`,
    `/verification_sessions/vs_${draw(MIXED, 24)}`,
    `/invitations/inv_${draw(MIXED, 24)}/revoke`,
    `/verifications/idv_${draw(MIXED, 14)}`,
    `/verifications/vf_${draw(MIXED, 14)}/documents`,
    'https://fcm.googleapis.com/v1/projects/shop/messages:send',
    '/invitations/81726354',
    '/invites/123456',
    '/verify/resendVerificationEmail/step-2/en-US/v2',
    '/password-reset/confirmation-sent.html',
    `https://verify.example.com/v2/${UUID}`,
    '    at run (/app/src/reset/S3Client.js:10:5)',
  ]));

test.each([
  ['letters and digits', MIXED, 16],
  ['base64url', `${MIXED}-_`, 20],
  ['hex', '0123456789abcdef', 16],
  ['lower case and digits', LOWER + DIGITS, 20],
  ['upper case and digits', LOWER.toUpperCase() + DIGITS, 12],
  ['letters', LOWER + LOWER.toUpperCase(), 24],
  ['lower case', LOWER, 20],
  ['digits', DIGITS, 20],
])('no token of %s is missed', (_, alphabet, length) => {
  const paths = Array.from({ length: 1000 }, (_, seed) => `/reset/${draw(alphabet, length, seed)}`);
  expect(paths.filter((path) => fresh().url(path) === path)).toEqual([]);
});

test('a cut hides the start of a token', () => {
  expect(fresh().text('see /reset/7/ab', true)).toBe('see /reset/7/[REDACTED]');
});

const SERVICES = {
  Airtable: `hooks.airtable.com/workflows/v1/genericWebhook/app1/wfl2/${T}`,
  Alchemy: `eth-mainnet.g.alchemy.com/v2/${T}`,
  'An API key in place of its id': `a.example/api-keys/${T}/revoke`,
  Atlassian: `automation.atlassian.com/pro/hooks/${T}`,
  'Better Stack': `uptime.betterstack.com/api/v1/heartbeat/${T}`,
  Buildkite: `webhook.buildkite.com/deliver/${T}`,
  Cronitor: `cronitor.link/p/${T}/nightly`,
  Discord: `discord.com/api/v10/webhooks/123456789012345678/${T}/messages`,
  'Docker Hub': `hub.docker.com/api/build/v1/source/7/trigger/«${UUID}»/call/`,
  'Feishu and Lark': `open.feishu.cn/open-apis/bot/v2/hook/«${UUID}»`,
  Healthchecks: `hc-ping.com/«${UUID}»/fail`,
  IFTTT: `maker.ifttt.com/trigger/door/with/key/${T}`,
  Infura: `mainnet.infura.io/ws/v3/${T}`,
  Make: `hook.eu1.make.com/${T}`,
  Mattermost: `chat.example/hooks/«${draw(LOWER + DIGITS, 26)}»`,
  'Microsoft Teams': `a.webhook.office.com/webhookb2/${UUID}@${UUID}/IncomingWebhook/${T}/«${UUID}»/${T}`,
  PagerDuty: `events.pagerduty.com/integration/${T}/enqueue`,
  'Rocket.Chat': `chat.example/hooks/${draw(MIXED, 17)}/${T}`,
  Slack: `hooks.slack.com/services/T01/B02/${T}`,
  'Slack, by its path alone': `proxy.example/services/T0123ABCD/B0123ABCD/${T}`,
  'Splunk On-Call': `alert.victorops.com/integrations/generic/20131114/alert/«${UUID}»/ops`,
  'Stripe Checkout': `checkout.stripe.com/c/pay/${T}`,
  'Stripe Connect': `connect.stripe.com/setup/e/acct_1/${T}`,
  'Stripe Identity': `verify.stripe.com/start/${T}`,
  'Stripe invoices': `pay.stripe.com/invoice/acct_1/${T}/pdf`,
  'Sumo Logic': `collectors.sumologic.com/receiver/v1/http/${T}`,
  Telegram: `api.telegram.org/bot123456789:${T}/sendMessage`,
  Vercel: `api.vercel.com/v1/integrations/deploy/prj_1/«tKybBxqhQs»`,
  'Web Push, Apple': `web.push.apple.com/${T}`,
  'Web Push, Google': `fcm.googleapis.com/fcm/send/«c1Kx:${draw(MIXED, 40)}»`,
  'Web Push, Mozilla': `updates.push.services.mozilla.com/wpush/v2/${T}`,
  Webex: `webexapis.com/v1/webhooks/incoming/${T}`,
  Zapier: 'hooks.zapier.com/hooks/catch/123456/«abcdef»/',
};

describe.each(SERVICE_URLS.map(([service]) => service))('a URL of %s', (service) => {
  const url = `https://${SERVICES[service]}`;
  testMarked([url, url.replaceAll('/', '\\/')]);
  test('has a secret, which is hidden inside another URL too', () => {
    const secret = /«(.*?)»/.exec(url)[1];
    expect(fresh().url(`/a?b=${encodeURIComponent(unmark(url))}`)).not.toContain(secret);
  });
});

describe('a one-time code in a query', () =>
  testMarked([
    '/a?email=ann%40example.com&code=«649201»&lang=en',
    '/a?code=«AB12-CD34»&phone_number=%2B15550100',
    '<a href="/a?to=ann@example.com&amp;code=«6492»">go</a>',
    '/auth/verify?code=«649201»',
    '/products?code=649201 was asked for by email=ann',
    '/a?email=ann%40example.com&code=US',
  ]));

describe('a parameter that its form or its neighbour gives away', () => {
  const urls = [
    `/weather?q=Ulm&appid=«${draw('0123456789abcdef', 32)}»&units=metric`,
    `/weather?APPID=«${draw('0123456789abcdef', 32)}»`,
    `/apps?appid=${UUID}`,
    '/apps?appid=440',
    '/rest/ping?u=ann&p=«otter»&v=1',
    '/write?p=«483920»&db=shop&u=ann',
    '/posts?u=ann&p=2',
    '/posts?u=7&p=48392',
    '/share?u=https%3A%2F%2Fa.example&p=title',
    '/search?q=tea&p=green',
  ];
  testMarked(urls.map((url) => `GET https://a.example${url} failed`));
  test.each(urls)('in the URL %s', (url) => {
    expect(fresh().url(unmark(url))).toBe(url.replace(/«.*»/, '[REDACTED]'));
  });
});
