import { Json } from '../body/body-types.ts';
import { REDACTED } from '../redact/markers.ts';
import type { Secrets } from '../redact/secrets.ts';
import { pathOf } from '../support/url-parts.ts';
import type { RecordedHeads } from './facts.ts';
import { NO_OPTIONS, type Route } from './routes/route.ts';

/** The path, with each `%` made plain in a segment that a router would refuse to decode. */
export function decodablePath(url: string): string {
  const path = pathOf(url);
  return path.includes('%') ? path.replace(/[^/]+/g, decodable) : path;
}

function decodable(segment: string): string {
  try {
    // The result must be used, or an app's bundler may drop the call.
    return decodeURIComponent(segment) === '' ? '' : segment;
  } catch {
    return segment.replaceAll('%', '%25');
  }
}

const TAKES_A_CODE =
  /(?:^|[/_.-])(?:2fa|mfa|t?otp|sms|(?:two|second|multi)[_-]?factor|factors?|verify|verifications?|confirm|challenges?|passwordless|activate)(?:$|[/_.-])/i;

/** For the request of a two-factor route, where `code` is the one-time code whatever it looks like. */
export const ONE_TIME_CODE: Route = {
  ...NO_OPTIONS,
  redact: { keys: [/^code$/i] },
};

const STORES_A_SECRET = /[/_-]secrets?(?:$|[/:])/i;

/** For a request to a store of secrets, where the value is one whatever its name is. */
export const STORED_SECRET: Route = {
  ...NO_OPTIONS,
  redact: { keys: [/^(?:(?:new|plain|string|encrypted)?_?values?|(?:plain_?)?text)$/i] },
};

export function storesSecret(url: string, secrets: Secrets): boolean {
  return STORES_A_SECRET.test(pathOf(url)) && secrets.hasDefaults;
}

export function takesOneTimeCode(url: string, secrets: Secrets): boolean {
  return TAKES_A_CODE.test(pathOf(url)) && secrets.hasDefaults;
}

/** An array's members that are not objects, down to the second level. Deeper arrays go whole. */
const UNNAMED = ['$[?!@.*]', '$[?@[0]][?!@.* || @[0]]'].map((path) => [path, 'redact']);

/** A body that is not what its label says would slip past the rules. */
const startingWith = (pattern: string, start: string): Route['filters'][number] => ({
  pattern,
  filter: (text: string) => (text.startsWith(start) ? text : `"${REDACTED}"`),
  rules: [],
});

const asJson = (pattern: string): Route => ({
  ...NO_OPTIONS,
  filters: [startingWith(pattern, '['), { pattern, filter: Json, rules: UNNAMED }],
});

const asForm = (pattern: string): Route => ({
  ...NO_OPTIONS,
  filters: [startingWith(pattern, '--')],
  redact: { keys: [/^\d+$/] },
});

/**
 * React sends a server action's arguments as a JSON array that is labelled as text, or in the numbered
 * fields of a form. They have no names, so any of them may be a password.
 */
export const ACTION_ARGUMENTS: ReadonlyMap<string, Route> = new Map([
  ['text/plain', asJson('text/plain')],
  ['application/json', asJson('application/json')],
  ['multipart/form-data', asForm('multipart/form-data')],
]);

/** The id of the Next.js server action that a request calls, or `''` if it is malformed. */
export function actionOf({ method, headers }: RecordedHeads): string | undefined {
  const id = method === 'POST' ? headers['next-action'] : undefined;
  if (id === undefined) return undefined;
  return /^[\w-]{1,64}$/.test(String(id)) ? String(id) : '';
}
