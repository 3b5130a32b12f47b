// A pattern becomes a test, and each of its variables stands for a path from the value that is tested.
import { mayHoldNull, plainOf, withoutNull } from '../../analysis/shapes/shape.js';
import type { VariableSymbol } from '../../java/symbols.js';
import type { Expression, InstanceOf, Node, Pattern, RecordPattern } from '../../java/tree.js';
import { isSubtype } from '../../java/types.js';
import { nodesIn, someNode } from '../../java/walk.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { instanceTest } from '../type-tests.js';
import { isUnknownType, typeText } from '../types.js';
import { asHeld } from './casts.js';
import { convert } from './conversions.js';
import { expression } from './expressions.js';
import type { Value } from './text.js';

function asTest(effect: string): string {
  return `(${effect}, true)`;
}

function componentTests(node: RecordPattern, record: string, scope: Scope): string[] {
  const { sources, shapes, names } = scope.plan;
  const { symbol } = node.type;
  if (!sources.has(symbol)) refuse(`it takes apart ${symbol.name}, whose source is not translated`);
  const { components = [], impliedMethods } = sources.declarationOf(symbol);
  return components.flatMap(({ field, accessor }, at) => {
    const pattern = node.components[at];
    const shape = shapes.placeOf(pattern);
    const read = sources.propertyOf(accessor)
      ? `${record}.${names.ofField(field)}`
      : `${record}.${names.ofMethod(accessor)}()`;
    if (impliedMethods.includes(accessor)) return testsOf(pattern, { code: read, shape }, true, scope);
    // An accessor that the record declares may do anything, so it is called once.
    const held = scope.temporary(`${field.name}Component`, typeText(shape, scope));
    return [
      asTest(`${held} = ${scope.library('translated.component')}(() => ${read})`),
      ...testsOf(pattern, { code: held, shape }, true, scope),
    ];
  });
}

/** Returns the tests that must all hold. Within a record, a pattern for every value of its type also takes null. */
export function testsOf(node: Pattern, subject: Value, takesNull: boolean, scope: Scope): string[] {
  const { shapes, variables } = scope.plan;
  const shape = shapes.of(node);
  const isTotal = isSubtype(subject.shape.type, node.type);
  if (!isTotal && (node.type.kind === 'primitive' || plainOf(subject.shape)))
    refuse('it has a pattern that converts a primitive, which is a preview feature');
  const mayBeNull = mayHoldNull(subject.shape) || isUnknownType(subject.shape, scope);
  const rulesOutNull = mayBeNull && !(takesNull && node.kind === 'typePattern');
  const tests = isTotal
    ? rulesOutNull
      ? [`(${subject.code} !== null)`]
      : []
    : [instanceTest(subject.code, node.type, scope)];

  const held = isTotal
    ? rulesOutNull
      ? withoutNull(subject.shape)
      : subject.shape
    : withoutNull(asHeld(shape, scope));
  const known = tests.length > 0 ? `(${subject.code} as ${typeText(held, scope)})` : subject.code;
  if (node.kind === 'recordPattern') return [...tests, ...componentTests(node, known, scope)];
  if (!node.symbol) return tests;
  const value = convert(known, held, shape, scope);
  if (!variables.isAssigned(node.symbol)) {
    scope.aliases.set(node.symbol, value);
    return tests;
  }
  const name = scope.widenScopeOf(node.symbol);
  scope.position.prelude.push(`let ${name}: ${typeText(shape, scope)};`);
  return [...tests, asTest(`${name} = ${value}`)];
}

/** The test of a pattern that takes every value. */
export const ALWAYS = 'true';

export function allOf(tests: string[]): string {
  return tests.length > 0 ? `(${tests.join(' && ')})` : ALWAYS;
}

/** Returns a name or a path for a value that patterns look at, and the step that must come first, if any. */
export function subjectOf(node: Expression, scope: Scope): Value & { steps: string[] } {
  const shape = scope.plan.shapes.of(node);
  const code = expression(node, scope);
  if (scope.plan.variables.isFixed(node)) return { code, shape, steps: [] };
  const type = typeText(shape, scope);
  if (scope.position.leading.has(node)) return { code: scope.constant('subject', type, code), shape, steps: [] };
  const name = scope.temporary('subject', type);
  return { code: name, shape, steps: [`${name} = ${code}`] };
}

export function instanceOf({ operand, pattern }: InstanceOf, scope: Scope): string {
  const isPlainTest = pattern.kind === 'typePattern' && !pattern.symbol && !isSubtype(operand.type, pattern.type);
  if (isPlainTest) return instanceTest(expression(operand, scope), pattern.type, scope);
  const subject = subjectOf(operand, scope);
  return `(${[...subject.steps, allOf(testsOf(pattern, subject, false, scope))].join(', ')})`;
}

/** Returns the variables of the patterns in these nodes that still stand for a path. */
export function bindingsIn(nodes: Node[], scope: Scope): VariableSymbol[] {
  const patterns = nodes.flatMap((node) =>
    nodesIn(node, ({ kind }) => kind !== 'lambda' && kind !== 'switchExpression'),
  );
  return patterns.flatMap((node) =>
    node.kind === 'typePattern' && node.symbol && scope.aliases.has(node.symbol) ? [node.symbol] : [],
  );
}

export function mentions(node: Node, symbol: VariableSymbol): boolean {
  return someNode(node, (it) => it.kind === 'local' && it.symbol === symbol);
}

/** Declares a pattern's variable under its own name, which the code after it then uses. */
export function declareBinding(symbol: VariableSymbol, scope: Scope): string {
  const value = scope.aliases.get(symbol);
  scope.aliases.delete(symbol);
  return `const ${scope.nameOf(symbol)}: ${typeText(scope.plan.shapes.ofVariable(symbol), scope)} = ${value};\n`;
}

/** Writes statements after the declarations of the bindings that they use. */
export function withBindings(bindings: VariableSymbol[], body: Node[], scope: Scope, write: () => string): string {
  const used = bindings.filter((symbol) => body.some((node) => mentions(node, symbol)));
  const paths = used.map((symbol) => scope.aliases.get(symbol) ?? '');
  const text = used.map((symbol) => declareBinding(symbol, scope)).join('') + write();
  used.forEach((symbol, at) => scope.aliases.set(symbol, paths[at]));
  return text;
}
