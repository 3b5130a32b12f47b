// A `switch` on constants stays one. One with patterns becomes a chain of `if`s. A `yield` becomes a `return`.
import { endsInJump } from '../../analysis/guards.js';
import { mayHoldNull, plainOf, type Shape, withoutNull } from '../../analysis/shapes/shape.js';
import type { Case, Expression, Statement, Switch, SwitchExpression } from '../../java/tree.js';
import { classOf, isObject, primitiveOf } from '../../java/types.js';
import { convert, primitiveShape, primitiveValue, valueAs } from '../expressions/conversions.js';
import { allOf, ALWAYS, bindingsIn, mentions, subjectOf, testsOf, withBindings } from '../expressions/patterns.js';
import type { Value } from '../expressions/text.js';
import type { Scope } from '../scope.js';
import { typeText } from '../types.js';
import { checkedForNull, functionBody, statements, withPrelude } from './statements.js';

type AnySwitch = Switch | SwitchExpression;

function isNull({ type }: Expression): boolean {
  return type.kind === 'null';
}

function takesNull({ cases }: AnySwitch): boolean {
  return cases.some(({ constants }) => constants.some(isNull));
}

/** The cases of a `switch` share one scope. In JavaScript, a case that is jumped over leaves its variables unusable. */
function hoistSharedVariables({ cases }: AnySwitch, scope: Scope): void {
  cases.forEach(({ body }, at) => {
    for (const { symbol } of body.filter((it) => it.kind === 'declaration')) {
      if (!cases.slice(at + 1).some((later) => mentions(later, symbol))) continue;
      scope.hoisted.add(symbol);
      const name = scope.widenScopeOf(symbol);
      scope.position.prelude.push(`let ${name}: ${typeText(scope.plan.shapes.ofVariable(symbol), scope)};`);
    }
  });
}

function bodyOf({ body, isArrow }: Case): Statement[] {
  return isArrow && body[0]?.kind === 'block' ? body[0].statements : body;
}

/** Returns the shape in which the selector is compared with constants. */
function comparedShapeOf(node: AnySwitch, scope: Scope): Shape {
  const own = scope.plan.shapes.of(node.selector);
  const name = primitiveOf(own.type);
  if (!name) return own;
  return takesNull(node) ? { ...scope.plan.shapes.fresh(own.type), values: own.values } : primitiveShape(name, scope);
}

function noMatch(scope: Scope): string {
  return `throw new ${scope.library('translated.MatchException')}();`;
}

function constantSwitch(node: AnySwitch, scope: Scope): string {
  const { selector, cases } = node;
  const shape = comparedShapeOf(node, scope);
  const subject = plainOf(shape) || takesNull(node) ? valueAs(selector, shape, scope) : checkedForNull(selector, scope);
  const enumClass = classOf(selector.type);
  const isOfStrings = enumClass !== undefined && scope.plan.shapes.isStringEnum(enumClass);
  // TypeScript may know which constant it is, and would then reject the other cases.
  const widened = isOfStrings
    ? `${subject} as ${typeText(takesNull(node) ? shape : withoutNull(shape), scope)}`
    : subject;
  const write = (own: Case): string => {
    const labels = [
      ...own.constants.map((it) => `case ${valueAs(it, shape, scope)}:`),
      ...(own.isDefault ? ['default:'] : []),
    ];
    const body = bodyOf(own);
    const ending = own.isArrow && !endsInJump(body.at(-1)) ? 'break;' : '';
    const text = (statements(body, own, scope) + ending).trimEnd();
    const declares = text.split('\n').some((line) => line.startsWith('const ') || line.startsWith('let '));
    return `${labels.join('\n')}${declares ? ` {\n${text}\n}` : `\n${text}`}`;
  };
  const written = scope.at({ breakAs: undefined }, () => scope.comments.around(cases, node, write));
  // TypeScript knows that strings are exhausted, but not the constants of a class.
  const isOpen = node.kind === 'switchExpression' && !cases.some(({ isDefault }) => isDefault) && !isOfStrings;
  return `switch (${widened}) {\n${written}${isOpen ? `default:\n${noMatch(scope)}\n` : ''}}`;
}

