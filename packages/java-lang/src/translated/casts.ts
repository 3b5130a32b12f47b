import { ClassCastException } from '../exceptions/class-cast.js';
import { NullPointerException } from '../exceptions/null-pointer.js';
import { className } from './class-names.js';

/** `null` passes every cast, so the result may be `null` if the value may. */
type Cast<Value, Target> = unknown extends Value ? Target : Target | (Value & null);

function refuse(value: NonNullable<unknown>, target: string): never {
  throw new ClassCastException(`class ${className(value.constructor)} cannot be cast to ${target}`);
}

/**
 * Returns the value if it is an instance of the class, or `null`.
 *
 * @throws ClassCastException otherwise.
 */
export function cast<Value, Target>(value: Value, type: { readonly prototype: Target }): Cast<Value, Target> {
  if (value != null && !(value instanceof (type as unknown as typeof Object)))
    refuse(value, `class ${className(type)}`);
  return value as Cast<Value, Target>;
}

/**
 * Returns the value if it passes the test, or is `null`.
 *
 * @throws ClassCastException otherwise.
 * @example castIf(value, (it) => typeof it === 'string')
 */
export function castIf<Value, Target>(value: Value, test: (value: unknown) => value is Target): Cast<Value, Target>;
/** The same, for a test that does not tell TypeScript the type. */
export function castIf(value: unknown, test: (value: unknown) => boolean): unknown;
export function castIf(value: unknown, test: (value: unknown) => boolean): unknown {
  if (value != null && !test(value)) refuse(value, 'the type that is wanted');
  return value;
}

/**
 * Returns the value as the receiver of a call. For `null` it gives a stand-in whose methods throw, since Java evaluates
 * the arguments before it throws, and JavaScript would not.
 *
 * @throws NullPointerException from the call, for `null`.
 * @example receiverOf(account).add(nextAmount())
 */
export function receiverOf<Value>(value: Value | null): Value {
  return value ?? (new Proxy({}, { get: () => () => nonNull(null) }) as Value);
}

/**
 * Returns the value, where Java would throw for `null` and JavaScript would go on, as in unboxing.
 *
 * @throws NullPointerException for `null` or `undefined`.
 */
export function nonNull<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new NullPointerException();
  return value;
}
