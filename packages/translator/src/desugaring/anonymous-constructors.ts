import { local, method, methodSymbol, UNWRITTEN, variable } from '../java/build.js';
import { membersOf, type Sources } from '../java/sources.js';
import type { ClassDeclaration, New } from '../java/tree.js';
import { nodesIn } from '../java/walk.js';

function addConstructor(node: New, body: ClassDeclaration, sources: Sources): void {
  const { method: inherited, parameterTypes } = node;
  const namesakes = sources.methodOf(inherited)?.parameters;
  const parameters = parameterTypes.map((type, at) => variable(namesakes?.[at].name ?? 'value', type));
  const outer = node.outer && variable('outer', node.outer.type);
  const all = outer ? [outer, ...parameters] : parameters;

  const types = all.map(({ type }) => type);
  const symbol = { ...methodSymbol(body.symbol, '<init>', types, { kind: 'void' }), isVarargs: inherited.isVarargs };
  const invocation = { method: inherited, args: parameters.map(local), parameterTypes, isSpread: false };
  const superCall = { ...UNWRITTEN, kind: 'constructorCall', isSuper: true, outer: outer && local(outer) } as const;
  body.members.unshift(method(symbol, all, [{ ...superCall, ...invocation }]));

  if (node.outer) node.args.unshift(node.outer);
  Object.assign(node, { method: symbol, parameterTypes: types, outer: undefined });
}

/** Gives each anonymous class a constructor that hands its arguments on to the superclass's. */
export function addAnonymousConstructors(sources: Sources): void {
  for (const member of sources.classes.flatMap(membersOf)) {
    for (const node of nodesIn(member)) {
      if (node.kind === 'new' && node.body) addConstructor(node, node.body, sources);
    }
  }
}
