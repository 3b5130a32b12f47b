// What follows from a member that cannot be translated.
import { CodeGraph } from './analysis/code-graph.js';
import type { Job } from './analysis/plan.js';
import { effectsOf } from './analysis/static-effects.js';
import { initializersOf, isStatic, onlyStoresLambda, type Sources } from './java/sources.js';
import type { Member } from './java/tree.js';
import { memberUsedBy, someNode } from './java/walk.js';
import { closureOf, entryOf } from './lookup.js';
import { Refusal } from './refusal.js';
import type { Stub } from './translation.js';

type Consequence = [member: Member | undefined, reason: string];

/** A static block that is refused gives its fields no values. */
function fieldsOfRefusedBlocks({ sources, stubs }: Job, whole: CodeGraph): Consequence[] {
  const blocks = [...stubs.keys()].filter((stub) => stub.kind === 'initializer' && stub.isStatic);
  return blocks.flatMap((block) => {
    const { changed } = effectsOf(whole.runBy([block]), whole);
    const own = [...changed].filter(({ owner }) => owner === sources.ownerOf(block));
    const reason = `${sources.titleOf(block)} sets it up, and is not translated`;
    return own.map((field): Consequence => [sources.memberOf(field), reason]);
  });
}

/** An enum constant must exist in any case, and a lambda runs only later. */
function canDoWithoutStubs(member: Member): boolean {
  return member.kind === 'fieldDeclaration' && (member.symbol.isEnumConstant === true || onlyStoresLambda(member));
}

/** A static initialiser that names a stub would throw, and so stop the others of its class. */
function initializersOfStubs({ sources, needs, stubs }: Job, whole: CodeGraph): Consequence[] {
  const initializers = needs.classes.flatMap((it) => initializersOf(it, true)).filter((it) => !canDoWithoutStubs(it));
  return initializers.flatMap((member): Consequence[] => {
    const symbols = whole.nodesOf(member).flatMap((node) => memberUsedBy(node) ?? []);
    const missing = symbols.flatMap((it) => sources.memberOf(it) ?? []).find((it) => it !== member && stubs.has(it));
    return missing ? [[member, `it needs ${sources.titleOf(missing)}, which is not translated`]] : [];
  });
}

/** Returns the members that must become stubs because others are. `whole` also has the code of the stubs. */
export function consequencesOf(job: Job, whole: CodeGraph): Map<Member, Refusal> {
  const found = new Map<Member, Refusal>();
  for (const [member, reason] of [...fieldsOfRefusedBlocks(job, whole), ...initializersOfStubs(job, whole)]) {
    if (member && job.needs.members.has(member) && !job.stubs.has(member))
      entryOf(found, member, () => new Refusal(reason));
  }
  return found;
}

/** A static block matters to those who use the fields that it mentions. */
function blocksBehind(member: Member, sources: Sources): Member[] {
  if (member.kind !== 'fieldDeclaration' || !isStatic(member)) return [];
  const blocks = initializersOf(sources.declarationOf(sources.ownerOf(member)), true).filter(
    ({ kind }) => kind === 'initializer',
  );
  return blocks.filter((block) => someNode(block, (node) => memberUsedBy(node) === member.symbol));
}

/** Returns, for each member, those that use it directly. */
function usersOfMembers({ sources, needs, stubs }: Job): Map<Member, Member[]> {
  const graph = new CodeGraph(sources, stubs, (member) => needs.members.has(member));
  const users = new Map<Member, Member[]>();
  for (const member of needs.members) {
    const fields = [...graph.fieldsOf([member])].flatMap((field) => sources.memberOf(field) ?? []);
    const used = [...graph.runDirectlyBy(member), ...fields, ...blocksBehind(member, sources)];
    for (const other of used) entryOf(users, other, () => []).push(member);
  }
  return users;
}

/** Returns the stubs for the report, in the order of their files and lines. */
export function stubsOf(job: Job): Stub[] {
  const { sources, needs, stubs, request } = job;
  const users = stubs.size > 0 ? usersOfMembers(job) : new Map<Member, Member[]>();
  const reported = [...stubs]
    .filter(([member]) => needs.members.has(member))
    .map(([member, { at, message }]) => {
      const reaching = closureOf([member], (it) => users.get(it) ?? []);
      const reachedBy = request.members.filter((it) => reaching.has(it)).flatMap((it) => sources.titlesOf(it));
      const place = sources.placeOf(sources.ownerOf(member), at, member);
      return { ...place, member: sources.titleOf(member), reason: message, reachedBy };
    });
  return reported.sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1));
}
