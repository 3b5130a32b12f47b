// What follows from a member that cannot be translated.
import { CodeGraph } from './analysis/code-graph.js';
import type { Job } from './analysis/plan.js';
import { effectsOf } from './analysis/static-effects.js';
import { initializersOf, isStatic } from './java/sources.js';
import type { MemberSymbol } from './java/symbols.js';
import type { Member } from './java/tree.js';
import { someNode } from './java/walk.js';
import { closureOf, entryOf } from './lookup.js';
import { Refusal } from './refusal.js';
import type { Stub } from './translation.js';

/** A static block that is left out gives its fields no values, and a value that is made of a stub is none either. */
export function consequencesOf({ sources, needs, stubs }: Job, whole: CodeGraph): Map<Member, Refusal> {
  const found = new Map<Member, Refusal>();
  const add = (member: Member | undefined, reason: string): void => {
    if (member && needs.members.has(member) && !stubs.has(member) && !found.has(member))
      found.set(member, new Refusal(reason));
  };
  for (const stub of stubs.keys()) {
    if (stub.kind !== 'initializer' || !stub.isStatic) continue;
    const owner = sources.ownerOf(stub);
    const { changed } = effectsOf(whole.runBy([stub]), whole);
    for (const field of changed)
      if (field.owner === owner)
        add(sources.memberOf(field), `${sources.titleOf(stub)} sets it up, and is not translated`);
  }
  for (const member of needs.classes.flatMap((it) => initializersOf(it, true))) {
    if (
      !needs.members.has(member) ||
      (member.kind === 'fieldDeclaration' && (member.symbol.isEnumConstant || member.value?.kind === 'lambda'))
    )
      continue;
    const used = whole
      .nodesOf(member)
      .flatMap((node): MemberSymbol[] =>
        node.kind === 'field' ? [node.symbol] : 'method' in node ? [node.method] : [],
      );
    const missing = used
      .flatMap((symbol) => sources.memberOf(symbol) ?? [])
      .find((it) => it !== member && stubs.has(it));
    if (missing) add(member, `it needs ${sources.titleOf(missing)}, which is not translated`);
  }
  return found;
}

export function stubsOf(job: Job): Stub[] {
  const { sources, needs, stubs, request } = job;
  const graph = new CodeGraph(sources, stubs, (member) => needs.members.has(member));
  const usedBy = (member: Member): Member[] => {
    const fields = [...graph.fieldsOf([member])].flatMap((field) => sources.memberOf(field) ?? []);
    // A static block matters to those who use the fields that it mentions.
    const blocks =
      member.kind === 'fieldDeclaration' && isStatic(member)
        ? initializersOf(sources.declarationOf(sources.ownerOf(member)), true).filter(
            (it) =>
              it.kind === 'initializer' &&
              someNode(it, (node) => node.kind === 'field' && node.symbol === member.symbol),
          )
        : [];
    return [...graph.runDirectlyBy(member), ...fields, ...blocks];
  };
  const present = [...stubs].filter(([member]) => needs.members.has(member));
  const users = new Map<Member, Member[]>();
  if (present.length > 0)
    for (const member of needs.members) for (const used of usedBy(member)) entryOf(users, used, () => []).push(member);
  const position = (member: Member): number =>
    sources.classes.findIndex(({ symbol }) => sources.fileOf(symbol) === sources.fileOf(sources.ownerOf(member)));
  return present
    .sort(([a], [b]) => position(a) - position(b) || a.start - b.start)
    .map(([member, { at, message }]) => {
      const reaching = closureOf([member], (it) => users.get(it) ?? []);
      const reachedBy = request.members.filter((it) => reaching.has(it)).flatMap((it) => sources.titlesOf(it));
      return {
        ...sources.placeOf(sources.ownerOf(member), at, member),
        member: sources.titleOf(member),
        reason: message,
        reachedBy,
      };
    });
}
