// Where the names that fixes use come from, and how a project spells the way there.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { CAST, PRIMITIVES } from '../../types/primitives.js';

const SCOPED = '@java-numerics/';
const ALL_IN_ONE = 'java-numerics/';
const OPERATORS = ['Add', 'Subtract', 'Multiply', 'Divide', 'Remainder', 'Negate', 'UnsignedShiftRight'];

/** The exports of java-lang that are only types. */
export const TYPE_NAMES = new Set<string>(PRIMITIVES);

const exceptions = (...stems: string[]): string[] => stems.map((stem) => `${stem}Exception`);

/** `NumberUtils` is not here, since only its user knows which Commons Lang the Java had. */
const EXPORTS = {
  'java-lang': [
    ...TYPE_NAMES,
    ...Object.values(CAST),
    ...OPERATORS.flatMap((operator) => [`int${operator}`, `long${operator}`]),
    ...['longShiftLeft', 'longShiftRight', 'Character', 'System', 'JavaNumber'],
    ...['Throwable', 'JavaError', 'AssertionError'],
    ...exceptions('', 'Runtime', 'Arithmetic', 'ArrayStore', 'ClassCast', 'CloneNotSupported', 'IllegalArgument'),
    ...exceptions('IllegalState', 'NegativeArraySize', 'NoSuchElement', 'NullPointer', 'NumberFormat'),
    ...exceptions('IndexOutOfBounds', 'ArrayIndexOutOfBounds', 'StringIndexOutOfBounds', 'UnsupportedOperation'),
  ],
  'java-lang/string': ['StringBuilder'],
  'java-math': ['JavaMath', 'StrictMath'],
  'java-double': ['Double', 'Float'],
  'java-integer': ['Integer', 'Long', 'Short', 'Byte'],
  'java-bignum': ['BigDecimal', 'BigInteger', 'MathContext', 'RoundingMode'],
  'java-text': [
    ...['JavaString', 'DecimalFormat', 'DecimalFormatSymbols', 'NumberFormat', 'Locale', 'Currency', 'ParsePosition'],
    ...exceptions('Parse', 'DuplicateFormatFlags', 'FormatFlagsConversionMismatch', 'UnknownFormatConversion'),
    ...exceptions('IllegalFormat', 'IllegalFormatCodePoint', 'IllegalFormatConversion', 'IllegalFormatFlags'),
    ...exceptions('IllegalFormatPrecision', 'IllegalFormatWidth', 'MissingFormatArgument', 'MissingFormatWidth'),
  ],
  'java-util': [
    ...['Random', 'SplittableRandom', 'ThreadLocalRandom'],
    ...['Objects', 'Arrays', 'Collections', 'DoubleSummaryStatistics', 'UUID'],
  ],
  'java-bytes': [
    ...['ByteBuffer', 'ByteOrder', 'BitSet', 'CRC32', 'StandardCharsets'],
    ...exceptions('BufferOverflow', 'BufferUnderflow', 'InvalidMark', 'ReadOnlyBuffer'),
  ],
};

/** The entry that exports each name. */
export const ENTRY_OF = new Map(
  Object.entries(EXPORTS).flatMap(([entry, names]) => names.map((name): [string, string] => [name, entry])),
);

/** The entries that export a class's static members as plain names. */
export const MEMBER_ENTRY_OF = new Map([
  ['JavaMath', 'java-math'],
  ['StrictMath', 'java-math/strict'],
  ['Double', 'java-double'],
  ['Float', 'java-double/float'],
  ['Integer', 'java-integer'],
  ['Long', 'java-integer/long'],
  ['Short', 'java-integer/short'],
  ['Byte', 'java-integer/byte'],
]);

/** Returns the two parts of a specifier such as `@java-numerics/java-lang`, or `undefined` if it is not one of ours. */
export function parseSpecifier(specifier: ts.Expression): { prefix: string; entry: string } | undefined {
  const match = ts.isStringLiteral(specifier) && /^((?:npm:)?@?java-numerics\/)(.+)$/.exec(specifier.text);
  return match ? { prefix: match[1], entry: match[2] } : undefined;
}

function prefixIn(file: ts.SourceFile): string | undefined {
  const imports = file.statements.filter(ts.isImportDeclaration);
  return imports.map(({ moduleSpecifier }) => parseSpecifier(moduleSpecifier)?.prefix).find(Boolean);
}

/** Returns the prefix of the libraries that the nearest manifest with any depends on. */
function declaredPrefix(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  const manifest = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (/"@java-numerics\/(java|commons)-[\w-]+"\s*:/.test(manifest)) return SCOPED;
  if (/"java-numerics"\s*:/.test(manifest)) return ALL_IN_ONE;
  return dirname(folder) === folder ? undefined : declaredPrefix(dirname(folder));
}

/** Returns `@java-numerics/` or `java-numerics/`: what the file uses, or else its project. */
export function prefixFor(file: ts.SourceFile, program: ts.Program): string {
  const ownFiles = (): ts.SourceFile[] => program.getSourceFiles().filter((it) => !it.isDeclarationFile);
  return (
    prefixIn(file) ??
    ownFiles().map(prefixIn).find(Boolean) ??
    declaredPrefix(dirname(resolve(file.fileName))) ??
    SCOPED
  );
}
