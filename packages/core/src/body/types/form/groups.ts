import { spend } from '../../../redact/budget.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { Siblings } from '../../../redact/siblings/siblings.ts';
import type { Field, FieldPath, Key } from './paths.ts';

/** The fields that end at one key, and those that go on from there. */
class Group {
  readonly key: Key | undefined;
  readonly fields: Field[] = [];
  /** By their next keys. */
  inner: Map<string, Group> | undefined;
  /** The fields that end one key further on, and tell nothing. */
  silent: Field[] | undefined;

  constructor(key?: Key) {
    this.key = key;
  }

  under(key: Key): Group {
    let group = this.inner?.get(key.text);
    spend(group ? 3 : this.inner ? 30 : 120);
    if (group) return group;
    group = new Group(key);
    this.inner ??= new Map();
    this.inner.set(key.text, group);
    return group;
  }

  get isContainer(): boolean {
    return this.inner !== undefined || this.silent !== undefined;
  }

  get isFlat(): boolean {
    return [...(this.inner?.values() ?? [])].every(
      (group) => !group.isContainer && !group.key?.isIndex,
    );
  }
}

/** The fields that their siblings give away, as `h[0][name]=Authorization` does `h[0][value]`. */
export function findGivenAway(
  fields: readonly Field[],
  paths: readonly FieldPath[],
  cut: boolean,
  secrets: Secrets,
): ReadonlySet<Field> {
  const hidden = new Set<Field>();
  if (!paths.some(({ parents, last }) => isPayload(last) || parents.some(isPayload))) return hidden;

  const siblings = new Siblings<Field | Group>(secrets.kindOf, (member) =>
    member instanceof Group
      ? { type: 'container', text: member.isFlat ? '{' : '[', cut }
      : { type: 'string', text: member.value, cut: member.cut },
  );
  function hide(member: Field | Group): void {
    spend(4);
    if (!(member instanceof Group)) hidden.add(member);
    else
      [...member.fields, ...(member.silent ?? []), ...(member.inner?.values() ?? [])].forEach(hide);
  }
  function visit({ inner, silent }: Group, owner: Role | undefined, isList: boolean): void {
    const first = siblings.count;
    let hasKeys = silent !== undefined;
    inner?.forEach((group) => {
      const isItem = isList && group.key?.isIndex === true;
      const role = isItem ? owner : group.key?.role;
      hasKeys ||= !isItem;
      for (const field of group.fields) siblings.note(role, field);
      if (group.isContainer) visit(group, role, true);
      if (group.isContainer && !isItem) siblings.note(role, group);
    });
    // Fields come in any order, so in a form that was cut, any group may have lost some.
    if (hasKeys) siblings.close(first, owner, cut).forEach(hide);
  }
  visit(groupFields(fields, paths), undefined, false);
  return hidden;
}

function isPayload({ role }: Key): boolean {
  return role?.isPayload === true;
}

function groupFields(fields: readonly Field[], paths: readonly FieldPath[]): Group {
  const root = new Group();
  let parent = root;
  let way: readonly Key[] | undefined;
  fields.forEach((field, index) => {
    // The cut may have left half a name.
    if (field.cut && field.value === '') return;
    const { parents, last } = paths[index] as FieldPath;
    if (parents !== way) parent = parents.reduce((group, key) => group.under(key), root);
    way = parents;
    if (last.role || last.isIndex) parent.under(last).fields.push(field);
    else {
      parent.silent ??= [];
      parent.silent.push(field);
    }
  });
  return root;
}
