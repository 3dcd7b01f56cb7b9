import { ORDINARY } from '../bodies.js';
import { customers } from '../payloads.js';

/** load.lua puts each request's own serial number here, so no cache can have seen it. */
const SERIAL = '########';

const chrome = (system, version, rest = 'Safari/537.36') =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version}.0.0.0 ${rest}`;
const USER_AGENTS = [
  ...[129, 130, 131].flatMap((version) => [
    chrome('Windows NT 10.0; Win64; x64', version),
    chrome('Macintosh; Intel Mac OS X 10_15_7', version),
    chrome('Linux; Android 10; K', version, 'Mobile Safari/537.36'),
    `Mozilla/5.0 (X11; Linux x86_64; rv:${version}.0) Gecko/20100101 Firefox/${version}.0`,
    `Mozilla/5.0 (iPhone; CPU iPhone OS 17_${version % 10} like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.${version % 10} Mobile/15E148 Safari/604.1`,
  ]),
  'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)',
  'curl/8.7.1',
  'okhttp/4.12.0',
  'python-requests/2.32.3',
  'axios/1.7.7',
];
const QUERIES = [
  `page=${SERIAL}&limit=50`,
  `q=blue+shoes+${SERIAL}&sort=-price`,
  `fields=id,name,email&include=orders&v=${SERIAL}`,
  `since=2026-03-01T10%3A00%3A00Z&offset=${SERIAL}`,
  `filter%5Bstatus%5D=open&page%5Bnumber%5D=${SERIAL}`,
  `utm_source=newsletter&utm_campaign=spring_${SERIAL}`,
  `lang=en-GB&currency=EUR&ref=${SERIAL}`,
];

/** What a browser sends once its user has signed in. */
const signedIn = (n) => ({
  authorization: `Bearer correct-horse.e${SERIAL}Q.${'Zk3xQ9vLm2'.repeat(12)}`,
  cookie: `theme=dark; sid=correct-horse${SERIAL}Hq7Tz1; _ga=GA1.1.${1e9 + n * 104_729}.${17e8 + n}`,
  referer: `https://shop.example/orders?page=${SERIAL}`,
  'accept-language': 'en-GB,en;q=0.9',
  'accept-encoding': 'gzip, deflate, br',
  'sec-fetch-mode': 'cors',
  'sec-fetch-site': 'same-origin',
});

function raw(n, path, moreHeaders, body) {
  const headers = {
    host: 'api.shop.example',
    'user-agent': USER_AGENTS[n % USER_AGENTS.length],
    accept: 'application/json',
    ...moreHeaders,
    ...(body && { 'content-length': Buffer.byteLength(body) }),
  };
  return [
    `${body ? 'POST' : 'GET'} ${path}/${1 + ((n * 7919) % 99_991)}?${QUERIES[n % QUERIES.length]} HTTP/1.1`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    '',
    body ?? '',
  ].join('\r\n');
}

const many = (count, make) => () => Array.from({ length: count }, (_, n) => make(n));
const withOwnSecrets = (body) => body.replaceAll('correct-horse', `correct-horse${SERIAL}`);
const json = (bytes, firstOf) => (n) =>
  raw(
    n,
    '/users',
    { 'content-type': 'application/json' },
    withOwnSecrets(JSON.stringify(customers(bytes, firstOf?.(n)))),
  );

/** Each gives the raw requests that wrk takes in turn. */
export const TRAFFIC = {
  GET: many(1400, (n) => raw(n, '/users')),
  'GET, signed in': many(1400, (n) => raw(n, '/users', signedIn(n))),
  '1 KB': many(1400, json(1000)),
  // There are too many of them for any cache of pseudonyms.
  '1 KB, new people': many(
    1400,
    json(1000, (n) => 3 * n + 1),
  ),
  '63 KB': many(20, json(62_000)),
  ...Object.fromEntries(
    Object.entries(ORDINARY).map(([name, { type, make }]) => [
      name,
      many(140, (n) => raw(n, '/uploads', { 'content-type': type }, String(make(n + 1, 16_000)))),
    ]),
  ),
};
