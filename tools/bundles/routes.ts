// The imports by which a program can reach each Java member.
import { isInstanceField, JDK_17, type Operation } from '@java-numerics/internal-jdk/calls';
import { EXCEPTION_CLASSES, exceptionExport, exportedName } from '../../packages/conformance/for-tools.js';
import { exportsOf } from './exported.js';
import type { Import } from './isolated-bundles.js';

/** One way to make a call. */
export interface Route {
  /** An instance's member needs none, since its receiver brings it. */
  readonly from?: Import;
  call(imported: unknown, args: unknown[]): unknown;
}

/** A place that holds static members of a class. It has no route to a member that it lacks. */
type Home = (operation: Operation, release: string | undefined) => Route | undefined;

type Members = Record<string, unknown>;
type Method = (...args: unknown[]) => unknown;
type Constructor = new (...args: unknown[]) => unknown;

function use(member: unknown, { kind }: Operation, args: unknown[]): unknown {
  return kind === 'field' ? member : (member as Method)(...args);
}

function useMemberOf(holder: unknown, operation: Operation, args: unknown[]): unknown {
  if (operation.kind !== 'constructor')
    return use((holder as Members)[exportedName(operation, holder as Members)], operation, args);
  // A number would select BigDecimal's double overload, which for zero ignores a null context.
  const [first, context] = args;
  const given = operation.member === 'new(int,MathContext)' ? [BigInt(first as number), context] : args;
  return new (holder as Constructor)(...given);
}

function inClass(from: Import): Home {
  return (operation) => ({ from, call: (holder, args) => useMemberOf(holder, operation, args) });
}

function asFunction(from: Import): Home {
  return (operation) => ({ from, call: (member, args) => use(member, operation, args) });
}

function byPlainName(entry: string): Home {
  const exported = exportsOf(entry);
  return (operation, release) => {
    const name = exportedName(operation, exported);
    return Object.hasOwn(exported, name) ? asFunction(`${entry}#${name}`)(operation, release) : undefined;
  };
}

/** The class as an entry exports it, and its members as that entry's plain names. */
function inEntry(entry: string, className: string): Home[] {
  return [inClass(`${entry}#${className}`), byPlainName(entry)];
}

const inRelease: Home = (operation, release) => ({
  from: 'commons-number-utils/releases#forRelease',
  call(forRelease, args) {
    const classes = (forRelease as Method)(release) as Members;
    return useMemberOf(classes[operation.simpleClassName], operation, args);
  },
});

const asFpRegex: Home = ({ name }) =>
  name === 'matchesFpRegex'
    ? { from: 'java-double#FP_REGEX', call: (regex, [text]) => text !== null && (regex as RegExp).test(String(text)) }
    : undefined;

/** `Comparator.reverseOrder()` is not mirrored. It only makes an argument for what is. */
const asReverseOrder: Home = () => ({
  call: () => (a: Record<string, Method>, b: Record<string, Method>) => b.compareTo(a),
});

const PARSING_ENTRIES = [
  'java-double',
  'java-double/float',
  'java-integer',
  'java-integer/long',
  'java-integer/short',
  'java-integer/byte',
];

