// A case spells boxes and big numbers as literals, which the runner decodes with the unbundled classes. They are made
// again with the bundle's own, so that no unbundled code takes part in a call.
import { BigDecimal, BigInteger, MathContext } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import type { Bundle, Import } from './isolated-bundles.js';

/** Each of these has a constructor that reads what its `toString` writes. */
const LITERAL_CLASSES: [Import, abstract new (text: string) => object][] = [
  ['java-double#Double', Double],
  ['java-double#Float', Float],
  ['java-integer#Integer', Integer],
  ['java-integer#Long', Long],
  ['java-integer#Short', Short],
  ['java-integer#Byte', Byte],
  ['java-bignum#BigDecimal', BigDecimal],
  ['java-bignum#BigInteger', BigInteger],
  ['java-bignum#MathContext', MathContext],
];

function importOf(value: unknown): Import | undefined {
  if (typeof value !== 'object') return undefined;
  return LITERAL_CLASSES.find(([, type]) => value instanceof type)?.[0];
}

/** Returns the classes that a program must import to write this value. */
export function importsFor(value: unknown): Import[] {
  if (Array.isArray(value)) return value.flatMap(importsFor);
  const own = importOf(value);
  return own ? [own] : [];
}

/** Returns the value as the bundle's classes make it. An array is changed in place, since a later call may look at it. */
export function remadeIn(bundle: Bundle, value: unknown): unknown {
  if (Array.isArray(value)) {
    value.forEach((element, index) => (value[index] = remadeIn(bundle, element)));
    return value;
  }
  const own = importOf(value);
  const Bundled = (own && bundle[own]) as (new (text: string) => object) | undefined;
  // The result of an earlier call is the bundle's already.
  return Bundled && (value as object).constructor !== Bundled ? new Bundled(String(value)) : value;
}
