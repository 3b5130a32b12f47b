import { sometimes, weighted } from '../choices.js';
import { valueOf } from '../expressions/values.js';
import { logged } from '../log.js';
import { isPrintable, type Scope, withJumps, withVariables } from '../scope.js';
import { braced, type Expression, primary, UNARY } from '../syntax.js';
import type { Type } from '../types.js';
import { block, simpleStatement, statements } from './blocks.js';
import { thrown } from './handlers.js';
import { type Label, type Selector, selector } from './selectors.js';

function switchOf({ subject }: Selector, cases: string[]): string {
  return `switch (${subject.text}) {\n${cases.join('\n')}\n}`;
}

function loggedCase(scope: Scope, { bindings }: Label): string {
  const shown = bindings.filter(({ type }) => isPrintable(scope, type)).map(({ name }) => primary(name));
  return logged(scope.names.plain('case'), ...shown);
}

/** javac reads `yield (new int[] {1, 2}).length` as a call, unless the comma lies in more brackets. */
function yieldOf({ text }: Expression): string {
  return text.includes('(new ') ? `yield (${text});` : `yield ${text};`;
}

export function switchStatement(outer: Scope, on: Selector = selector(outer)): string {
  const { random } = outer;
  const hasArrows = random.chance(0.45);
  const labels = on.hasPatterns || random.chance(0.7) ? on.labels : on.labels.filter(({ text }) => text !== 'default');
  const cases = labels.map((label) => {
    const scope = withVariables(
      withJumps(outer, () => 'break;'),
      ...label.bindings,
    );
    const entry = loggedCase(scope, label);
    if (hasArrows) return `${label.text} -> ${random.chance(0.5) ? entry : block(scope, entry)}`;
    const exit = sometimes(random, on.hasPatterns ? 1 : 0.55, () => 'break;');
    return [`${label.text}: ${entry}`, ...statements(scope, random.between(0, 1)), ...exit].join('\n');
  });
  return switchOf(on, cases);
}

export function switchExpression(outer: Scope, type: Type, on: Selector = selector(outer)): Expression {
  const { random } = outer;
  const hasArrows = random.chance(0.75);
  const yielded = (scope: Scope): string => yieldOf(valueOf(scope, type));
  const cases = on.labels.map((label, position) => {
    // No jump but `yield` may leave a switch expression. Nothing nests, since javac can crash on a `try` in one.
    const scope = withVariables({ ...outer, jumps: [yielded], nesting: 0 }, ...label.bindings);
    const mayFallThrough = !on.hasPatterns && position < on.labels.length - 1;
    if (!hasArrows)
      return `${label.text}: ${mayFallThrough && random.chance(0.3) ? simpleStatement(scope) : yielded(scope)}`;
    const body = weighted(
      random,
      [6, () => `${valueOf(scope, type).text};`],
      [label.bindings.length > 0 ? 6 : 0, () => braced([loggedCase(scope, label), yielded(scope)])],
      [1.5, () => braced(statements(scope, 1, yielded))],
      [position > 0 ? 0.3 : 0, () => thrown(scope)],
    );
    return `${label.text} -> ${body}`;
  });
  return { text: switchOf(on, cases), precedence: UNARY };
}
