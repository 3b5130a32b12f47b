import { IllegalArgumentException, type int } from '@java-numerics/java-lang';
import {
  intArg,
  nonNull,
  type NullableString,
  stringArg,
  wrongType,
  wrongValue,
} from '@java-numerics/java-lang/internal';

/** A rounding mode is its name. */
export type RoundingMode = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN' | 'UNNECESSARY';

/** In the order of Java's ints for them. */
const MODES: readonly RoundingMode[] = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
];

export function isRoundingMode(value: unknown): value is RoundingMode {
  return MODES.includes(value as RoundingMode);
}

function modeNumbered(index: number, complaint: string): RoundingMode {
  if (index < 0 || index >= MODES.length) throw new IllegalArgumentException(complaint);
  return MODES[index];
}

export function roundingModeArg(value: unknown): RoundingMode {
  if (isRoundingMode(value)) return value;
  if (typeof value === 'number' && (value | 0) === value) return modeNumbered(value, 'Invalid rounding mode');
  const type = typeof nonNull(value, 'The rounding mode');
  const refusal = type === 'string' || type === 'number' ? wrongValue : wrongType;
  throw refusal(value, 'a RoundingMode', `pass one of ${MODES.join(', ')}`);
}

/** Returns the eight modes in Java's order, in a new array. */
function values(): RoundingMode[] {
  return [...MODES];
}

/**
 * Returns the mode with this name.
 *
 * @throws IllegalArgumentException if there is none.
 */
function valueOf(name: NullableString): RoundingMode;
/**
 * Returns the mode for the value of one of Java's `BigDecimal.ROUND_` constants.
 *
 * @throws IllegalArgumentException unless it is 0 to 7.
 * @example RoundingMode.valueOf(4) // 'HALF_UP'
 */
function valueOf(legacyMode: int): RoundingMode;
function valueOf(mode: NullableString | int): RoundingMode {
  if (typeof mode === 'number') return modeNumbered(intArg(mode), 'argument out of range');
  const text = nonNull(stringArg(mode), 'Name');
  if (isRoundingMode(text)) return text;
  throw new IllegalArgumentException(`No enum constant java.math.RoundingMode.${text}`);
}

/** `java.math.RoundingMode`. */
export const RoundingMode = {
  /** Away from zero. */
  UP: 'UP',
  /** Toward zero. */
  DOWN: 'DOWN',
  /** Toward positive infinity. */
  CEILING: 'CEILING',
  /** Toward negative infinity. */
  FLOOR: 'FLOOR',
  /** To the nearest, and away from zero in a tie. */
  HALF_UP: 'HALF_UP',
  /** To the nearest, and toward zero in a tie. */
  HALF_DOWN: 'HALF_DOWN',
  /** To the nearest, and to the even neighbour in a tie. */
  HALF_EVEN: 'HALF_EVEN',
  /** Throw an `ArithmeticException` unless the result is exact. */
  UNNECESSARY: 'UNNECESSARY',
  values,
  valueOf,
} as const;
