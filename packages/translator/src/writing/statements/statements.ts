import { isPure } from '../../analysis/effects.js';
import type { VariableSymbol } from '../../java/symbols.js';
import type { Block, Exit, Expression, If, LocalDeclaration, Return, Span, Statement } from '../../java/tree.js';
import { childrenOf, nodesIn } from '../../java/walk.js';
import { asIdentifier, RESERVED_FOR_VARIABLES } from '../../naming/identifiers.js';
import { assignment } from '../expressions/assignments.js';
import { call } from '../expressions/calls.js';
import { primitiveValue, valueAs } from '../expressions/conversions.js';
import { expression, locating } from '../expressions/expressions.js';
import { bindingsIn, declareBinding, withBindings } from '../expressions/patterns.js';
import type { Scope } from '../scope.js';
import { annotated, typeText } from '../types.js';
import { loop } from './loops.js';
import { switchStatement } from './switches.js';
import { tryStatement } from './try.js';

/** Writes an expression whose value is not used. */
export function effect(node: Expression, scope: Scope): string {
  if (node.kind === 'assignment' || node.kind === 'step') return locating(node, () => assignment(node, scope, true));
  return node.kind === 'call' ? locating(node, () => call(node, scope, true)) : expression(node, scope);
}

/** Writes the body of a nested function, which its surroundings' jumps do not reach. */
export function functionBody(scope: Scope, write: () => string): string {
  return scope.at({ returnAs: undefined, breakAs: undefined }, write);
}

export function checkedForNull(node: Expression, scope: Scope): string {
  const code = expression(node, scope);
  return scope.plan.shapes.mayHoldNull(node) ? `${scope.library('translated.nonNull')}(${code})` : code;
}

function labelOf(label: string): string {
  return RESERVED_FOR_VARIABLES.has(label) ? `${label}_` : asIdentifier(label);
}

export function keywordFor(symbol: VariableSymbol, scope: Scope): string {
  return scope.plan.variables.isAssigned(symbol) ? 'let' : 'const';
}

/** Writes `name: type = value`. */
export function declarator({ symbol, value }: LocalDeclaration, scope: Scope): string {
  const shape = scope.plan.shapes.ofVariable(symbol);
  const name = scope.nameOf(symbol);
  const type = typeText(shape, scope);
  return annotated(name, type, value && valueAs(value, shape, scope), value);
}

function declaration(node: LocalDeclaration, scope: Scope): string {
  if (!scope.hoisted.has(node.symbol))
    return `${node.value ? keywordFor(node.symbol, scope) : 'let'} ${declarator(node, scope)};`;
  return node.value
    ? `${scope.nameOf(node.symbol)} = ${valueAs(node.value, scope.plan.shapes.ofVariable(node.symbol), scope)};`
    : '';
}

/** Writes the body of an `if` or a loop, with braces unless it is one plain statement, as it is in the source. */
export function nested(node: Statement, scope: Scope, bindings: VariableSymbol[] = [], opening = ''): string {
  const text =
    opening +
    withBindings(bindings, [node], scope, () =>
      node.kind === 'block' ? contentsOf(node, scope) : statement(node, scope),
    );
  const isPlain =
    ['expression', 'return', 'yield', 'throw', 'break', 'continue'].includes(node.kind) &&
    text !== '' &&
    !text.includes('\n');
  return isPlain ? text : `{\n${text}\n}`;
}

function ifStatement(node: If, scope: Scope): string {
  const test = primitiveValue(node.test, scope);
  const bindings = bindingsIn([node.test], scope);
  const whenTrue = nested(node.whenTrue, scope, bindings);
  const { whenFalse } = node;
  let otherwise = whenFalse ? nested(whenFalse, scope, bindings) : '';
  // An `else if` stays one, unless something must be declared between the two.
  if (whenFalse?.kind === 'if' && otherwise.startsWith('{\nif (') && bindingsUsedAfter(whenFalse, scope).length === 0)
    otherwise = otherwise.slice(2, -2);
  const after = bindingsUsedAfter(node, scope).filter((symbol) => bindings.includes(symbol));
  return `if (${test}) ${whenTrue}${whenFalse ? ` else ${otherwise}` : ''}${after.map((it) => `\n${declareBinding(it, scope).trimEnd()}`).join('')}`;
}

