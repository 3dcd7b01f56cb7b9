/** In a path's segment, alone or in a compound, these say that a token follows, perhaps behind an id. */
export const LINK_STEMS: readonly string[] = [
  ...'reset verif invit confirm activat unsubscri magic recover forgot unlock'.split(' '),
  ...'password passwd token optout opt-out opt_out'.split(' '),
];

/** Other words that hold a stem, and endings that make it the name of a record: `verification_reports`. */
export const NO_LINK =
  /^preset|deactivat|tokeniz|(?:status|report|template|session|group|attempt|profile|setting|polic(?:y|ie)|flow)s?$/i;

/** These say so only as the whole segment, and only of the next one. */
export const LINK_WORDS: readonly string[] = [
  ...'login signin sign-in sign_in signup sign-up sign_up register join welcome'.split(' '),
  ...'accept claim redeem validate otp 2fa mfa session secret apikey api-key api_key'.split(' '),
  ...'webhook hooks build_hooks deploy_hooks'.split(' '),
];

/**
 * URLs that are credentials, up to their secret. Each is the source of a regular expression, in
 * which `*` is a segment, `N` a number, and a dot a dot. One that starts with `/` holds on any host.
 * Only a text that has one of a row's cues is searched for it.
 */
export const SERVICE_URLS: readonly (readonly [service: string, cues: string, url: string])[] = [
  ['Airtable', 'hook', 'hooks.airtable.com/workflows/v1/*/*/*/'],
  ['Alchemy', 'alchemy', '(?:g.alchemy.com|alchemyapi.io)/(?:nft/)?v\\d/'],
  [
    'An API key in place of its id',
    '/api-key /api_key /apikey',
    '/api[_-]?keys/(?=[a-z\\d]{32}|[a-z_]{2,16}_[a-z\\d]{32})',
  ],
  ['Atlassian', 'hook', 'atlassian.com/(?:pro/hooks/|automation/webhooks/*/a/*/)'],
  ['Better Stack', 'betters', 'betterstack.com/api/v1/(?:heartbeat|incoming-webhook)/'],
  ['Buildkite', 'hook', 'webhook.buildkite.com/deliver/'],
  ['Cronitor', 'cronit', 'cronitor.link/p/'],
  ['Discord', 'hook /interac', '/(?:webhooks|interactions)/\\d{15,20}/(?=[\\w-]{20})'],
  ['Docker Hub', 'hub.doc', 'hub.docker.com/api/build/v1/source/*/trigger/'],
  ['Feishu and Lark', 'hook', '/bot/(?:v2/)?hook/'],
  ['Healthchecks', 'hc-ping', 'hc-ping.com/'],
  ['IFTTT', 'ifttt', 'maker.ifttt.com/(?:use|trigger/*/(?:json/)?with/key)/'],
  ['Infura', 'infura', 'infura.io/(?:ws/)?v3/'],
  ['Make', 'hook gromat', '(?:hook.[a-z]{2}\\d.make|integromat).com/'],
  ['Mattermost', 'hook', '/hooks/(?=[a-z\\d]{26}(?![\\w-]))'],
  ['Microsoft Teams', 'hook', '/IncomingWebhook/'],
  ['PagerDuty', 'pagerd', 'events(?:.eu)?.pagerduty.com/(?:integration|x-ere)/'],
  ['Rocket.Chat', 'hook', '/hooks/\\w{17,24}/(?=\\w{32})'],
  ['Slack', 'hook', 'hooks.slack(?:-gov)?.com/*/*/*/'],
  [
    'Slack, by its path alone',
    '/services/t /services\\\\',
    '/services/T[a-z\\d]{8,12}/B[a-z\\d]{8,12}/',
  ],
  ['Splunk On-Call', 'victoro', 'alert.victorops.com/integrations/*/N/alert/'],
  ['Stripe Checkout', 'stripe.c', 'checkout.stripe.com/(?:c/)?pay/'],
  ['Stripe Connect', 'stripe.c', 'connect.stripe.com/(?:setup/[a-z]|express)/(?:acct_*/)?'],
  ['Stripe Identity', 'stripe.c', 'verify.stripe.com/start/'],
  ['Stripe invoices', 'stripe.c', '(?:invoice|pay).stripe.com/(?:i|invoice)/acct_*/'],
  ['Sumo Logic', '/receiver', '/receiver/v1/(?:http|otlp|trace)/'],
  ['Telegram', '/bot', '/bot\\d{5,16}(?::|%3A)(?=[\\w-]{30})'],
  ['Vercel', 'api.verc', 'api.vercel.com/v1/integrations/deploy/*/'],
  ['Web Push, Apple', 'web.push', 'web.push.apple.com/'],
  ['Web Push, Google', 'fcm.goo /gcm', 'googleapis.com/(?:[fg]cm/send|wp)/'],
  ['Web Push, Mozilla', '/wpush', '/wpush/v\\d/'],
  ['Webex', 'hook', '/v1/webhooks/incoming/'],
  ['Zapier', 'hook', '/hooks/(?:catch|standard)/N/'],
];

/** A path that has a link's token has one of these, or starts with one of `LINK_WORDS`. */
export const linkCues = (): string[] => [...LINK_STEMS, ...LINK_WORDS.map((word) => `/${word}`)];

export const serviceCues = (): string[] => SERVICE_URLS.flatMap(([, cues]) => cues.split(' '));
