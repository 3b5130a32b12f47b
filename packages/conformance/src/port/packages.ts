// Our own packages as a port.
import { IEEE754rUtils, NumberUtils } from '@java-numerics/commons-number-utils';
import { NumberUtils as Lang2NumberUtils } from '@java-numerics/commons-number-utils/lang2';
import { NumberUtils as Lang2MathNumberUtils } from '@java-numerics/commons-number-utils/lang2/math';
import { forRelease } from '@java-numerics/commons-number-utils/releases';
import { BigDecimal, BigInteger, MathContext, RoundingMode } from '@java-numerics/java-bignum';
import { Double, Float, FP_REGEX } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import * as lang from '@java-numerics/java-lang';
import { JavaMath, StrictMath } from '@java-numerics/java-math';
import type { Operation } from '../format/operation.js';
import type { Implementation } from './port.js';

type Members = Record<string, unknown>;
type Method = (...args: unknown[]) => unknown;

const TRY_PARSE = 'javanumerics.TryParse';
const matchesFpRegex = (text: string | null): boolean => text !== null && FP_REGEX.test(text);

const BINDINGS = new Map<string, object>([
  ['javanumerics.Operators', lang],
  [TRY_PARSE, { ...Double, ...Float, ...Integer, ...Long, ...Short, ...Byte, matchesFpRegex }],
  ['java.lang.Character', lang.Character],
  ['java.lang.Math', JavaMath],
  ['java.lang.StrictMath', StrictMath],
  ['java.lang.Double', Double],
  ['java.lang.Float', Float],
  ['java.lang.Integer', Integer],
  ['java.lang.Long', Long],
  ['java.lang.Short', Short],
  ['java.lang.Byte', Byte],
  ['java.math.BigDecimal', BigDecimal],
  ['java.math.BigInteger', BigInteger],
  ['java.math.MathContext', MathContext],
  ['java.math.RoundingMode', RoundingMode],
  ['org.apache.commons.lang3.math.NumberUtils', NumberUtils],
  ['org.apache.commons.lang3.math.IEEE754rUtils', IEEE754rUtils],
  ['org.apache.commons.lang.NumberUtils', Lang2NumberUtils],
  ['org.apache.commons.lang.math.NumberUtils', Lang2MathNumberUtils],
]);

function boundClass({ className, simpleClassName, release }: Operation): object | undefined {
  if (release === undefined || !BINDINGS.has(className)) return BINDINGS.get(className);
  try {
    return (forRelease(release) as unknown as Partial<Record<string, object>>)[simpleClassName];
  } catch {
    return undefined; // a release that the packages do not know
  }
}

/** The overload rule: where a `number` cannot select an overload, its first parameter's type is a suffix. */
function exportedName({ name, argumentTypes: [first = ''] }: Operation, members: Members): string {
  const suffixed = name + first.charAt(0).toUpperCase() + first.slice(1);
  return ['int', 'float', 'short', 'byte'].includes(first) && suffixed in members ? suffixed : name;
}

export function packagesPort(operation: Operation): Implementation | undefined {
  const members = boundClass(operation) as Members | undefined;
  if (!members) return undefined;
  const name = exportedName(operation, members);
  // A number selects the double overload, which for zero ignores a null context. The long one answers as this does.
  if (operation.signature.startsWith('java.math.BigDecimal.new(int,')) {
    return { call: ([int, context]) => new BigDecimal(BigInt(int as number), context as MathContext), autobox: false };
  }
  // A missing member of a bound class throws a TypeError, and so fails its cases.
  const calls: Record<Operation['kind'], Implementation['call']> = {
    builtin: () => undefined,
    field: () => members[name],
    static: (args) => Reflect.apply(members[name] as Method, undefined, args),
    constructor: (args: unknown[]) => Reflect.construct(members as unknown as Method, args),
    instance: ([receiver, ...args]) => (receiver as Record<string, Method>)[operation.name](...args),
  };
  return { call: calls[operation.kind], autobox: operation.className === TRY_PARSE };
}
