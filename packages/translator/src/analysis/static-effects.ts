// What an initialiser does besides giving a field its value.
import { fieldsOf, isStatic, type Sources } from '../java/sources.js';
import type { ClassSymbol, JavaType, VariableSymbol } from '../java/symbols.js';
import type { Expression, Member, Node } from '../java/tree.js';
import { classOf, has, isConstructor, lineageOf } from '../java/types.js';
import { targetOf } from '../java/walk.js';
import { mappingOf } from '../jdk/members.js';
import { isImmutableJdkClass } from '../jdk/types.js';
import type { CodeGraph } from './code-graph.js';

/** Returns whether no code can change an object of the type once it is made. */
function isImmutable(type: JavaType, sources: Sources, assumed = new Set<ClassSymbol>()): boolean {
  const symbol = classOf(type);
  if (!symbol) return type.kind === 'primitive';
  if (!sources.has(symbol)) return isImmutableJdkClass(symbol);
  if (assumed.has(symbol)) return true;
  assumed.add(symbol);
  const classes = [...sources.descendantsOf(symbol)].flatMap(lineageOf).filter((it) => sources.has(it));
  const fields = classes.flatMap((it) => fieldsOf(sources.declarationOf(it))).filter((it) => !isStatic(it));
  return fields.every(({ symbol: field }) => has(field, 'final') && isImmutable(field.type, sources, assumed));
}

/** Returns the array of arrays that an element belongs to, or else the expression itself. */
function rootOf(node: Expression): Expression {
  return node.kind === 'element' ? rootOf(node.array) : node;
}

function isVisibleOutside(node: Node): boolean {
  return node.kind === 'call' && mappingOf(node.method)?.isVisible === true;
}

function staticFieldWrittenBy(node: Node): VariableSymbol[] {
  const target = targetOf(node);
  return target?.kind === 'field' && has(target.symbol, 'static') ? [target.symbol] : [];
}

/** Returns whether the node may change an object that was there before. */
function mayMutate(node: Node, member: Member, sources: Sources): boolean {
  const target = targetOf(node);
  if (target?.kind === 'element') return true;
  if (target?.kind === 'field') {
    const constructs = member.kind !== 'method' || isConstructor(member.symbol);
    return !has(target.symbol, 'static') && !(constructs && target.target?.kind === 'this');
  }
  if (node.kind !== 'call' || sources.has(node.method.owner) || mappingOf(node.method)?.isPure) return false;
  return [node.target ?? [], node.args].flat().some(({ type }) => !isImmutable(type, sources));
}

function isOwnMutableStatic({ owner, type, modifiers }: VariableSymbol, sources: Sources): boolean {
  return modifiers.includes('static') && owner !== undefined && sources.has(owner) && !isImmutable(type, sources);
}

export interface Effects {
  /** The static fields that it may assign, or whose objects it may change. */
  changed: Set<VariableSymbol>;
  isVisible: boolean;
}

export function effectsOf(code: Set<Member>, graph: CodeGraph): Effects {
  const { sources } = graph;
  const nodes = [...code].flatMap((member) => graph.nodesOf(member));
  const mutates = [...code].some((member) => graph.nodesOf(member).some((node) => mayMutate(node, member, sources)));
  const mutated = mutates ? handedOutBy(nodes).filter((field) => isOwnMutableStatic(field, sources)) : [];
  return {
    changed: new Set([...nodes.flatMap(staticFieldWrittenBy), ...mutated]),
    isVisible: nodes.some(isVisibleOutside),
  };
}

/** Returns the fields that the nodes do more with than read a primitive or a length out of an array. */
function handedOutBy(nodes: Node[]): VariableSymbol[] {
  const stored = new Set(nodes.map(targetOf));
  const onlyRead = new Set(
    nodes.flatMap((node) => {
      if (node.kind === 'length') return [rootOf(node.array)];
      if (node.kind === 'forEach') return node.symbol.type.kind === 'primitive' ? [rootOf(node.source)] : [];
      return node.kind === 'element' && node.type.kind === 'primitive' && !stored.has(node) ? [rootOf(node)] : [];
    }),
  );
  return nodes.flatMap((node) => (node.kind === 'field' && !onlyRead.has(node) ? [node.symbol] : []));
}

/** Returns the static fields that may change once their class is initialised. */
export function changingFieldsOf(members: Iterable<Member>, graph: CodeGraph): Set<VariableSymbol> {
  const { sources } = graph;
  const changedBy = (member: Member): VariableSymbol[] => {
    const nodes = graph.nodesOf(member);
    const handedOut = handedOutBy(nodes).filter((field) => isOwnMutableStatic(field, sources));
    const initialized = member.kind !== 'method' && isStatic(member) ? sources.ownerOf(member) : undefined;
    return [...nodes.flatMap(staticFieldWrittenBy), ...handedOut].filter(({ owner }) => owner !== initialized);
  };
  return new Set([...members].flatMap(changedBy));
}
