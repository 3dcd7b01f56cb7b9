import { isPseudonym, REDACTED } from '../../redact/markers.ts';
import { snapshot } from '../../redact/readers/snapshot.ts';
import { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { percentDecode } from '../../redact/text/percent.ts';
import { splitUrl } from '../../support/url-parts.ts';
import type { PathSecret } from '../facts.ts';
import { decodablePath } from '../target.ts';
import { paramsBy } from './pattern.ts';
import type { AppRoutes, Candidate, Params, Routed, Router } from './router.ts';

/*
 * Hides the segments of a path that are secret parameters, as in `/reset/:token`. Only the route
 * tells which those are, so where it is not known, every segment that could be one is hidden.
 */

export interface ShownUrl {
  readonly url: string;
  /** What the rest of the exchange must not repeat. */
  readonly hidden: readonly PathSecret[];
}

interface Answer {
  readonly status: number | undefined;
}

/** Is asked of each segment of a path. The first has the index 0. */
type SegmentTest = (segment: string, index: number) => boolean;

/** No word and no small number. */
const MAY_BE_GENERATED = /^(?=[^\d]*\d).{6}|^.{16}/s;
/** Some names, such as `key` and `phone`, hide only a value like one of these. */
const SAMPLES = ['x7Kq2Zp9Lm4Rt8Vw3Nb6Hd5J', '555010012'];
/** The answers of a gate in front of the routes: a redirect, a login, a limit or maintenance. */
const TURNED_AWAY = new Set([301, 302, 303, 307, 308, 401, 403, 413, 429, 503]);

const mayBeGenerated: SegmentTest = (segment) => MAY_BE_GENERATED.test(segment);
/** A first segment that is a word names a part of the app. */
const mayBeParam: SegmentTest = (segment, index) =>
  index === 0 ? mayBeGenerated(segment, index) : segment !== '';

const checkedApps = new WeakMap<AppRoutes, WeakMap<Secrets, boolean>>();

/** Whether the request has yet to reach the route that tells what its path holds. */
export function awaitsRoute({ router, request, url }: Routed, secrets: Secrets): boolean {
  if (!router || isAtCatchAll(router, request)) return hideSegments(url, mayBeParam) !== url;
  // Even a route that was reached may have yet to load its code, and so a middleware of its own.
  if (router.isOutOfReach) return true;
  const hasSecrets = hasSecretParams(router.routes(request), secrets);
  if (!router.reached(request))
    return hasSecrets || router.isUnlisted || hideSegments(url, mayBeParam) !== url;
  // An alias may hand its own parameter on to a route where that is secret.
  return hasSecrets && !router.isFinal && router.params(request).some(hasMembers);
}

/**
 * `answer` is given once the response has begun, or is known never to come. `named` is the pattern
 * from `setRoute`, or whether one with a secret parameter may still come.
 */
export function showPath(
  routed: Routed,
  secrets: Secrets,
  answer: Answer | undefined,
  named: string | boolean,
): ShownUrl {
  const { router, request, url } = routed;
  const own = typeof named === 'string' ? [paramsBy(named, url)] : [];
  const hidden = secretValues([...own, ...(router?.params(request) ?? [])], secrets);
  let isSuspect = router && searchRoutes(routed, router, secrets, answer, hidden);
  if (own.length > 0) isSuspect = undefined;
  if (named === true && (!router?.reached(request) || isAtCatchAll(router, request)))
    isSuspect = mayBeParam;
  const shown = hidden.length > 0 ? hideSegments(url, holdsAnyOf(hidden), hidden) : url;
  if (!isSuspect) return { url: shown, hidden };
  // Until the answer, the route may still show that a segment is harmless.
  if (answer)
    for (const value of segmentsOf(url).filter(mayBeGenerated))
      hidden.push({ value, shown: REDACTED });
  return { url: hideSegments(shown, isSuspect), hidden };
}

/** Adds to `hidden` what the routes that may yet match would hide, and gives what else is in doubt. */
function searchRoutes(
  { request, url, method }: Routed,
  router: Router,
  secrets: Secrets,
  answer: Answer | undefined,
  hidden: PathSecret[],
): SegmentTest | undefined {
  const isReached = router.reached(request) !== undefined;
  const hasSecrets = hasSecretParams(router.routes(request), secrets);
  // Even a route that was reached may pass the request on to one with a secret parameter.
  if (isReached && (!hasSecrets || router.isFinal)) return undefined;
  const paths = new Set([url, router.url(request)].map(decodablePath));
  const matches = [...paths].map((path) => router.match(request, path));
  for (const candidates of matches) hidden.push(...secretValues(paramsOf(candidates), secrets));
  const isUnknown = !isReached && matches.flat().every(({ kind }) => kind === 'other');
  for (const path of hasSecrets && isUnknown ? nearMisses(decodablePath(url)) : [])
    hidden.push(...secretValues(paramsOf(router.match(request, path)), secrets));
  return isReached ? undefined : suspectsOf(matches.flat(), hasSecrets, { router, method }, answer);
}

/** The handler of such a route may have a router of its own, and call `setRoute`. */
function isAtCatchAll(router: Router, request: unknown): boolean {
  return router.params(request).some((params) => '*' in Object(params));
}

/** For a record whose route could not be asked for. */
export function withoutAnyParam(url: string): string {
  return hideSegments(url, mayBeParam);
}

/**
 * What to hide of a request that has reached no route. If its path matches none either, it may have
 * been on its way to a rewrite, or to a router that some function calls by hand.
 */
function suspectsOf(
  candidates: readonly Candidate[],
  hasSecrets: boolean,
  { router, method }: Pick<Routed, 'router' | 'method'>,
  answer: Answer | undefined,
): SegmentTest | undefined {
  const first = candidates.find(({ kind }) => kind !== 'other');
  if (first) return first.kind === 'unseen' ? mayBeParam : undefined;
  const status = answer?.status;
  if (router?.isOutOfReach) return status === undefined ? mayBeParam : mayBeGenerated;
  if (status === undefined || TURNED_AWAY.has(status) || method === 'OPTIONS')
    return hasSecrets ? mayBeParam : mayBeGenerated;
  const mayBeNearMiss = router?.isUnlisted || (hasSecrets && status !== 404);
  return mayBeNearMiss && status >= 400 ? mayBeGenerated : undefined;
}

/** What a mistyped path may have been meant as: without doubled slashes, or with less at its end. */
function nearMisses(path: string): string[] {
  const segments = path.split('/').filter(Boolean);
  return [0, 1, 2].map((less) => `/${segments.slice(0, segments.length - less).join('/')}`);
}

function hasMembers(params: Params | undefined): boolean {
  return params !== undefined && Object.keys(params).length > 0;
}

/** A path that a route spells out in full, such as `/share/latest`, holds no secret. */
function paramsOf(candidates: readonly Candidate[]): Params[] {
  const route = candidates.find(({ kind }) => kind === 'route');
  return route && !hasMembers(route.params) ? [] : candidates.map((one) => one.params);
}

function hasSecretParams(routes: AppRoutes, secrets: Secrets): boolean {
  let answer = checkedApps.get(routes)?.get(secrets);
  if (answer === undefined) {
    const samples = SAMPLES.flatMap((value) =>
      routes.paramNames.map((name) => ({ [name]: value })),
    );
    answer = secretValues(samples, secrets).length > 0;
    checkedApps.set(routes, (checkedApps.get(routes) ?? new WeakMap()).set(secrets, answer));
  }
  return answer;
}

/** The values of those parameters that would be hidden as members of a body. */
function secretValues(groups: readonly Params[], secrets: Secrets): PathSecret[] {
  const values: PathSecret[] = [];
  for (const params of groups) {
    for (const name in params) {
      const given = params[name];
      if (isPlainlyHarmless(name, given, secrets)) continue;
      const value = typeof given === 'string' ? given : [given].flat().join('/');
      const copy = snapshot({ [name]: value }, new Redaction(secrets));
      const shown = String(Reflect.get(Object(copy), name));
      if (shown === value) continue;
      values.push({ value, shown: isPseudonym(shown) ? shown : REDACTED });
      // The app gets the segments of a wildcard as a list, and may repeat any one of them.
      for (const piece of value.split('/'))
        if (piece !== '' && piece !== value) values.push({ value: piece, shown: REDACTED });
    }
  }
  return values;
}

function isPlainlyHarmless(name: string, value: unknown, secrets: Secrets): boolean {
  if (secrets.personal?.rowsOf(name)) return false;
  const kind = secrets.recurringKind(name);
  if (kind === 'ordinary' || kind === 'hint') return true;
  // Most routes have an id, which is hidden only for what it holds.
  const isId = kind === 'id' || kind === 'reference';
  const isScalar = typeof value === 'string' || typeof value === 'number';
  return isId && isScalar && !secrets.mayHideIn(`${value}`);
}

function holdsAnyOf(secrets: readonly PathSecret[]): SegmentTest {
  const pieces = secrets.flatMap(({ value }) => value.split('/')).filter(Boolean);
  // A parameter may share its segment, as in `/reset/:token.json`.
  const holds = (segment: string, piece: string): boolean =>
    piece.length < 4 ? segment.split('/').includes(piece) : segment.includes(piece);
  return (segment) =>
    pieces.some((piece) => holds(segment, piece) || holds(percentDecode(segment), piece));
}

function segmentsOf(url: string): string[] {
  return splitUrl(url).path.split('/').slice(1);
}

function hideSegments(
  url: string,
  isSecret: SegmentTest,
  known: readonly PathSecret[] = [],
): string {
  const segments = segmentsOf(url);
  if (!segments.some(isSecret)) return url;
  const { origin, query } = splitUrl(url);
  const standIn = (segment: string): string => {
    const same = known.filter(({ value }) => value === percentDecode(segment));
    return same.every(({ shown }) => shown !== REDACTED) ? (same[0]?.shown ?? REDACTED) : REDACTED;
  };
  const path = segments.map((segment, at) => (isSecret(segment, at) ? standIn(segment) : segment));
  return `${origin}/${path.join('/')}${query === undefined ? '' : `?${query}`}`;
}
