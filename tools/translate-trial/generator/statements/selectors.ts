// What a switch can be on, with its labels in an order that javac accepts.
import { sample, sometimes } from '../choices.js';
import { noisyCondition, testableType } from '../expressions/conditions.js';
import { valueOf } from '../expressions/values.js';
import { captured, type Scope, type Variable, withVariables } from '../scope.js';
import { binary, cast, type Expression, primary } from '../syntax.js';

export interface Label {
  /** Such as `case 1, 2` or `default`. */
  readonly text: string;
  readonly bindings: readonly Variable[];
}

/** Its labels cover every value. */
export interface Selector {
  readonly subject: Expression;
  readonly labels: readonly Label[];
  /** No case may fall through, and none may be left out. */
  readonly hasPatterns: boolean;
}

export function plainLabel(text: string): Label {
  return { text, bindings: [] };
}

/** Returns the label of a pattern, with a guard. */
export function guardedLabel(scope: Scope, { text, bindings }: Label): Label {
  const guard = noisyCondition({ ...captured(withVariables(scope, ...bindings)), depth: 0 });
  return { text: `${text} when ${guard.text}`, bindings };
}

export function onConstants(scope: Scope, subject: Expression, constants: readonly string[]): Selector {
  const { random } = scope;
  const left = sample(random, constants, random.between(2, 4));
  const labels: Label[] = [];
  while (left.length > 0) labels.push(plainLabel(`case ${left.splice(0, random.between(1, 2)).join(', ')}`));
  labels.splice(random.chance(0.7) ? labels.length : random.between(0, labels.length), 0, plainLabel('default'));
  return { subject, labels, hasPatterns: false };
}

function onNumber(scope: Scope): Selector {
  const small = binary(valueOf(scope, 'int'), '%', primary('4'));
  const type = scope.random.pick(['int', 'int', 'byte', 'Integer']);
  return onConstants(scope, type === 'int' ? small : cast(type, small), ['0', '1', '1 + 1', '0x3', '-1']);
}

function onChar(scope: Scope): Selector {
  const letter = cast('char', binary(primary("'a'"), '+', binary(valueOf(scope, 'int'), '&', primary('3'))));
  const subject = scope.random.chance(0.6) ? letter : valueOf(scope, 'char');
  return onConstants(scope, subject, ["'a'", "'b'", '99', "'\\u0064'", "'\\n'"]);
}

function onString(scope: Scope): Selector {
  // "Aa" and "BB" have one hash code.
  const selector = onConstants(scope, valueOf(scope, 'String'), ['""', '"a"', '"a" + "b"', '"12"', '"Aa"', '"BB"']);
  if (scope.random.chance(0.8)) return selector;
  return { ...selector, labels: [plainLabel('case null'), ...selector.labels], hasPatterns: true };
}

function onObject(scope: Scope): Selector {
  const { random, names, world } = scope;
  // A superclass would dominate a later subclass.
  const candidates = random.list(3, () => testableType(scope)).filter((type) => !world.types.get(type)?.parent);
  const patterns = [...new Set(candidates)].map((type) => {
    const name = names.variable();
    const label = random.chance(0.2)
      ? plainLabel(`case ${type} _`)
      : { text: `case ${type} ${name}`, bindings: [{ name, type }] };
    return random.chance(0.3) ? guardedLabel(scope, label) : label;
  });
  const nullLabel = sometimes(random, 0.3, () => plainLabel('case null'));
  const last = plainLabel(nullLabel.length === 0 && random.chance(0.3) ? 'case null, default' : 'default');
  return { subject: valueOf(scope, 'Object'), labels: [...nullLabel, ...patterns, last], hasPatterns: true };
}

export function selector(scope: Scope): Selector {
  const declared = scope.world.selectors;
  return scope.random.pick([onNumber, onNumber, onChar, onString, onObject, ...declared, ...declared])(scope);
}
