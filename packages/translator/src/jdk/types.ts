// What the JDK's types are in TypeScript.
import type { ClassSymbol, Primitive } from '../java/symbols.js';
import type { RuntimeKind } from '../naming/runtime-kinds.js';

export const TYPED_ARRAYS: Partial<Record<Primitive, string>> = {
  byte: 'Int8Array',
  short: 'Int16Array',
  char: 'Uint16Array',
  int: 'Int32Array',
  long: 'BigInt64Array',
  float: 'Float32Array',
  double: 'Float64Array',
};

export interface JdkType {
  /** The export that is the class or its type, such as `bignum.BigDecimal`. */
  export?: string;
  /** Or else a template, in which `$0` is the first type argument. A function type has neither. */
  text?: string;
  /** How a value is recognised, if not as an instance of the export. */
  kind?: RuntimeKind;
  /** Whether that test is false for every value of another Java class, so that it can stand for `instanceof`. */
  isKindExact?: boolean;
  isImmutable?: boolean;
  /** Whether a translated class may extend it. */
  isExtensible?: boolean;
  /** Whether a translated class that implements it is such a value as it stands. */
  isImplementable?: boolean;
}

function exported(entry: string, javaPackage: string, names: string, traits: JdkType = {}): [string, JdkType][] {
  return names.split(' ').map((name) => [`${javaPackage}.${name}`, { export: `${entry}.${name}`, ...traits }]);
}

function exceptions(entry: string, javaPackage: string, stems: string): [string, JdkType][] {
  const names = stems.replaceAll(' ', 'Exception ');
  return exported(entry, javaPackage, `${names}Exception`, { isExtensible: true });
}

function alike(names: string, type: JdkType): [string, JdkType][] {
  return names.split(' ').map((name) => [name, type]);
}

const IMMUTABLE: JdkType = { isImmutable: true };
const ANYTHING: JdkType = { text: 'unknown', kind: { is: 'anything' }, isImplementable: true };
const FUNCTION: JdkType = { kind: { is: 'typeof', name: 'function' }, isImmutable: true };
const TEXT: RuntimeKind = { is: 'typeof', name: 'string' };

