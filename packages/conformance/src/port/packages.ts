// Our own packages as a port.
import { IEEE754rUtils, NumberUtils } from '@java-numerics/commons-number-utils';
import { NumberUtils as Lang2NumberUtils } from '@java-numerics/commons-number-utils/lang2';
import { NumberUtils as Lang2MathNumberUtils } from '@java-numerics/commons-number-utils/lang2/math';
import { forRelease } from '@java-numerics/commons-number-utils/releases';
import { isInstanceField, JDK_17, type Operation } from '@java-numerics/internal-jdk/calls';
import { BigDecimal, BigInteger, MathContext, RoundingMode } from '@java-numerics/java-bignum';
import { Double, Float, FP_REGEX } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import { JavaMath, StrictMath } from '@java-numerics/java-math';
import { JAVA_BYTES_BINDINGS } from '../catalog/java-bytes/bindings.js';
import { JAVA_LANG_BINDINGS } from '../catalog/java-lang/bindings.js';
import { JAVA_TEXT_BINDINGS } from '../catalog/java-text/bindings.js';
import { JAVA_UTIL_BINDINGS } from '../catalog/java-util/bindings.js';
import type { Binding, Bindings } from './binding.js';
import type { Callable, Port } from './port.js';
import * as lang from '@java-numerics/java-lang';

type Members = Record<string, unknown>;
type Method = (...args: unknown[]) => unknown;

const matchesFpRegex = (text: string | null): boolean => text !== null && FP_REGEX.test(text);

const BINDINGS: Bindings = {
  'javanumerics.Operators': { members: lang },
  'javanumerics.TryParse': {
    members: { ...Double, ...Float, ...Integer, ...Long, ...Short, ...Byte, matchesFpRegex },
    autobox: true,
  },
  'java.lang.Character': { members: lang.Character },
  'java.lang.Math': { members: JavaMath },
  'java.lang.StrictMath': { members: StrictMath },
  'java.lang.Double': { members: Double },
  'java.lang.Float': { members: Float },
  'java.lang.Integer': { members: Integer },
  'java.lang.Long': { members: Long },
  'java.lang.Short': { members: Short },
  'java.lang.Byte': { members: Byte },
  'java.math.BigDecimal': {
    members: BigDecimal,
    calls: {
      // A number selects the double overload, which for zero ignores a null context. The long one answers as this does.
      'new(int,MathContext)': (int: number, context: MathContext) => new BigDecimal(BigInt(int), context),
    },
  },
  'java.math.BigInteger': { members: BigInteger },
  'java.math.MathContext': { members: MathContext },
  'java.math.RoundingMode': { members: RoundingMode },
  'org.apache.commons.lang3.math.NumberUtils': { members: NumberUtils },
  'org.apache.commons.lang3.math.IEEE754rUtils': { members: IEEE754rUtils },
  'org.apache.commons.lang.NumberUtils': { members: Lang2NumberUtils },
  'org.apache.commons.lang.math.NumberUtils': { members: Lang2MathNumberUtils },
  ...JAVA_LANG_BINDINGS,
  ...JAVA_TEXT_BINDINGS,
  ...JAVA_UTIL_BINDINGS,
  ...JAVA_BYTES_BINDINGS,
};

function bindingOf({ className, simpleClassName }: Operation, release: string | undefined): Binding | undefined {
  const usual = Object.hasOwn(BINDINGS, className) ? BINDINGS[className] : undefined;
  if (release === undefined) return usual;
  if (release === JDK_17) return BINDINGS[`${className}@${release}`] ?? usual;
  try {
    const members = (forRelease(release) as unknown as Partial<Record<string, object>>)[simpleClassName];
    return usual && members && { members };
  } catch {
    return undefined; // a release that the packages do not know
  }
}

/** The overload rule: where a `number` cannot select an overload, its first parameter's type is a suffix. */
export function exportedName({ name, argumentTypes: [first = ''] }: Operation, members: Members): string {
  const suffixed = name + first.charAt(0).toUpperCase() + first.slice(1);
  return ['int', 'float', 'short', 'byte'].includes(first) && suffixed in members ? suffixed : name;
}

/** A missing member of a bound class throws a TypeError, and so fails its cases. */
function implementationIn(binding: Binding, operation: Operation): Callable {
  const members = binding.members as Members;
  const name = exportedName(operation, members);
  if (binding.calls && Object.hasOwn(binding.calls, operation.member)) {
    const own = binding.calls[operation.member] as Method;
    return (args) => own(...args);
  }
  switch (binding.receiverFirst && operation.kind === 'instance' ? 'static' : operation.kind) {
    case 'field':
      return () => members[name];
    case 'constructor':
      return (args) => Reflect.construct(members as unknown as Method, args);
    case 'instance':
      if (isInstanceField(operation)) return ([receiver]) => (receiver as Members)[operation.name];
      return ([receiver, ...args]) => (receiver as Record<string, Method>)[operation.name](...args);
    default:
      return (args) => Reflect.apply(members[name] as Method, undefined, args);
  }
}

export function isMirrored(operation: Operation): boolean {
  return bindingOf(operation, operation.release) !== undefined;
}

/** Returns the packages as the port for the cases of `subject`, whose release and style hold for all their calls. */
export function packagesPort(subject: Operation): Port {
  const { autobox, typedArrays } = bindingOf(subject, subject.release) ?? {};
  return {
    styles: [{ autobox, typedArrays, typedChars: true, boxedMembers: true }],
    implementationOf(operation) {
      const binding = bindingOf(operation, subject.release);
      return binding
        ? implementationIn(binding, operation)
        : { missing: `java-numerics has no ${operation.className}` };
    },
  };
}
