// The plain path behind the nine correctly rounded functions: evaluate at a precision, and double it until the whole
// error interval rounds to one double (Ziv, 1991). That ends unless the exact result is a tie between two doubles,
// which only pow's can be. Arguments are finite, positive except for an exponent, and not past overflow.
import { decompose, DOUBLE, roundBinary } from '@java-numerics/java-lang/internal';
import { fixedExp, fixedLog, fixedSine, toFixedPoint } from './fixed-point.js';

function roundWhenSure(evaluate: (bits: bigint) => [value: bigint, twos: number]): number {
  for (let bits = 128; ; bits *= 2) {
    const [value, twos] = evaluate(BigInt(bits));
    const error = BigInt(bits) << 18n;
    const below = roundBinary(value - error, twos - bits, DOUBLE);
    if (Object.is(below, roundBinary(value + error, twos - bits, DOUBLE))) return below;
  }
}

export function slowExp(x: number): number {
  return roundWhenSure((bits) => fixedExp(toFixedPoint(x, bits), bits));
}

export function slowLog(x: number): number {
  return x === 1 ? 0 : roundWhenSure((bits) => [fixedLog(x, bits), 0]);
}

export function slowLog10(x: number): number {
  return x === 1 ? 0 : roundWhenSure((bits) => [(fixedLog(x, bits) << bits) / fixedLog(10, bits), 0]);
}

export function slowCbrt(x: number): number {
  return roundWhenSure((bits) => fixedExp(fixedLog(x, bits) / 3n, bits));
}

export function slowTanh(x: number): number {
  return roundWhenSure((bits) => {
    const [value, twos] = fixedExp(-2n * toFixedPoint(x, bits), bits);
    const [one, decay] = [1n << bits, value << BigInt(twos)];
    return [((one - decay) << bits) / (one + decay), 0];
  });
}

export function slowSine(x: number, quarterTurns: number): number {
  return roundWhenSure((bits) => [fixedSine(x, quarterTurns, bits), 0]);
}

export function slowTan(x: number): number {
  // No double has a cosine below 2^-62, so 128 more bits cover what the division magnifies.
  return roundWhenSure((bits) => [(fixedSine(x, 0, bits + 128n) << bits) / fixedSine(x, 1, bits + 128n), 0]);
}

/** Returns x^y if it is an integer of few digits times a power of two, as every tie is. */
function dyadicPower(x: number, y: number): number | undefined {
  let { significand: odd, exponent: twos } = decompose(x);
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  for (; !Number.isInteger(y); y *= 2, twos /= 2) {
    const root = BigInt(Math.round(Math.sqrt(Number(odd))));
    if (twos % 2 !== 0 || root * root !== odd) return undefined;
    odd = root;
  }
  if (odd === 1n) return roundBinary(1n, twos * y, DOUBLE);
  // A tie has 54 bits, and 3^35 has more.
  return y > 0 && y < 35 ? roundBinary(odd ** BigInt(y), twos * y, DOUBLE) : undefined;
}

/** For a base other than 1. */
export function slowPow(x: number, y: number): number {
  // A result in range has |y| < 2^63, so 64 more bits cover what y magnifies.
  const { significand, exponent } = decompose(y);
  return (
    dyadicPower(x, y) ??
    roundWhenSure((bits) => fixedExp((fixedLog(x, bits + 64n) * significand) << BigInt(exponent - 64), bits))
  );
}
