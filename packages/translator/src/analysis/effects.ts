// Whether two expressions may swap places, where JavaScript's order of evaluation is not Java's.
import type { Expression, Node } from '../java/tree.js';
import { has, primitiveOf } from '../java/types.js';
import { nodesIn, targetOf } from '../java/walk.js';
import { mappingOf } from '../jdk/members.js';
import { isConcatenation } from './callbacks.js';
import type { Plan } from './plan.js';
import { isSamePath } from './variables.js';

/** Returns the node and those within it that run when it does. */
function evaluatedIn(root: Expression): Node[] {
  return nodesIn(root, (node) => node.kind !== 'lambda' || node.receiver !== undefined);
}

function runsCode(node: Node, { loading, sources }: Plan): boolean {
  if (node.kind === 'call') return !mappingOf(node.method)?.isPure && !sources.propertyOf(node.method);
  if (node.kind === 'field')
    return (
      has(node.symbol, 'static') && node.symbol.owner !== undefined && loading.timingOf(node.symbol.owner) !== 'onLoad'
    );
  if (node.kind === 'binary' && isConcatenation(node))
    return [node.left, node.right].some(({ type }) => type.kind !== 'primitive' && !isConcatenation({ ...node, type }));
  return node.kind === 'new' || node.kind === 'switchExpression' || node.kind === 'recordPattern';
}

function isNonZeroLiteral(node: Expression): boolean {
  const value = node.kind === 'literal' ? node.value : node.kind === 'field' ? node.symbol.constant : undefined;
  return value !== undefined && Number(value) !== 0;
}

/** An index that is out of bounds does not count here, since of that exception only the class is promised. */
function mayThrow(node: Node, plan: Plan): boolean {
  if (node.kind === 'binary' && (node.operator === '/' || node.operator === '%')) {
    return !['float', 'double'].includes(primitiveOf(node.type) ?? '') && !isNonZeroLiteral(node.right);
  }
  if (node.kind === 'cast') return node.operand.type.kind !== 'primitive';
  if (node.kind === 'newArray') return node.lengths.length > 0;
  const isValue = node.kind === 'local' || node.kind === 'field' || node.kind === 'element' || node.kind === 'call';
  return isValue && plan.shapes.mayBeNull(node);
}

export interface Effects {
  /** It may do anything. */
  runsCode: boolean;
  /** What it assigns. */
  targets: Expression[];
  /** It may throw something other than an exception for an index. */
  mayThrow: boolean;
  hasIndexes: boolean;
}

export function effectsOf(root: Expression, plan: Plan): Effects {
  const nodes = evaluatedIn(root);
  return {
    runsCode: nodes.some((node) => runsCode(node, plan)),
    targets: nodes.flatMap((node) => targetOf(node) ?? []),
    mayThrow: nodes.some((node) => mayThrow(node, plan) || (node.kind === 'assignment' && node.operator !== undefined)),
    hasIndexes: nodes.some((node) => node.kind === 'element' && !plan.provedIndexes.has(node)),
  };
}

/** Returns whether the expression changes nothing, and can throw only for an index. */
export function isHarmless(node: Expression, plan: Plan): boolean {
  const { runsCode, targets, mayThrow } = effectsOf(node, plan);
  return !runsCode && !mayThrow && targets.length === 0;
}

/** Returns whether leaving the expression out could not be noticed. */
export function isPure(node: Expression, plan: Plan): boolean {
  return isHarmless(node, plan) && !effectsOf(node, plan).hasIndexes;
}

/** Returns whether `value`, which changes nothing, is the same before and after `other` is evaluated. */
export function outlasts(value: Expression, other: Expression, plan: Plan): boolean {
  const { runsCode, targets } = effectsOf(other, plan);
  const changesObjects = runsCode || targets.some(({ kind }) => kind !== 'local');
  return evaluatedIn(value).every((node) => {
    if (node.kind === 'local') return !targets.some((target) => isSamePath(target, node));
    if (node.kind === 'element') return !changesObjects;
    if (node.kind !== 'field' || has(node.symbol, 'final')) return true;
    return !runsCode && !targets.some((target) => target.kind === 'field' && target.symbol === node.symbol);
  });
}
