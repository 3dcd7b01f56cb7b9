import { spend } from '../../../redact/budget.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { Siblings } from '../../../redact/siblings/siblings.ts';
import type { FieldPath, Fields, Key } from './paths.ts';

/** The fields that end at one key, and those that go on from there. */
class Group {
  readonly key: Key | undefined;
  readonly fields: number[] = [];
  /** By their next keys. */
  inner: Map<string, Group> | undefined;
  /** The fields that end one key further on, and tell nothing. */
  silent: number[] | undefined;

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
  fields: Fields,
  paths: readonly FieldPath[],
  cut: boolean,
  secrets: Secrets,
): ReadonlySet<number> {
  const hidden = new Set<number>();
  const siblings = new Siblings<number | Group>(secrets.kindOf, (member) =>
    member instanceof Group
      ? { type: 'container', text: member.isFlat ? '{' : '[', cut }
      : { type: 'string', text: fields.valueAt(member), cut: fields.isCut(member) },
  );
  function hide(member: number | Group): void {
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

function groupFields(fields: Fields, paths: readonly FieldPath[]): Group {
  const root = new Group();
  let parent = root;
  let way: readonly Key[] | undefined;
  paths.forEach(({ parents, last }, field) => {
    // The cut may have left half a name.
    if (fields.isCut(field) && fields.valueAt(field) === '') return;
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
