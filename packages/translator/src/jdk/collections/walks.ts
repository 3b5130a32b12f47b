// What a walk over a collection must allow for: a change under its feet, and an order that Java does not promise.
import type { Shape } from '../../analysis/shapes/shape.js';
import type { ClassSymbol, JavaType, VariableSymbol } from '../../java/symbols.js';
import type { Call, Expression, ForEach, Node } from '../../java/tree.js';
import { classOf, descendsFrom, has, isSubtype } from '../../java/types.js';
import { nodesIn } from '../../java/walk.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../../writing/scope.js';
import { mappingOf } from '../members.js';
import { isFunctionType, jdkTypeOf } from '../types.js';
import { familyOf } from './families.js';

const VIEWS = ['keySet', 'values', 'entrySet'];

/** Returns the call if the expression is a map's `keySet()`, `values()` or `entrySet()`. */
export function asMapView(node: Expression): (Call & { target: Expression }) | undefined {
  if (node.kind !== 'call' || !node.target || !VIEWS.includes(node.method.name)) return undefined;
  const receiver = classOf(node.target.type);
  const isView = receiver !== undefined && familyOf(node.target.type) === 'Map' && jdkTypeOf(receiver) !== undefined;
  return isView ? (node as Call & { target: Expression }) : undefined;
}

function containerOf(node: Expression): Expression {
  return asMapView(node)?.target ?? node;
}

function isLinked(type: JavaType): boolean {
  return classOf(type)?.name.startsWith('java.util.LinkedHash') === true;
}

function isHashed(type: JavaType): boolean {
  return ['java.util.HashMap', 'java.util.HashSet'].includes(classOf(type)?.name ?? '');
}

function makesUnordered(node: Node): boolean {
  if (node.kind === 'new') return isHashed(node.type);
  const isFactory =
    node.kind === 'call' && has(node.method, 'static') && node.args.length > 0 && node.method.name !== 'entry';
  return isFactory && ['java.util.Set', 'java.util.Map'].includes(node.method.owner.name);
}

/** Follows views and fixed variables back, as far as they say which collection it is. */
function originOf(node: Expression, scope: Scope, seen = new Set<Expression>()): Expression {
  const earlier = asMapView(node)?.target ?? scope.plan.variables.valueOf(node);
  return earlier && familyOf(earlier.type) && !seen.has(earlier) ? originOf(earlier, scope, seen.add(node)) : node;
}

/** Printing walks over a new hash table too, and shows only in what is done with its keys. */
export function warnIfPrinted(made: Shape, scope: Scope): void {
  const node = scope.nodes.find((it) => scope.plan.shapes.values.get(it) === made);
  const facts = made.parts[0]?.uses.facts;
  if (node && makesUnordered(node) && (facts?.has('printed') || facts?.has('exposed')))
    scope.warn(
      node,
      'it makes a HashMap or a HashSet that may be printed, in the order of insertion. Java promises no order',
    );
}

/** Warns if the values may come from a `HashMap` or a `HashSet`. */
export function warnOfOrder(source: Expression, scope: Scope): void {
  const { type } = originOf(source, scope);
  const family = familyOf(type);
  if (!family || family === 'List' || family === 'Queue' || isLinked(type)) return;
  if (isHashed(type) || scope.plan.nodes.some(makesUnordered))
    scope.warn(source, 'it may walk over a HashMap or a HashSet, in the order of insertion. Java promises no order');
}

/** Returns whether a local variable is the only way to a new collection until its method returns. */
function isUnshared(node: Expression, scope: Scope): boolean {
  if (node.kind !== 'local' || scope.plan.variables.valueOf(node)?.kind !== 'new') return false;
  const isDeclaredHere = scope.nodes.some((it) => it.kind === 'declaration' && it.symbol === node.symbol);
  const harmless = new Set<Node | undefined>(
    scope.nodes.flatMap((it): (Node | undefined)[] => {
      if (it.kind === 'return') return nodesIn(it, ({ kind }) => kind !== 'lambda');
      if (it.kind === 'forEach') return [containerOf(it.source)];
      const keepsNothing = it.kind === 'call' && !asMapView(it) && it.method.name !== 'iterator';
      return keepsNothing ? [it.target] : [];
    }),
  );
  return isDeclaredHere && usesOf(node.symbol, scope.nodes).every((it) => harmless.has(it));
}

function usesOf(symbol: VariableSymbol, nodes: Node[]): Node[] {
  return nodes.filter((node) => node.kind === 'local' && node.symbol === symbol);
}

function mayHoldTheSame(a: JavaType, b: JavaType): boolean {
  const families = [a, b].map(familyOf);
  if (families.some((it) => it === 'List' || it === 'Queue') && families.some((it) => it === 'Set' || it === 'Map'))
    return false;
  if (families[0] !== families[1] || a.kind !== 'class' || b.kind !== 'class') return true;
  const [own, other] = [a.args[0], b.args[0]];
  return own?.kind !== 'class' || other?.kind !== 'class' || isSubtype(own, other) || isSubtype(other, own);
}

function mayChange(node: Node, walked: Expression, scope: Scope): boolean {
  if (node.kind !== 'call' || !mappingOf(node.method)?.changesStructure) return false;
  const changed = containerOf(node.target ?? node.args[0]);
  if (changed.kind === 'local' && walked.kind === 'local' && changed.symbol === walked.symbol) return true;
  return mayHoldTheSame(changed.type, walked.type) && !isUnshared(changed, scope) && !isUnshared(walked, scope);
}

/** The graph of calls does not say which lambda such a call runs. */
function mayRunAnyLambda(node: Node): boolean {
  if (node.kind !== 'call') return false;
  const isFunction = (symbol: ClassSymbol | undefined): boolean => symbol !== undefined && isFunctionType(symbol);
  const { owner } = node.method;
  const takesFunction = node.args.some(({ kind, type }) => kind !== 'lambda' && isFunction(classOf(type)));
  return takesFunction || isFunction(owner) || owner.functionalMethod === node.method;
}

/** Returns whether the body of a loop may add to the collection that it walks over, remove from it, or sort it. */
export function mayChangeDuring({ source, body }: ForEach, scope: Scope): boolean {
  const { graph, sources } = scope.plan;
  const symbol = classOf(source.type);
  if (!symbol || sources.has(symbol)) return false;
  const own = nodesIn(body);
  const callees = graph.runBy(own.flatMap((node) => graph.calleesOf(node)));
  const reached = [...own, ...[...callees].flatMap((member) => graph.nodesOf(member))];
  const candidates = reached.some(mayRunAnyLambda) ? scope.plan.nodes : reached;
  const changes = candidates.some((node) => mayChange(node, containerOf(source), scope));
  // An ArrayDeque notices only some changes, by where its elements happen to lie.
  if (changes && descendsFrom(symbol, 'java.util.Queue')) refuse('it may change a queue while it walks over it');
  return changes;
}
