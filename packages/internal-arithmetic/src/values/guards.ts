// What the conditions around a local variable say about its value: under `i < n`, `i++` cannot overflow.
import ts from 'typescript';
import { remembered } from '../analysis.js';
import { bare, contains, enclosingBody, isUpdate, writerOf } from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { declarationOf } from '../syntax/symbols.js';
import { writesTo } from '../syntax/writes.js';
import { isFloating, type Primitive } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { applied, exactly, fits, type Interval, limitsOf, spanning } from './interval.js';
import { type Measure, unguardedRangeOf } from './measures.js';
import { operationOf } from './operations.js';

/** What a comparison says about its left side. */
interface Ordering {
  readonly isBelow: boolean;
  readonly isStrict: boolean;
}

const ORDERINGS_BY_TOKEN = new Map<ts.SyntaxKind, Ordering>([
  [ts.SyntaxKind.LessThanToken, { isBelow: true, isStrict: true }],
  [ts.SyntaxKind.LessThanEqualsToken, { isBelow: true, isStrict: false }],
  [ts.SyntaxKind.GreaterThanToken, { isBelow: false, isStrict: true }],
  [ts.SyntaxKind.GreaterThanEqualsToken, { isBelow: false, isStrict: false }],
]);

const negated = ({ isBelow, isStrict }: Ordering): Ordering => ({ isBelow: !isBelow, isStrict: !isStrict });
const mirrored = ({ isBelow, isStrict }: Ordering): Ordering => ({ isBelow: !isBelow, isStrict });

interface Variable {
  readonly declaration: ts.Declaration;
  readonly type: Primitive;
  /** The assignments and updates that change it. */
  readonly writers: ts.Node[];
}

interface Guard {
  readonly condition: ts.Expression;
  readonly isTrue: boolean;
}

/** Returns the condition that holds when `parent` runs its child. */
function guardOf(parent: ts.Node, child: ts.Node): Guard | undefined {
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) {
    const isTrue = !ts.isIfStatement(parent) || child === parent.thenStatement;
    return child === parent.expression ? undefined : { condition: parent.expression, isTrue };
  }
  if (ts.isForStatement(parent)) {
    const isGuarded = child === parent.statement || child === parent.incrementor;
    return parent.condition && isGuarded ? { condition: parent.condition, isTrue: true } : undefined;
  }
  if (ts.isConditionalExpression(parent)) {
    return child === parent.condition ? undefined : { condition: parent.condition, isTrue: child === parent.whenTrue };
  }
  if (!ts.isBinaryExpression(parent) || child !== parent.right) return undefined;
  const operator = operatorOf(parent);
  return operator === '&&' || operator === '||' ? { condition: parent.left, isTrue: operator === '&&' } : undefined;
}

function clipped(range: Interval, { isBelow, isStrict }: Ordering, bound: Interval): Interval {
  const step = isStrict ? 1n : 0n;
  const result = isBelow
    ? { min: range.min, max: spanning(range.max, bound.max - step).min }
    : { min: spanning(range.min, bound.min + step).max, max: range.max };
  return result.min <= result.max ? result : range;
}

function narrowed(range: Interval, guard: Guard, variable: Variable, measure: Measure, typing: Typing): Interval {
  const test = bare(guard.condition);
  if (!ts.isBinaryExpression(test)) return range;
  if (operatorOf(test) === (guard.isTrue ? '&&' : '||')) {
    const first = narrowed(range, { ...guard, condition: test.left }, variable, measure, typing);
    return narrowed(first, { ...guard, condition: test.right }, variable, measure, typing);
  }
  const written = ORDERINGS_BY_TOKEN.get(test.operatorToken.kind);
  if (!written) return range;
  const isVariable = (side: ts.Expression): boolean =>
    ts.isIdentifier(bare(side)) && declarationOf(bare(side), typing) === variable.declaration;
  const isLeft = isVariable(test.left);
  if (!isLeft && !isVariable(test.right)) return range;
  const other = isLeft ? test.right : test.left;
  const ordering = guard.isTrue ? written : negated(written);
  const type = primitiveOf(other, typing);
  if (isFloating(type)) return range;
  // A bound of unknown type is no reason to touch a loop.
  const bound = type ? measure(other, typing) : limitsOf(variable.type);
  return clipped(range, isLeft ? ordering : mirrored(ordering), bound);
}

