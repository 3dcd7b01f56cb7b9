import { unescape as decodeLeniently } from 'node:querystring';
import type { Request } from 'express';
import {
  type Layer,
  layersOf,
  type Match,
  matchOf,
  restOf,
  rootsOf,
  type Stack,
  stacksIn,
} from './layers.ts';
import { trailOf } from './trail.ts';

/** How Express 4 ends the expression for a mount that was given as text. */
const MOUNT_ENDING = '(?=\\/|$)';
const BETWEEN_MOUNTS = /(?<=\|\$\))\||\|(?=\^\\\/)/;
const PROBE = '0';
const MAX_PROBES = 8;

/** The whole pattern of the route that matched: `/users/:user/orders/:id`. */
export function routeOf(req: Request): string | undefined {
  const trail = trailOf(req);
  if (!trail?.reached) return undefined;
  const { route, baseUrl, pattern } = trail.reached;
  const path = String(pattern);
  if (baseUrl === '') return path;
  let prefix: string | undefined;
  for (const root of rootsOf(req)) prefix ??= patternTo(route, baseUrl, [layersOf(root), root]);
  // A router that some function calls by hand is in no stack.
  prefix ??= withNames({ path: baseUrl, params: trail.mountParams });
  return path === '/' && prefix !== '' ? prefix : prefix + path;
}

/** The patterns of the mounts that lead through `baseUrl` to the router that has `route`. */
function patternTo(route: unknown, baseUrl: string, [layers, app]: Stack): string | undefined {
  if (baseUrl === '/' && layers.some((layer) => layer.route === route)) return '';
  for (const layer of layers) {
    const stacks = layer.route ? [] : stacksIn(layer, app);
    const match = stacks.length > 0 && matchOf(layer, baseUrl);
    if (!match) continue;
    for (const stack of stacks) {
      const inner = patternTo(route, restOf(baseUrl, match), stack);
      if (inner !== undefined) return patternOf(layer, match) + inner;
    }
  }
  return undefined;
}

/** Only the newest router keeps a mount's pattern. For the others it is pieced together. */
function patternOf(layer: Layer, match: Match & { pattern?: unknown }): string {
  const { pattern } = match;
  if (pattern !== undefined)
    return typeof pattern === 'string' ? pattern.replace(/\/$/, '') : `${pattern}`;
  if (match.path === '') return '';
  const regexp = layer.regexp && alternativeFor(match.path, layer.regexp);
  const source = regexp?.source;
  if (source?.endsWith(MOUNT_ENDING) === false) return String(regexp);
  if (layer.matchers?.find((matcher) => matcher(match.path))?.name === 'regexpMatcher') return '/*';

  // A mount matches in any letter case, so the client's spelling must not be kept.
  const written = source?.replaceAll('\\', '');
  const spell = (text: string): string => {
    const at = written?.toLowerCase().indexOf(text.toLowerCase());
    if (at === undefined) return text.toLowerCase();
    return at < 0 ? '*' : (written as string).slice(at, at + text.length);
  };
  const isPlaceOf = (name: string, probe: string): boolean =>
    String(matchOf(layer, probe)?.params[name]) === PROBE;
  return withNames(match, spell, isPlaceOf);
}

/** Express 4 joins a list of mounts into one expression, which 4.18.0 puts in a group. */
export function alternativeFor(path: string, regexp: RegExp): RegExp {
  const { source, flags } = regexp;
  if (!source.includes(MOUNT_ENDING)) return regexp;
  const list = source.startsWith('(?:') ? source.slice('(?:'.length, -1) : source;
  const alternatives = list.split(BETWEEN_MOUNTS).map((each) => new RegExp(each, flags));
  return alternatives.find((each) => each.test(path)) ?? regexp;
}

/** The text that a mount matched, with a name in place of each parameter's value. */
function withNames(
  { path, params }: Match,
  spell: (text: string) => string = (text) => text,
  isPlaceOf: (name: string, probe: string) => boolean = () => true,
): string {
  const text = decodeLeniently(path).replace(/\/$/, '');
  let pattern = '';
  let end = text.length;
  for (const [name, param] of Object.entries(params).reverse()) {
    if (param === undefined) continue;
    const value = [param].flat().join('/');
    const places: number[] = [];
    for (let at = end - value.length + 1; at > 0 && places.length < MAX_PROBES; ) {
      at = text.lastIndexOf(value, at - 1);
      if (at >= 0) places.push(at);
    }
    // In `/users/users`, the value is the one that the mount lets be another.
    const probe = (at: number): string => text.slice(0, at) + PROBE + text.slice(at + value.length);
    const place = places.find((at) => isPlaceOf(name, probe(at))) ?? places[0];
    if (place === undefined) return '/*';
    const label = /^\d+$/.test(name) ? '*' : `${Array.isArray(param) ? '*' : ':'}${name}`;
    pattern = label + spelled(text.slice(place + value.length, end), spell) + pattern;
    end = place;
  }
  return spelled(text.slice(0, end), spell) + pattern;
}

function spelled(text: string, spell: (text: string) => string): string {
  return text.replace(/[^/]+/g, spell);
}