/** Returns the variables that an `if` such as `if (!(x instanceof T t)) return;` leaves for the code after it. */
function bindingsUsedAfter(node: If, scope: Scope): VariableSymbol[] {
  const declared = nodesIn(node.test).flatMap((it) => (it.kind === 'typePattern' && it.symbol ? [it.symbol] : []));
  if (declared.length === 0) return [];
  const inside = new Set(nodesIn(node));
  return declared.filter((symbol) =>
    scope.nodes.some((it) => it.kind === 'local' && it.symbol === symbol && !inside.has(it)),
  );
}

function exit(node: Return | Exit, scope: Scope): string {
  const { value } = node;
  if (!value) return scope.position.returnAs ?? 'return;';
  const place = scope.plan.shapes.placeOf(node);
  const isSameForm =
    value.kind === 'switchExpression' && typeText(scope.plan.shapes.of(value), scope) === typeText(place, scope);
  return isSameForm ? switchStatement(value, scope) : `return ${valueAs(value, place, scope)};`;
}

function bare(node: Statement, scope: Scope): string {
  switch (node.kind) {
    case 'block':
      return block(node, scope);
    case 'declaration':
      return declaration(node, scope);
    case 'expression':
      return `${effect(node.expression, scope)};`;
    case 'if':
      return ifStatement(node, scope);
    case 'while':
    case 'do':
    case 'for':
    case 'forEach':
      return scope.at({ breakAs: undefined }, () => loop(node, scope));
    case 'switch':
      return switchStatement(node, scope);
    case 'labelled': {
      const isLoop = ['while', 'do', 'for', 'forEach', 'labelled', 'block'].includes(node.body.kind);
      return `${labelOf(node.label)}: ${isLoop ? bare(node.body, scope) : `{\n${statement(node.body, scope)}\n}`}`;
    }
    case 'break':
      return node.label ? `break ${labelOf(node.label)};` : (scope.position.breakAs?.() ?? 'break;');
    case 'continue':
      return node.label ? `continue ${labelOf(node.label)};` : 'continue;';
    case 'return':
    case 'yield':
      return exit(node, scope);
    case 'throw':
      return `throw ${checkedForNull(node.value, scope)};`;
    case 'try':
      return tryStatement(node, scope);
    case 'synchronized':
      return (isPure(node.lock, scope.plan) ? '' : `${checkedForNull(node.lock, scope)};\n`) + block(node.body, scope);
    default:
      return '';
  }
}

/** Returns the expressions with which a statement begins, each within the one before. */
function leadingIn(node: Statement): Set<Expression> {
  const leading = new Set<Expression>();
  const startsOnce = ['expression', 'declaration', 'if', 'return', 'yield', 'throw', 'switch'].includes(node.kind);
  let first = startsOnce ? (childrenOf(node)[0] as Expression | undefined) : undefined;
  while (first) {
    leading.add(first);
    const goesOn = ['unary', 'binary', 'conditional', 'instanceOf', 'switchExpression'].includes(first.kind);
    first = goesOn ? (childrenOf(first)[0] as Expression) : undefined;
  }
  return leading;
}

/** Writes code after the declarations that its expressions ask for. */
export function withPrelude(scope: Scope, write: () => string, leading = new Set<Expression>()): string {
  const prelude: string[] = [];
  const text = scope.at({ prelude, leading }, write);
  return [...prelude, text].join('\n');
}

export function statement(node: Statement, scope: Scope): string {
  return withPrelude(scope, () => locating(node, () => bare(node, scope)), leadingIn(node));
}

export function statements(nodes: Statement[], span: Span, scope: Scope): string {
  return scope.comments.around(nodes, span, (node) => statement(node, scope));
}

export function contentsOf(node: Block, scope: Scope): string {
  return statements(node.statements, node, scope).trimEnd();
}

export function block(node: Block, scope: Scope): string {
  return `{\n${contentsOf(node, scope)}\n}`;
}