const TYPES = new Map<string, JdkType>([
  ...alike('java.lang.Object java.lang.Record', { ...ANYTHING, isExtensible: true }),
  ...alike('java.lang.Comparable java.lang.Cloneable java.io.Serializable java.lang.Void', ANYTHING),
  ['java.lang.String', { text: 'string', kind: TEXT, isKindExact: true, isImmutable: true }],
  [
    'java.lang.Boolean',
    { text: 'boolean', kind: { is: 'typeof', name: 'boolean' }, isKindExact: true, isImmutable: true },
  ],
  ['java.lang.CharSequence', { export: 'string.CharSequence', kind: { is: 'anything' } }],
  ...alike('java.lang.StringBuilder java.lang.StringBuffer java.lang.AbstractStringBuilder', {
    export: 'string.StringBuilder',
  }),
  ['java.lang.Class', { text: 'object', kind: { is: 'typeof', name: 'function' }, isImmutable: true }],
  ['java.lang.Enum', { export: 'translated.JavaEnum', isExtensible: true }],
  ['java.lang.Number', { export: 'lang.JavaNumber', isExtensible: true, isImmutable: true }],
  ['java.lang.Character', { export: 'translated.BoxedCharacter', isImmutable: true }],
  ...exported('integer', 'java.lang', 'Byte Short Integer Long', IMMUTABLE),
  ...exported('double', 'java.lang', 'Float Double', IMMUTABLE),
  ['java.lang.AutoCloseable', { text: '{ close(): void }', kind: { is: 'object' }, isImplementable: true }],
  ['java.io.Closeable', { text: '{ close(): void }', kind: { is: 'object' }, isImplementable: true }],
  ['java.lang.Iterable', { text: 'Iterable<$0>', kind: { is: 'object' }, isImplementable: true }],
  [
    'java.util.Iterator',
    { export: 'translated.JavaIterator', text: '<$0>', kind: { is: 'object' }, isImplementable: true },
  ],
  ...alike('java.lang.Runnable java.util.Comparator java.util.concurrent.Callable', FUNCTION),
  ...alike(
    'java.util.List java.util.ArrayList java.util.LinkedList java.util.Queue java.util.Deque java.util.ArrayDeque',
    { text: '($0)[]', kind: { is: 'builtIn', name: 'Array' } },
  ),
  ['java.util.Collection', { export: 'translated.JavaCollection', text: '<$0>', kind: { is: 'object' } }],
  ...alike('java.util.Set java.util.HashSet java.util.LinkedHashSet', {
    text: 'Set<$0>',
    kind: { is: 'builtIn', name: 'Set' },
  }),
  ...alike('java.util.Map java.util.HashMap java.util.LinkedHashMap', {
    text: 'Map<$0, $1>',
    kind: { is: 'builtIn', name: 'Map' },
  }),
  ['java.util.Map$Entry', { export: 'translated.MapEntry', text: '<$0, $1>', kind: { is: 'object' } }],
  ['java.util.Optional', { text: '($0 | null)', kind: { is: 'anything' } }],
  ['java.io.PrintStream', { export: 'translated.PrintStream', kind: { is: 'object' } }],

  ...exported('lang', 'java.lang', 'Throwable Exception AssertionError', { isExtensible: true }),
  ['java.lang.Error', { export: 'lang.JavaError', isExtensible: true }],
  ...exceptions(
    'lang',
    'java.lang',
    'Runtime Arithmetic ArrayStore ClassCast CloneNotSupported IllegalArgument IllegalState',
  ),
  ...exceptions('lang', 'java.lang', 'IndexOutOfBounds ArrayIndexOutOfBounds StringIndexOutOfBounds NegativeArraySize'),
  ...exceptions('lang', 'java.lang', 'NullPointer NumberFormat UnsupportedOperation'),
  ...exceptions('lang', 'java.util', 'NoSuchElement'),
  ...exceptions('translated', 'java.util', 'ConcurrentModification'),
  ...exported('translated', 'java.lang', 'ExceptionInInitializerError NoClassDefFoundError MatchException'),

  ...exported('bignum', 'java.math', 'BigDecimal BigInteger MathContext', IMMUTABLE),
  ['java.math.RoundingMode', { export: 'bignum.RoundingMode', kind: TEXT, isImmutable: true }],
  ...exported('text', 'java.text', 'DecimalFormat DecimalFormatSymbols NumberFormat ParsePosition ParseException'),
  ...exported('text', 'java.util', 'Locale Currency', IMMUTABLE),
  ...exceptions(
    'text',
    'java.util',
    'IllegalFormat IllegalFormatConversion MissingFormatArgument UnknownFormatConversion',
  ),
  ...exported('util', 'java.util', 'Random SplittableRandom DoubleSummaryStatistics'),
  ...exported('util', 'java.util', 'UUID', IMMUTABLE),
  ...exported('util', 'java.util.concurrent', 'ThreadLocalRandom'),
  ...exported('bytes', 'java.nio', 'ByteBuffer'),
  ...exported('bytes', 'java.nio', 'ByteOrder', IMMUTABLE),
  ...exceptions('bytes', 'java.nio', 'BufferOverflow BufferUnderflow InvalidMark ReadOnlyBuffer'),
  ...exported('bytes', 'java.util', 'BitSet'),
  ...exported('bytes', 'java.util.zip', 'CRC32'),
  ['java.nio.charset.Charset', { export: 'bytes.Charset', kind: { is: 'object' }, isImmutable: true }],
]);

export function jdkTypeOf({ name }: ClassSymbol): JdkType | undefined {
  return TYPES.get(name) ?? (name.startsWith('java.util.function.') ? FUNCTION : undefined);
}

export function isFunctionType(symbol: ClassSymbol): boolean {
  return jdkTypeOf(symbol) === FUNCTION;
}

export function isImmutableJdkClass(symbol: ClassSymbol): boolean {
  return jdkTypeOf(symbol)?.isImmutable === true;
}
