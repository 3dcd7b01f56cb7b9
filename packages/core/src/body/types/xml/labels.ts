import type { Value } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { isSecret } from '../../../redact/keys/kinds.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { Siblings } from '../../../redact/siblings/siblings.ts';
import type { Attribute, Element, Node, Parent } from './tree.ts';
import { charactersOf, valueOfAttribute } from './values.ts';

const OPERATION =
  /^(?:get|set|change|reset|create|update|validate|verify|username)|(?:request|response|result)$/i;
const DESCRIPTIVE =
  /^(?:user|username|login|email|created|expires|expiration|status|\w*(?:request|user|account|message)id)$/i;

/**
 * `<ChangePassword>` and `<UsernameToken>` are no secrets, though they hold one under a name that
 * may be any. So they keep their structure, and the values that are known to be harmless.
 */
export function lookIntoWrapper(element: Element, at: Cursor): Cursor {
  const name = element.name.local;
  if (at.meaning === 'wrapped' && DESCRIPTIVE.test(name)) return at.as('ordinary');
  const isWrapper = element.hasElements && isSecret(at.meaning) && OPERATION.test(name);
  return isWrapper ? at.as('wrapped') : at;
}

/** An element, an attribute, or an element's own text, for which its first child stands. */
type Member = Node | Attribute;

/** Marks the members that their siblings give away, as in `<Param name="password">…</Param>`. */
export function markGivenAway(text: string, document: Parent, secrets: Secrets): void {
  const siblings = new Siblings<Member>(secrets.kindOf, (member) => read(text, member));
  const payload = secrets.roleOf('value', 'payload');

  function close(first: number, owner: Role | undefined, cut: boolean): void {
    if (siblings.count > first)
      for (const member of siblings.close(first, owner, cut)) member.isGivenAway = true;
  }

  function visit(parent: Parent, owner: Role | undefined): void {
    const first = siblings.count;
    for (let attribute = parent.attributes; attribute; attribute = attribute.next) {
      const { written, role } = attribute.name;
      if (written === 'content') siblings.note(payload, attribute);
      else if (role && !written.startsWith('xsi:')) siblings.note(role, attribute);
    }
    if (parent.hasElements) noteChildren(parent, owner);
    else if (siblings.count > first && parent.first) siblings.note(payload, parent.first);
    close(first, owner, parent.hasElements && parent.ending === 'open');
    if (!owner?.outers.length) return;
    // What the items pass on counts in the element around their list.
    for (let child = parent.first; child; child = child.next)
      if (child.kind === 'element' && isItem(child, owner)) visit(child, owner);
  }

  function noteChildren(parent: Parent, owner: Role | undefined): void {
    let previous: Element | undefined;
    for (let child = parent.first; child; child = child.next) {
      if (child.kind !== 'element') continue;
      const { local, role, kind } = child.name;
      if (child.hasElements ? !isItem(child, owner) : child.attributes) visit(child, role);
      siblings.note(local === 'AttributeValue' ? payload : role, child);
      // In a property list, `<key>password</key>` names the element that follows it.
      if (previous?.name.written === 'key' && kind !== 'payload') {
        const pair = siblings.count;
        siblings.note(previous.name.role, previous);
        siblings.note(payload, child);
        close(pair, undefined, false);
      }
      previous = child;
    }
  }

  visit(document, undefined);
}

/** `<questions><item>…</item></questions>` is how XML writes a list. */
function isItem({ hasElements, name }: Element, owner: Role | undefined): boolean {
  return hasElements && !name.role && owner !== undefined && owner.outers.length > 0;
}

function read(text: string, member: Member): Value {
  if (member.kind === 'attribute')
    return { type: 'string', text: valueOfAttribute(text, member), cut: false };
  if (member.kind !== 'element')
    return { type: 'string', text: charactersOf(text, member), cut: false };
  const cut = member.ending === 'open';
  if (!member.hasElements) return { type: 'string', text: charactersOf(text, member.first), cut };
  let nested = member.first;
  while (nested && !(nested.kind === 'element' && nested.hasElements)) nested = nested.next;
  return { type: 'container', text: nested ? '[' : '{', cut };
}