const HOMES: Partial<Record<string, Home[]>> = {
  'javanumerics.Operators': [byPlainName('java-lang')],
  'javanumerics.TryParse': [...PARSING_ENTRIES.map(byPlainName), asFpRegex],
  'java.lang.Character': inEntry('java-lang', 'Character'),
  'java.lang.StringBuilder': [inClass('java-lang/string#StringBuilder')],
  'java.lang.System': [inClass('java-lang#System')],
  'java.lang.AssertionError': [inClass('java-lang#AssertionError')],
  ...Object.fromEntries(EXCEPTION_CLASSES.map((name) => [name, [inClass(`java-lang#${exceptionExport(name)}`)]])),
  'java.lang.Math': inEntry('java-math', 'JavaMath'),
  'java.lang.StrictMath': [inClass('java-math#StrictMath'), ...inEntry('java-math/strict', 'StrictMath')],
  'java.lang.Double': inEntry('java-double', 'Double'),
  'java.lang.Float': [inClass('java-double#Float'), ...inEntry('java-double/float', 'Float')],
  'java.lang.Integer': inEntry('java-integer', 'Integer'),
  'java.lang.Long': [inClass('java-integer#Long'), ...inEntry('java-integer/long', 'Long')],
  'java.lang.Short': [inClass('java-integer#Short'), ...inEntry('java-integer/short', 'Short')],
  'java.lang.Byte': [inClass('java-integer#Byte'), ...inEntry('java-integer/byte', 'Byte')],
  'java.lang.String': [...inEntry('java-text', 'JavaString'), byPlainName('java-lang/string')],
  'java.math.BigDecimal': [inClass('java-bignum#BigDecimal')],
  'java.math.BigInteger': [inClass('java-bignum#BigInteger')],
  'java.math.MathContext': [inClass('java-bignum#MathContext')],
  'java.math.RoundingMode': [inClass('java-bignum#RoundingMode')],
  'java.nio.ByteBuffer': [inClass('java-bytes#ByteBuffer')],
  'java.nio.ByteOrder': [inClass('java-bytes#ByteOrder')],
  'java.nio.charset.StandardCharsets': [inClass('java-bytes#StandardCharsets')],
  'java.util.BitSet': [inClass('java-bytes#BitSet')],
  'java.util.zip.CRC32': [inClass('java-bytes#CRC32')],
  'javanumerics.TextBytes': [byPlainName('java-bytes')],
  'java.text.DecimalFormat': [inClass('java-text#DecimalFormat')],
  'java.text.DecimalFormatSymbols': [inClass('java-text#DecimalFormatSymbols')],
  'java.text.NumberFormat': [inClass('java-text#NumberFormat')],
  'java.text.ParsePosition': [inClass('java-text#ParsePosition')],
  'java.util.Arrays': [inClass('java-util#Arrays')],
  'java.util.Collections': [inClass('java-util#Collections')],
  'java.util.Comparator': [asReverseOrder],
  'java.util.Currency': [inClass('java-text#Currency')],
  'java.util.DoubleSummaryStatistics': [inClass('java-util#DoubleSummaryStatistics')],
  'java.util.Locale': [inClass('java-text#Locale')],
  'java.util.Objects': [inClass('java-util#Objects')],
  'java.util.Random': [inClass('java-util#Random')],
  'java.util.SplittableRandom': [inClass('java-util#SplittableRandom')],
  'java.util.UUID': [inClass('java-util#UUID')],
  'java.util.concurrent.ThreadLocalRandom': [inClass('java-util#ThreadLocalRandom')],
  'org.apache.commons.lang3.math.NumberUtils': inEntry('commons-number-utils', 'NumberUtils'),
  'org.apache.commons.lang3.math.IEEE754rUtils': [
    inClass('commons-number-utils#IEEE754rUtils'),
    ...inEntry('commons-number-utils/ieee754r', 'IEEE754rUtils'),
  ],
  'org.apache.commons.lang.NumberUtils': inEntry('commons-number-utils/lang2', 'NumberUtils'),
  'org.apache.commons.lang.math.NumberUtils': inEntry('commons-number-utils/lang2/math', 'NumberUtils'),
};

const JDK_17_HOMES: Partial<Record<string, Home[]>> = {
  'java.lang.Double': [asFunction('java-double/jdk17#doubleToString')],
  'java.lang.Float': [asFunction('java-double/jdk17#floatToString')],
  'java.lang.String': [byPlainName('java-text/jdk17')],
};

function homesOf(className: string, release: string | undefined): Home[] {
  if (release === JDK_17) return JDK_17_HOMES[className] ?? HOMES[className] ?? [];
  return release === undefined ? (HOMES[className] ?? []) : [inRelease];
}

function useReceiver(operation: Operation, [receiver, ...args]: unknown[]): unknown {
  if (isInstanceField(operation)) return (receiver as Members)[operation.name];
  return (receiver as Record<string, Method>)[operation.name](...args);
}

/** Returns every route to a member, in the release that its case is for. Throws if there is none. */
export function routesTo(operation: Operation, release: string | undefined): Route[] {
  // A string has no methods of ours. Its members are functions that take it first.
  if (operation.kind === 'instance' && operation.className !== 'java.lang.String')
    return [{ call: (_, args) => useReceiver(operation, args) }];
  const routes = homesOf(operation.className, release).flatMap((home) => home(operation, release) ?? []);
  if (routes.length === 0) throw new Error(`tools/bundles/routes.ts has no import for ${operation.signature}`);
  return routes;
}
