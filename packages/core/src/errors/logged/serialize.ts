import { withheld } from '../../redact/markers.ts';
import type { Redaction } from '../../redact/redaction.ts';
import { isObject } from '../../support/read.ts';
import { causeOf, chainOf } from '../chain.ts';
import { cut, ErrorRedactor } from '../redaction/redactor.ts';
import { describe, membersOf } from './describe.ts';
import type { LoggedError } from './logged-error.ts';

const MAX_OUTER_LINKS = 120;
const MAX_INNER_LINKS = 8;
const MAX_MEMBERS = 20;
const MAX_NESTING = 8;
const MAX_ERRORS = 256;
/** Characters for errors in full. One that no longer fits keeps its type and a short message. */
const ROOM = 128 * 1024;
const BRIEF_MESSAGE_LENGTH = 200;
const CIRCULAR: LoggedError = { type: '[Circular]', message: 'an error shown above' };

interface Walk {
  readonly redact: ErrorRedactor;
  /** The errors that lead to the one in hand. */
  readonly ancestors: Set<unknown>;
  errorsLeft: number;
  room: number;
}

/** Anything that was thrown, with its causes, as redacted and bounded JSON. Never throws. */
export function serializeError(thrown: unknown, redaction: Redaction): LoggedError {
  const redact = new ErrorRedactor(redaction);
  const walk = { redact, ancestors: new Set(), errorsLeft: MAX_ERRORS, room: ROOM };
  return serializeChain(thrown, walk, 0);
}

function serializeChain(thrown: unknown, walk: Walk, nesting: number): LoggedError {
  if (walk.ancestors.has(thrown)) return { ...CIRCULAR };
  if (nesting > MAX_NESTING || walk.errorsLeft <= 0) return omitted(1);

  const chain = chainOf(thrown);
  const loopsAt = chain.findIndex((link) => walk.ancestors.has(link));
  const links = loopsAt === -1 ? chain : chain.slice(0, loopsAt);
  // Both ends are kept: the outer errors say what failed, and the root says why.
  const gap = links.splice(
    MAX_OUTER_LINKS,
    links.length - MAX_OUTER_LINKS - MAX_INNER_LINKS,
  ).length;
  walk.errorsLeft -= links.length + (gap > 0 ? 1 : 0);
  walk.redact.remakeMessages(links);

  const logged = links.map((link) => {
    if (isObject(link)) walk.ancestors.add(link);
    return serializeLink(link, walk, nesting);
  });
  if (gap > 0) logged.splice(MAX_OUTER_LINKS, 0, omitted(gap));
  if (walk.ancestors.has(causeOf(links.at(-1)))) logged.push({ ...CIRCULAR });
  for (const link of links) walk.ancestors.delete(link);
  return logged.reduceRight((cause, wrapper) => Object.assign(wrapper, { cause }));
}

function serializeLink(link: unknown, walk: Walk, nesting: number): LoggedError {
  try {
    const nested = (error: object): LoggedError => serializeChain(error, walk, nesting + 1);
    const logged = fit(describe(link, walk.redact, nested), walk);
    const members = isObject(link) ? membersOf(link) : [];
    if (members.length > 0) logged.errors = serializeMembers(members, walk, nesting + 1);
    return logged;
  } catch {
    return { type: '[Unreadable]', message: 'reading the error threw' };
  }
}

function serializeMembers(members: readonly unknown[], walk: Walk, nesting: number): LoggedError[] {
  const logged: LoggedError[] = [];
  for (const member of members) {
    if (logged.length === MAX_MEMBERS || nesting > MAX_NESTING || walk.errorsLeft <= 0) {
      return [...logged, omitted(members.length - logged.length)];
    }
    logged.push(serializeChain(member, walk, nesting));
  }
  return logged;
}

function fit(logged: LoggedError, walk: Walk): LoggedError {
  if (takeRoom(logged, walk)) return logged;
  const { details, ...withoutDetails } = logged;
  const smaller = { ...withoutDetails, details: withheld('size') };
  if (details !== undefined && takeRoom(smaller, walk)) return smaller;
  return { type: logged.type, message: cut(logged.message, BRIEF_MESSAGE_LENGTH) };
}

function takeRoom(logged: LoggedError, walk: Walk): boolean {
  const size = JSON.stringify(logged).length;
  if (size > walk.room) return false;
  walk.room -= size;
  return true;
}

function omitted(count: number): LoggedError {
  return { type: '[Omitted]', message: `${count} more ${count === 1 ? 'error' : 'errors'}` };
}
