import { RoundingMode } from '@java-numerics/java-bignum';
import { nonNull, wrongType, wrongValue } from '@java-numerics/java-lang/internal';

export function charArg(value: unknown): string {
  if (typeof value === 'string' && value.length === 1) return value;
  throw (typeof value === 'string' ? wrongValue : wrongType)(value, 'a char', 'pass a string of one UTF-16 unit');
}

/** Takes a mode's name, or Java's int for it. */
export function modeArg(value: unknown): RoundingMode {
  const modes = RoundingMode.values();
  const mode = typeof value === 'number' ? modes[value] : modes.find((it) => it === value);
  if (mode) return mode;
  throw wrongValue(nonNull(value, 'The rounding mode'), 'a RoundingMode', `pass one of ${modes.join(', ')}`);
}
