// The default and static methods of `java.util.function` and `Comparator`, whose values are functions.
import { classOf, has, partsOf } from '../java/types.js';
import { methodsOf } from '../java/sources.js';
import { refuse } from '../refusal.js';
import type { JdkCall, Mapping, Members, Template } from './mapping.js';
import { checked, checkImplementation, tableChecked } from './templates.js';

const IDENTITY: Mapping = { write: '((value) => value)', isPure: true };

const FUNCTION: Members = {
  andThen: '@translated.Functions.andThen($*)',
  compose: '@translated.Functions.compose($*)',
  identity: IDENTITY,
};
const CONSUMER: Members = { andThen: '@translated.Functions.inTurn($*)' };
const PREDICATE: Members = {
  and: '@translated.Functions.and($*)',
  or: '@translated.Functions.or($*)',
  negate: '@translated.Functions.negate($0)',
  not: '@translated.Functions.negate($0)',
};

function forEachOf(names: string, members: Members): [string, Members][] {
  return names.split(' ').map((name) => [`java.util.function.${name}`, members]);
}

/** A `compareTo` is translated only if an operand shows that it is needed, and a natural order has no operands. */
function checkOrderIsThere({ result, scope }: JdkCall): void {
  const { sources, needs } = scope.plan;
  const classes = partsOf(result.type).flatMap((type) => classOf(type) ?? []);
  const own = classes.filter((it) => sources.has(it)).flatMap((it) => [it, ...sources.descendantsOf(it)]);
  const methods = own.flatMap((it) => methodsOf(sources.declarationOf(it)));
  const isLeftOut = methods.some(
    (it) => it.symbol.name === 'compareTo' && !has(it.symbol, 'abstract') && !needs.members.has(it),
  );
  if (isLeftOut) refuse('it takes the natural order of a class that nothing sorts');
}

export function natural(write: Template): Mapping {
  return checked({ write, observesResult: 'ordered' }, checkOrderIsThere);
}

function byKey(write: Template): Mapping {
  return { write, observes: 'ordered' };
}

const COMPARING = '@translated.Comparators.comparing($*)';
const THEN_COMPARING = '@translated.Comparators.thenComparing($0, @translated.Comparators.comparing($+))';
const PRIMITIVE_KEYS = ['Int', 'Long', 'Double'];

export const REVERSE_ORDER = natural('@translated.Comparators.reversed()');

const COMPARATOR: Members = {
  naturalOrder: natural('@translated.compare'),
  reverseOrder: REVERSE_ORDER,
  reversed: '@translated.Comparators.reversed($0)',
  'comparing(Function)': byKey(COMPARING),
  comparing: COMPARING,
  'thenComparing(Comparator)': '@translated.Comparators.thenComparing($*)',
  'thenComparing(Function)': byKey(THEN_COMPARING),
  thenComparing: THEN_COMPARING,
  ...Object.fromEntries(PRIMITIVE_KEYS.map((name) => [`comparing${name}`, COMPARING])),
  ...Object.fromEntries(PRIMITIVE_KEYS.map((name) => [`thenComparing${name}`, THEN_COMPARING])),
  nullsFirst: '@translated.Comparators.nullsFirst($0)',
  nullsLast: '@translated.Comparators.nullsLast($0)',
};

export const FUNCTIONS = tableChecked(
  Object.fromEntries([
    ...forEachOf('Function BiFunction UnaryOperator IntUnaryOperator LongUnaryOperator DoubleUnaryOperator', FUNCTION),
    ...forEachOf('Consumer BiConsumer IntConsumer LongConsumer DoubleConsumer', CONSUMER),
    ...forEachOf('Predicate BiPredicate IntPredicate LongPredicate DoublePredicate', PREDICATE),
    ['java.util.Comparator', COMPARATOR],
  ]),
  checkImplementation,
);
