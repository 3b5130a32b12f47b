// What is known of Java's exceptions where no JVM can be asked: a vector has only the name of the class.
import { isThrown, parseThrown, resultsOf, simpleNameOf } from '@java-numerics/internal-jdk/calls';
import type { Case } from '../format/vector-file.js';

/** The JDK's exceptions that numeric code meets, by their superclass. */
const SUBCLASSES = {
  Throwable: 'Exception Error',
  Error: 'AssertionError',
  Exception: 'RuntimeException ParseException CloneNotSupportedException IOException',
  RuntimeException:
    'ArithmeticException ArrayStoreException BufferOverflowException BufferUnderflowException ClassCastException ' +
    'ConcurrentModificationException EmptyStackException IllegalArgumentException IllegalStateException ' +
    'IndexOutOfBoundsException NegativeArraySizeException NoSuchElementException NullPointerException ' +
    'UnsupportedOperationException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException',
  IllegalArgumentException: 'NumberFormatException IllegalFormatException PatternSyntaxException',
  IllegalFormatException:
    'DuplicateFormatFlagsException FormatFlagsConversionMismatchException IllegalFormatArgumentIndexException ' +
    'IllegalFormatCodePointException IllegalFormatConversionException IllegalFormatFlagsException ' +
    'IllegalFormatPrecisionException IllegalFormatWidthException MissingFormatArgumentException ' +
    'MissingFormatWidthException UnknownFormatConversionException UnknownFormatFlagsException',
};

/** What Java throws by itself where JavaScript reads `undefined` and goes on. */
const INDEX_CHECKS = ['IndexOutOfBoundsException', 'NegativeArraySizeException'];

function lineageOf(simpleName: string): string[] {
  const [parent] = Object.entries(SUBCLASSES).find(([, names]) => names.split(' ').includes(simpleName)) ?? [];
  return parent === undefined ? [simpleName] : [simpleName, ...lineageOf(parent)];
}

/** Returns the one of `names` that a result throws, itself or as a subclass. A name may have its package. */
function thrownAmong(names: readonly string[], result: string): string | undefined {
  if (!isThrown(result)) return undefined;
  const { className, simpleName } = parseThrown(result);
  const lineage = className.startsWith('java.') ? lineageOf(simpleName) : [simpleName];
  return names.find((name) => {
    const isOfOtherPackage = name.includes('.') && !name.startsWith('java.');
    if (isOfOtherPackage) return `.${className}`.replaceAll('$', '.').endsWith(`.${name.replaceAll('$', '.')}`);
    return lineage.includes(simpleNameOf(name));
  });
}

export function throwsAnyOf(names: readonly string[], { expected }: Case): boolean {
  return names.length > 0 && resultsOf(expected).some((result) => thrownAmong(names, result) !== undefined);
}

/** Returns the name to give `--ignore-exception` if a result is that of a check which a port may well leave out. */
export function indexCheckIn(result: string): string | undefined {
  return thrownAmong(INDEX_CHECKS, result);
}
