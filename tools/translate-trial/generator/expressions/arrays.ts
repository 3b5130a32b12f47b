import { weighted } from '../choices.js';
import { deeper, type Scope, type Variable, visibleVariables } from '../scope.js';
import { binary, type Expression, primary, UNARY } from '../syntax.js';
import { elementOf, isArray, type Type } from '../types.js';
import { assignableTo, valueOf } from './values.js';

/** Most arrays have this length, and most indexes lie below it. */
const LENGTH = 3;

function remainder(scope: Scope, divisor: number): string {
  return binary(valueOf(scope, 'int'), '%', primary(`${divisor}`)).text;
}

export function index(scope: Scope): string {
  const { random } = scope;
  const counters = scope.variables.filter(({ type, isMutable }) => type === 'int' && isMutable);
  const counter = (): string => random.pick(counters).name;
  const withCounter = Math.min(counters.length, 1);
  return weighted(
    random,
    [5, () => `${random.between(0, LENGTH - 1)}`],
    [2, () => `Log.tick() % ${LENGTH}`],
    [2, () => binary(valueOf(scope, random.pick(['int', 'char', 'byte'])), '&', primary('1')).text],
    [withCounter * 2, () => `${counter()}${random.pick(['++', '--'])}${random.pick(['', ' & 1', ' & 1'])}`],
    [withCounter / 2, () => `${counter()} = ${random.between(0, LENGTH - 1)}`],
    [withCounter / 2, counter],
    [0.7, () => remainder(scope, LENGTH + 2)],
  );
}

export function arrayInitialiser(scope: Scope, type: Type): string {
  const inner = { ...scope, depth: Math.min(scope.depth - 1, 0) };
  const item = elementOf(type);
  const length = scope.random.chance(0.92) ? LENGTH : scope.random.between(0, LENGTH + 1);
  const items = scope.random.list(length, () =>
    isArray(item) ? arrayInitialiser(inner, item) : assignableTo(inner, item),
  );
  return `{${items.join(', ')}}`;
}

export function newArray(scope: Scope, type: Type): Expression {
  const { random } = scope;
  const size = (): string =>
    scope.mustNotThrow || random.chance(0.85) ? `${LENGTH}` : remainder(deeper(scope), LENGTH + 2);
  const [base, ...dimensions] = type.split('[]');
  const sizes = (): string[] => dimensions.map((_, level) => (level > 0 && random.chance(0.1) ? '[]' : `[${size()}]`));
  const text = random.chance(0.5) ? `new ${type} ${arrayInitialiser(scope, type)}` : `new ${base}${sizes().join('')}`;
  // An index straight after it would be read as another dimension.
  return { text, precedence: UNARY };
}

/** Returns the variables that give the type after one or two indexes. */
export function arraysOf(scope: Scope, type: Type): Variable[] {
  return visibleVariables(scope).filter((variable) => [`${type}[]`, `${type}[][]`].includes(variable.type));
}

export function element(scope: Scope, type: Type): Expression {
  const array = scope.random.pick(arraysOf(scope, type));
  const indexes = scope.random.list(array.type === `${type}[]` ? 1 : 2, () => `[${index(deeper(scope))}]`);
  return primary(`${array.name}${indexes.join('')}`);
}