/** Returns whether `writer` can run after the condition of `guarded` and before `use`. */
function intervenes(writer: ts.Node, guarded: ts.Node, condition: ts.Node, use: ts.Node): boolean {
  if (ts.isForStatement(guarded) && guarded.incrementor) {
    // The incrementor is written before the body, and runs after it.
    if (contains(guarded.incrementor, use) && contains(guarded.statement, writer)) return true;
    if (contains(guarded.incrementor, writer) && !contains(guarded.incrementor, use)) return false;
  }
  return writer.pos >= condition.pos && writer.end <= use.pos;
}

function underGuards(use: ts.Node, start: Interval, variable: Variable, measure: Measure, typing: Typing): Interval {
  let range = start;
  const body = enclosingBody(use);
  for (let child = use; child.parent !== body; child = child.parent) {
    const { parent } = child;
    const guard = guardOf(parent, child);
    if (guard && !variable.writers.some((writer) => intervenes(writer, parent, guard.condition, use))) {
      range = narrowed(range, guard, variable, measure, typing);
    }
    // A loop that changes the variable outlives whatever was tested before it.
    if (ts.isIterationStatement(parent, false) && variable.writers.some((writer) => contains(parent, writer))) break;
  }
  return range;
}

/** Returns a local integer variable that no other function changes. */
export const variableOf = remembered((declaration: ts.Declaration, typing: Typing): Variable | undefined => {
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isParameter(declaration);
  if (!isVariable || !ts.isIdentifier(declaration.name)) return undefined;
  const type = typing.typeOf(declaration.name);
  if (type?.kind !== 'primitive' || type.unsigned || isFloating(type.name)) return undefined;
  const writers = writesTo(declaration, typing).map((target) => writerOf(target) ?? target);
  const body = enclosingBody(declaration);
  return writers.every((it) => enclosingBody(it) === body) ? { declaration, type: type.name, writers } : undefined;
});

/** In `values[i++]`, Java throws before an int can overflow. */
function isIndexStep(writer: ts.Node, { type }: Variable): boolean {
  const { parent } = writer;
  return (
    type === 'int' && isUpdate(writer) && ts.isElementAccessExpression(parent) && parent.argumentExpression === writer
  );
}

/** Returns how much a writer adds to the variable, if that never overflows. */
function stepOf(writer: ts.Node, variable: Variable, typing: Typing): Interval | undefined {
  const operation = operationOf(writer, typing);
  if (operation?.form !== 'assignment') return undefined;
  const { operator, type, left, right } = operation;
  if (operator !== '+' && operator !== '-') return undefined;
  if (isFloating(type) || (type === 'long') !== (variable.type === 'long')) return undefined;
  const step = applied(operator, exactly(0n), right ? unguardedRangeOf(right, typing) : exactly(1n), 0);
  if (isIndexStep(writer, variable)) return step;
  const before = underGuards(left, limitsOf(variable.type), variable, unguardedRangeOf, typing);
  return fits(applied('+', before, step, 0), variable.type) ? step : undefined;
}

/** Returns the values of a counter, which moves only one way from where it starts. */
const counterRange = remembered((declaration: ts.Declaration, typing: Typing): Interval | undefined => {
  const variable = variableOf(declaration, typing);
  const initializer = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const startType = initializer && primitiveOf(initializer, typing);
  if (!variable?.writers.length || !initializer || !startType || isFloating(startType)) return undefined;
  const steps = variable.writers.map((writer) => stepOf(writer, variable, typing));
  const [start, limits] = [unguardedRangeOf(initializer, typing), limitsOf(variable.type)];
  if (steps.every((step) => step && step.min >= 0n)) return { min: start.min, max: limits.max };
  return steps.every((step) => step && step.max <= 0n) ? { min: limits.min, max: start.max } : undefined;
});

/** Returns `range`, the values of a variable anywhere, cut down to those that it can have at this use. */
export function guardedRange(use: ts.Identifier, range: Interval, measure: Measure, typing: Typing): Interval {
  const declaration = declarationOf(use, typing);
  if (!declaration || declaration.getSourceFile() !== use.getSourceFile()) return range;
  const variable = variableOf(declaration, typing);
  if (!variable || (variable.writers.length > 0 && enclosingBody(declaration) !== enclosingBody(use))) return range;
  return underGuards(use, counterRange(declaration, typing) ?? range, variable, measure, typing);
}
