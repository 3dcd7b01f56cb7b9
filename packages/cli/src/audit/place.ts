import { isName, stepTo } from './names.ts';

/** A place in a record. Its path is only spelled out for a sighting. */
export interface Place {
  readonly parent?: Place | undefined;
  /** Nothing for an item of an array. */
  readonly key?: string | undefined;
  /** The nearest key that is a name, and so can go in a rule. */
  readonly name: string;
  readonly depth: number;
  /** The free text that it lies in. What looks like a name there may be a value. */
  readonly freeText?: Place | undefined;
  /** The URL, form, XML or events that it was read from. */
  readonly source?: Place | undefined;
}

const MAX_PATH_LENGTH = 300;
/** No key of `redact.keys` reaches these as a whole. */
const UNNAMED = /^(?:msg|uri|user_agent|referer|location|re(?:quest|sponse)_body)$/;

export function fieldAt(key: string): Place {
  return { key, name: UNNAMED.test(key) || !isName(key) ? '' : key, depth: 1 };
}

export function inside(parent: Place, key?: string): Place {
  const name = key !== undefined && isName(key) ? key : parent.name;
  return {
    parent,
    key,
    name,
    depth: parent.depth + 1,
    freeText: parent.freeText,
    source: parent.source,
  };
}

export function asFreeText(place: Place): Place {
  return { ...place, freeText: place.freeText ?? place };
}

/** Files of accepted findings may name one by its source, and a secret by that and its last key. */
export function shortPathTo({ source, name }: Place, isSecret: boolean): string | undefined {
  return source && pathTo(isSecret ? inside(source, name) : source);
}

export function pathTo(place: Place): string {
  return stepsTo(place).replace(/^\./, '').slice(0, MAX_PATH_LENGTH);
}

function stepsTo({ parent, key }: Place): string {
  return (parent ? stepsTo(parent) : '') + (key === undefined ? '[*]' : stepTo(key));
}
