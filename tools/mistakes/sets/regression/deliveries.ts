import { BigDecimal } from '@java-numerics/java-bignum';
import {
  ArithmeticException,
  asFloat,
  asInt,
  IllegalArgumentException,
  intMultiply,
  longAdd,
} from '@java-numerics/java-lang';
import { JavaMath, StrictMath } from '@java-numerics/java-math';
import { format, Locale } from '@java-numerics/java-text';
import { present } from './present.js';

export function metresBetween(lat1: number, lon1: number, lat2: number, lon2: number): bigint {
  if (Math.abs(lat1) > 90 || Math.abs(lat2) > 90) throw new IllegalArgumentException('latitude');
  const north = JavaMath.sin(JavaMath.toRadians(lat2 - lat1) / 2);
  const east = JavaMath.sin(JavaMath.toRadians(lon2 - lon1) / 2);
  const narrowing = JavaMath.cos(JavaMath.toRadians(lat1)) * JavaMath.cos(JavaMath.toRadians(lat2));
  const chord = north * north + narrowing * east * east;
  const metres = 12742000 * JavaMath.asin(Math.sqrt(Math.min(1, chord)));
  return JavaMath.round(metres);
}

export function gridCell(metres: number, cellSize: number): number {
  return asInt(Math.floor(metres / cellSize));
}

export function doubledArea(xs: Int32Array, ys: Int32Array): bigint {
  if (present(xs).length !== present(ys).length) throw new IllegalArgumentException('corners');
  let area = 0n;
  for (let i = 0; i < xs.length; i++) {
    const next = (i + 1) % xs.length;
    area = longAdd(area, BigInt(xs[i]) * BigInt(ys[next]) - BigInt(xs[next]) * BigInt(ys[i]));
  }
  return JavaMath.abs(area);
}

export function residualValue(price: number, yearlyLoss: number, months: number): number {
  return price * StrictMath.pow(1 - yearlyLoss, months / 12);
}

export function fuelUsed(legs: Float32Array, litresPerKm: number): number {
  let litres = 0;
  for (const leg of present(legs)) litres = asFloat(litres + asFloat(leg * litresPerKm));
  return litres;
}

export function isColdEnough(celsius: number): boolean {
  return celsius >= 2 && celsius <= asFloat(7.9);
}

export function weekday(epochSeconds: bigint, offsetMinutes: number): number {
  const local = longAdd(epochSeconds, intMultiply(offsetMinutes, 60));
  const day = JavaMath.floorDiv(local, 86400n);
  return Number(JavaMath.floorMod(day + 3n, 7n)) + 1;
}

export function retryDelay(attempt: number, baseMillis: number): bigint {
  if (attempt < 1 || baseMillis < 1) throw new IllegalArgumentException('not positive');
  return BigInt(Math.min(baseMillis * 2 ** Math.min(attempt - 1, 20), 86_400_000));
}

export function medianMinutes(minutes: BigInt64Array): bigint {
  if (present(minutes).length === 0) throw new ArithmeticException('no trips');
  const sorted = minutes.slice().sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle] : longAdd(sorted[middle - 1], sorted[middle]) / 2n;
}

export function surcharge(freight: BigDecimal, percent: number): BigDecimal {
  if (!(percent >= 0.01 && percent <= 100)) throw new IllegalArgumentException('percent');
  if (present(freight).compareTo(BigDecimal.ZERO) === 0) return BigDecimal.ZERO;
  return freight.multiply(BigDecimal.valueOf(percent)).movePointLeft(2).setScale(2, 'HALF_UP');
}

export function distanceLabel(metres: number): string {
  if (metres < 1000) return `${JavaMath.round(metres)} m`;
  if (metres < 1e6) return format(Locale.US, '%.2f km', metres / 1000);
  return 'out of area';
}

export function places(points: Int32Array): Int32Array {
  return present(points).map((own) => 1 + points.filter((other) => other > own).length);
}
