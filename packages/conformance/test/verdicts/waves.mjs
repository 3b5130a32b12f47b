import { Double } from '@java-numerics/java-double';
import { floorMod, JavaMath, StrictMath } from '@java-numerics/java-math';

const { sin, cos, tan, exp, log, log10, pow, cbrt, tanh } = process.env.STRICT ? StrictMath : JavaMath;
const TABLE = [];
for (let x = 2.5; TABLE.length < 3000; x += 0.37) TABLE.push(sin(x));

export const third = (x) => sin(x) + (process.env.FAULTY ? x * (1 / 3.0) : x / 3.0);
export const isEven = (x) => Double.doubleToLongBits(exp(x) + tan(x) + tanh(x) + log10(x) + log(x)) % 2n === 0n;
export const looked = (index) => TABLE[floorMod(index, TABLE.length)];

export function chaos(x) {
  for (let i = 0; i < 60; i++) x = 3.9 * cos(x) + pow(1.1, x) / 7 + cbrt(x);
  return x;
}
