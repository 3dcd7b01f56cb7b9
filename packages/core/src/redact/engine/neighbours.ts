import type { Redaction } from '../redaction.ts';
import type { Role } from '../siblings/roles.ts';
import { MAX_SEEN_LENGTH, Siblings } from '../siblings/siblings.ts';
import { type Node, toJson } from './node.ts';
import { mayBeNamedByPrevious } from './value.ts';

/** Finds the nodes that are secret because of what stands beside them, which may come later. */
export class Neighbours {
  readonly #redaction: Redaction;
  readonly #siblings: Siblings<Node>;
  readonly #isUntyped: boolean;
  readonly #isMarkup: boolean;

  constructor(redaction: Redaction, isUntyped: boolean, isMarkup: boolean) {
    this.#redaction = redaction;
    this.#isUntyped = isUntyped;
    this.#isMarkup = isMarkup;
    this.#siblings = new Siblings(redaction, (node) =>
      node.type === 'container'
        ? { type: node.type, text: toJson(node, MAX_SEEN_LENGTH), cut: node.cut }
        : node,
    );
  }

  /** Sets `isSecret` or `rows` on each of them. `owner` is the role of the nearest key above. */
  findSecrets(node: Node, owner?: Role): void {
    const { children } = node;
    if (!children) return;
    const redaction = this.#redaction;
    const siblings = this.#siblings;
    const first = siblings.count;
    let hasItems = false;
    redaction.budget.charge('member', children.length);
    for (const child of children) {
      if (child.hints?.labels?.some((label) => redaction.namesSecret(label))) child.isSecret = true;
      if (this.#isItem(child, owner)) {
        hasItems = true;
        continue;
      }
      // An element's own text is the value that its attributes describe.
      const { role } = child.key ?? redaction.key('value');
      this.findSecrets(child, role);
      siblings.note(role, child);
    }
    const cut = node.cut && node.type === 'container';
    for (const { member, isSecret, rows } of siblings.close(first, owner, cut)) {
      member.isSecret ||= isSecret;
      member.rows |= rows;
    }
    if (hasItems) this.#findInItems(node, children, owner);
  }

  /** What is noted in a list counts in the object around it. */
  #findInItems(list: Node, children: readonly Node[], owner: Role | undefined): void {
    // Where a list of one looks like a single value, an item stands for the whole member.
    const role = this.#isUntyped ? owner : owner?.ofItems;
    let previous: Node | undefined;
    for (const item of children) {
      if (!this.#isItem(item, owner)) continue;
      this.findSecrets(item, owner);
      if (!list.isItem) this.#siblings.note(item.type === 'container' ? undefined : role, item);
      else if (previous?.type === 'string' && mayBeNamedByPrevious(item.index ?? 0))
        item.isSecret ||= this.#redaction.namesSecret(previous.text);
      previous = item;
    }
  }

  /** `<questions><item>…</item></questions>` is how XML writes a list. */
  #isItem(node: Node, owner: Role | undefined): boolean {
    if (!this.#isMarkup) return node.isItem;
    return node.type === 'container' && !node.key?.role && Boolean(owner?.outers.length);
  }
}
