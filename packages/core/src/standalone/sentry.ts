import type { Node } from '../redact/engine/node.ts';
import { isPlainObject } from '../support/json.ts';

/** The SDK's working state. It is never sent, and leads to the whole client. */
export const SDK_STATE = 'sdkProcessingMetadata';

const LONG_ID = /^[\da-f]{32}$/;
const ID_KEY =
  /^(?:(?:event|trace|span|parent_span|segment|profile|debug)_id|sentry\.segment\.id|(?:start_|end_)?timestamp|lineno|colno)$/;
const ID = /^[\da-f.-]{1,36}$/;
const VERSION = /^[~^]?\d+\.\d+\.\d+(?:-[\w.]{1,20})?$/;
const CLASS_NAME = /^[A-Z][A-Za-z]*$/;

/** Whether a value is an event or a span, as the SDK gives them to its hooks. */
export function isFromSentry(value: unknown): value is Record<string, unknown> {
  if (!isPlainObject(value)) return false;
  const isId = (id: unknown): boolean => typeof id === 'string' && LONG_ID.test(id);
  if (isId(value.trace_id) && 'span_id' in value && 'start_timestamp' in value) return true;
  return isId(value.event_id) && (SDK_STATE in value || 'platform' in value);
}

/** Sentry refuses an event whose ids or times are malformed, so no pattern or echo may touch them. */
export function isIdOrTime({ key, text }: Node): boolean {
  return key !== undefined && ID_KEY.test(key.name) && ID.test(text);
}

/**
 * Takes the secret meaning from names that are only the SDK's own words: a package such as `cookie`
 * with its version, and a class such as `InvalidToken`, which would be read as its message's label.
 */
export function unmarkNames(event: Node): void {
  for (const member of childrenAt(event, 'modules'))
    if (VERSION.test(member.text)) makeOrdinary(member);
  for (const exception of childrenAt(event, 'exception', 'values')) {
    const type = exception.children?.find(({ key }) => key?.name === 'type');
    if (type && CLASS_NAME.test(type.text)) makeOrdinary(type);
  }
}

function childrenAt(root: Node, ...path: string[]): readonly Node[] {
  let children = root.children ?? [];
  for (const name of path)
    children = children.find(({ key }) => key?.name === name)?.children ?? [];
  return children;
}

function makeOrdinary(node: Node): void {
  const { key } = node;
  if (key && key.kind !== 'listed')
    Object.assign(node, { key: { name: key.name, kind: 'ordinary', role: undefined } });
}
