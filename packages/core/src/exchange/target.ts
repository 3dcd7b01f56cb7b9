import { attempt, Budget } from '../redact/budget.ts';
import { REDACTED } from '../redact/markers.ts';
import type { Secrets } from '../redact/secrets.ts';
import { snapshot } from '../redact/snapshot.ts';
import { hasCue } from '../redact/text/cues.ts';
import { percentDecode } from '../redact/text/percent.ts';
import { indexOrEnd } from '../redact/text/scan.ts';
import type { Route } from './routes/route.ts';

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?]*/i;

/** The path of a request target, which a client of a proxy sends as a whole URL. */
export function pathOf(url: string): string {
  const query = url.indexOf('?');
  const path = query < 0 ? url : url.slice(0, query);
  return path.startsWith('/') ? path : path.replace(ORIGIN, '') || '/';
}

/** No word and no small number: what a path would hold for a parameter such as `:token`. */
const MAY_BE_GENERATED = /^(?=[^\d]*\d).{6}|^.{16}/s;
const TAKES_A_CODE =
  /(?:^|[/_.-])(?:2fa|mfa|t?otp|sms|(?:two|second|multi)[_-]?factor|factors?|verify|verifications?|confirm|challenges?|passwordless|activate)(?:$|[/_.-])/i;

/** For the request of a two-factor route, where `code` is the one-time code whatever it looks like. */
export const ONE_TIME_CODE: Route = {
  skip: false,
  hasBodies: true,
  filters: [],
  redact: { keys: [/^code$/i] },
};

export function takesOneTimeCode(url: string, secrets: Secrets): boolean {
  return TAKES_A_CODE.test(pathOf(url)) && secrets.hasDefaults;
}

/** The values of those parameters that would be hidden as members of a body. */
export function secretParams(params: readonly object[], secrets: Secrets): string[] {
  const values: string[] = [];
  for (const group of params) {
    for (const name in group) {
      const given = (group as Record<string, unknown>)[name];
      if (attempt(() => isPlainlyHarmless(name, given, secrets))) continue;
      const value = typeof given === 'string' ? given : [given].flat().join('/');
      const shown = new Budget().run(snapshot, { [name]: value }, secrets);
      if (Reflect.get(Object(shown), name) !== value) values.push(value);
    }
  }
  return values;
}

function isPlainlyHarmless(name: string, value: unknown, secrets: Secrets): boolean {
  const kind = secrets.recurringKind(name);
  if (kind === 'ordinary' || kind === 'hint') return true;
  // Most routes have an id, which is hidden only for what it holds.
  const isId = kind === 'id' || kind === 'reference';
  const isScalar = typeof value === 'string' || typeof value === 'number';
  return isId && isScalar && secrets.needsCue && !hasCue(`${value}`);
}

export function withoutParams(url: string, values: readonly string[]): string {
  const pieces = values.flatMap((value) => value.split('/')).filter(Boolean);
  // A parameter may share its segment, as in `/reset/:token.json`.
  const holds = (segment: string, piece: string): boolean =>
    piece.length < 4 ? segment.split('/').includes(piece) : segment.includes(piece);
  return hideSegments(url, (segment) =>
    pieces.some((piece) => holds(segment, piece) || holds(percentDecode(segment), piece)),
  );
}

/** For a REQUEST that cannot wait to learn whether its route has a secret parameter. */
export function withoutAnyGenerated(url: string): string {
  return hideSegments(url, (segment) => MAY_BE_GENERATED.test(segment));
}

function hideSegments(url: string, isSecret: (segment: string) => boolean): string {
  const end = indexOrEnd(url, '?', 0);
  const origin = url.startsWith('/') ? 0 : 3;
  let shown = '';
  let copied = 0;
  for (let start = 0, count = 0; start <= end; count++) {
    const slash = url.indexOf('/', start);
    const stop = slash < 0 ? end : Math.min(slash, end);
    if (count >= origin && isSecret(url.slice(start, stop))) {
      shown += url.slice(copied, start) + REDACTED;
      copied = stop;
    }
    start = stop + 1;
  }
  return shown + url.slice(copied);
}
