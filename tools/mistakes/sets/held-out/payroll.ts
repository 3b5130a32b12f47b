import { BigDecimal } from '@java-numerics/java-bignum';
import { Integer } from '@java-numerics/java-integer';
import { asFloat, asInt, IllegalArgumentException, intMultiply } from '@java-numerics/java-lang';
import { JavaMath } from '@java-numerics/java-math';
import { format, Locale } from '@java-numerics/java-text';
import { required } from './required.js';

type Frequency = 'WEEKLY' | 'FORTNIGHTLY' | 'SEMI_MONTHLY' | 'MONTHLY';

const PERIODS: Record<Frequency, bigint> = { WEEKLY: 52n, FORTNIGHTLY: 26n, SEMI_MONTHLY: 24n, MONTHLY: 12n };

export function weeklyGross(minutes: number, centsPerHour: number): bigint {
  if (minutes < 0 || minutes > 7 * 24 * 60) throw new IllegalArgumentException(`minutes out of range: ${minutes}`);
  const overtime = Math.max(0, minutes - 2400);
  const base = (BigInt(minutes - overtime) * BigInt(centsPerHour)) / 60n;
  return base + (BigInt(overtime) * BigInt(centsPerHour) * 3n) / 120n;
}

export function perPeriod(annualCents: bigint, frequency: Frequency): bigint {
  return annualCents / PERIODS[required(frequency)];
}

export function roundedPunch(minuteOfShift: number): number {
  return intMultiply(Math.floor(((minuteOfShift + 7) | 0) / 15), 15);
}

export function rotaDay(day: number, firstDay: number, cycleDays: number): number {
  return JavaMath.floorMod((day - firstDay) | 0, cycleDays);
}

export function pension(gross: BigDecimal, percent: number): BigDecimal {
  const rate = BigDecimal.valueOf(percent);
  return required(gross).multiply(rate).movePointLeft(2).setScale(2, 'HALF_UP');
}

export function socialSecurity(yearToDateCents: bigint, grossCents: bigint): bigint {
  if (yearToDateCents < 0n || grossCents < 0n) throw new IllegalArgumentException('negative pay');
  const room = JavaMath.max(0n, 16_860_000n - yearToDateCents);
  return (JavaMath.min(grossCents, room) * 62n + 500n) / 1000n;
}

export function leaveAccrued(daysWorked: number, hoursPerDay: number): number {
  const hours = asFloat(asFloat(daysWorked) * hoursPerDay);
  return asFloat(hours * asFloat(0.1207));
}

export function mileageCents(miles: number): number {
  const first = Math.min(miles, 10_000);
  return asInt(first * 45 + (miles - first) * 25);
}

export function noticeWeeks(monthsEmployed: number, onProbation: boolean): number {
  if (monthsEmployed < 1) return 0;
  if (onProbation || monthsEmployed < 24) return 1;
  return Math.min(12, Math.trunc(monthsEmployed / 12));
}

export function payslipLine(label: string | null, amount: number): string {
  return format(Locale.US, '%-12s%10.2f', label, amount);
}

export function minutesOf(clock: string): number {
  const colon = required(clock).indexOf(':');
  if (colon < 0) throw new IllegalArgumentException('no colon');
  const hours = Integer.parseInt(clock.slice(0, colon));
  const minutes = Integer.parseInt(clock.slice(colon + 1));
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) throw new IllegalArgumentException('no such time');
  return hours * 60 + minutes;
}

export function shareTips(cents: bigint, staff: number): BigInt64Array {
  if (staff < 1 || staff > 200) throw new IllegalArgumentException('staff out of range');
  const shares = new BigInt64Array(staff).fill(cents / BigInt(staff));
  const left = Number(cents % BigInt(staff));
  for (let i = 0; i < Math.abs(left); i++) shares[i] += BigInt(Math.sign(left));
  return shares;
}
