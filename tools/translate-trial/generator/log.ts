import { isPrintable, type Scope } from './scope.js';
import { binary, type Expression, primary } from './syntax.js';
import { isArray } from './types.js';

/** Every program has this class. It shows a message only where Java's is the same on each run and each JVM. */
export const LOG_CLASS = String.raw`final class Log {
private static final StringBuilder TRACE = new StringBuilder();
private static int ticks;
static void add(String entry) { TRACE.append(entry).append('\n'); }
static int tick() { add("tick " + ticks); return ticks++; }
static int note(String label, int value) { add(label + " " + value); return value; }
static boolean test(boolean value) { add("test " + value); return value; }
static String take() { String trace = TRACE.toString(); TRACE.setLength(0); return trace; }
static void caught(RuntimeException thrown) {
try { throw thrown; }
catch (ArithmeticException | IllegalArgumentException e) { add("refused " + e.getMessage()); }
catch (NullPointerException e) { add("null"); }
catch (IndexOutOfBoundsException e) { add("index"); }
catch (ClassCastException e) { add("cast"); }
catch (RuntimeException e) { add("other"); }
}
}`;

/** Returns a statement that logs the label and the values. */
export function logged(label: string, ...values: Expression[]): string {
  const [first, ...others] = values;
  if (first === undefined) return `Log.add("${label}");`;
  const start = binary(primary(`"${label} "`), '+', first);
  const entry = others.reduce((left, value) => binary(binary(left, '+', primary('" "')), '+', value), start);
  return `Log.add(${entry.text});`;
}

/** Returns a text of all that an array holds. */
export function arrayText(array: string, type: string): Expression {
  return primary(`Arrays.${type.endsWith('[][]') ? 'deepToString' : 'toString'}(${array})`);
}

/** Returns a statement that logs the variables that `inner` has and `outer` has not, if it can show any. */
export function loggedVariables(inner: Scope, outer: Scope): string[] {
  const values = inner.variables
    .slice(outer.variables.length)
    .filter(({ type }) => isArray(type) || isPrintable(inner, type))
    .map(({ name, type }) => (isArray(type) ? arrayText(name, type) : primary(name)));
  return values.length > 0 ? [logged(inner.names.plain('end'), ...values)] : [];
}