function testOf(node: AnySwitch, own: Case, subject: Value, scope: Scope): string {
  const compared = comparedShapeOf(node, scope);
  const equalTo = (constant: Expression): string =>
    isNull(constant)
      ? `${subject.code} === null`
      : `${convert(subject.code, subject.shape, compared, scope)} === ${valueAs(constant, compared, scope)}`;
  const alternatives = [
    ...own.constants.map(equalTo),
    ...own.patterns.map((it) => allOf(testsOf(it, subject, false, scope))),
  ];
  const matches = alternatives.includes(ALWAYS) ? [] : [`(${alternatives.join(' || ')})`];
  return allOf([...matches, ...(own.guard ? [primitiveValue(own.guard, scope)] : [])]);
}

/** Returns what runs for a case, with the cases that it falls through to, and without its last `break`. */
function runFor(cases: Case[], at: number): { body: Statement[]; of: Case }[] {
  const own = cases[at];
  const body = bodyOf(own);
  const last = body.at(-1);
  if (last?.kind === 'break' && !last.label) return [{ body: body.slice(0, -1), of: own }];
  const fallsThrough = !own.isArrow && !endsInJump(last) && at + 1 < cases.length;
  return [{ body, of: own }, ...(fallsThrough ? runFor(cases, at + 1) : [])];
}

/** Writes the block of one case in a chain of `if`s. */
function caseBlock({ cases, selector }: AnySwitch, at: number, scope: Scope): string {
  const own = cases[at];
  const run = runFor(cases, at);
  const bindings = bindingsIn(own.guard ? [...own.patterns, own.guard] : own.patterns, scope);
  const comments = scope.comments.between(cases[at - 1]?.end ?? selector.end, own.start);
  const nodes = run.flatMap(({ body }) => body);
  const write = (): string => run.map(({ body, of }) => statements(body, of, scope)).join('');
  return `{\n${comments}${withBindings(bindings, nodes, scope, write)}}`;
}

function patternSwitch(node: AnySwitch, scope: Scope): string {
  const { cases, selector } = node;
  const { code, shape, steps } = subjectOf(selector, scope);
  const throwsForNull = !takesNull(node) && (mayHoldNull(shape) || isObject(shape.type));
  const opening = throwsForNull ? [...steps, `${scope.library('translated.nonNull')}(${code})`] : steps;
  const subject = { code, shape: takesNull(node) ? shape : withoutNull(shape) };

  // The chain gets a label only if a `break` needs one.
  let label: string | undefined;
  const breakAs = (): string => `break ${(label ??= scope.newName('cases'))};`;
  const branches = cases.map((own, at) => ({
    test: own.isDefault ? ALWAYS : scope.at({ leading: new Set() }, () => testOf(node, own, subject, scope)),
    block: scope.at({ breakAs }, () => caseBlock(node, at, scope)),
  }));
  const tested = branches.filter(({ test }) => test !== ALWAYS).map(({ test, block }) => `if (${test}) ${block}`);
  const otherwise = branches.find(({ test }) => test === ALWAYS)?.block ?? `{\n${noMatch(scope)}\n}`;
  const chain = [...tested, otherwise].join(' else ');
  return opening.map((step) => `${step};\n`).join('') + (label ? `${label}: {\n${chain}\n}` : chain);
}

/** Also writes a switch expression whose value is returned. */
export function switchStatement(node: AnySwitch, scope: Scope): string {
  hoistSharedVariables(node, scope);
  return node.cases.some(({ patterns }) => patterns.length > 0)
    ? patternSwitch(node, scope)
    : constantSwitch(node, scope);
}

/** Java lets no jump leave a switch expression, so a function that is called at once does the same. */
export function switchExpression(node: SwitchExpression, scope: Scope): string {
  const body = functionBody(scope, () =>
    withPrelude(scope, () => switchStatement(node, scope), new Set([node.selector])),
  );
  return `((): ${typeText(scope.plan.shapes.of(node), scope)} => {\n${body}\n})()`;
}
