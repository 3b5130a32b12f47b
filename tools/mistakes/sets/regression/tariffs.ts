import { BigDecimal, RoundingMode } from '@java-numerics/java-bignum';
import type { Integer } from '@java-numerics/java-integer';
import { IllegalArgumentException } from '@java-numerics/java-lang';
import { present } from './present.js';

export function shippingCents(orderCents: number): number {
  return orderCents < 7500 ? 495 : 0;
}

export function tax(income: bigint): bigint {
  if (income <= 250000n) return income / 5n;
  return 50001n + (income - 250000n) / 2n;
}

export function isBargain(price: number): boolean {
  return price > 0 && price < 49.99;
}

export function decimals(currency: string | null): number {
  if (currency === 'JPY') return 0;
  return currency === 'KWD' ? 3 : 2;
}

export function zone(country: string): number {
  if (['Germany', 'France'].includes(present(country))) return 1;
  return country === 'Switzerland' ? 2 : 3;
}

export function voucher(code: string): number {
  if (present(code).startsWith('VIP-') && code.length > 10) return 20;
  return code.endsWith('-STAFF') ? 10 : 0;
}

export function change(paid: number, price: number): string {
  if (((paid - price) | 0) === 50) return 'one coin';
  return paid < price ? 'short' : 'coins';
}

export function overlaps(start: bigint, end: bigint, otherStart: bigint, otherEnd: bigint): boolean {
  return start < otherEnd && otherStart < end;
}

export function needsPallet(boxes: number, gramsEach: number): boolean {
  return boxes * gramsEach + 350 > 31500;
}

export function daysInYear(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

export function fee(amount: BigDecimal): BigDecimal {
  return present(amount).compareTo(new BigDecimal('1234.56')) >= 0 ? BigDecimal.ZERO : new BigDecimal('2.50');
}

export function half(cents: bigint): BigDecimal {
  return BigDecimal.valueOf(cents, 2).divide(BigDecimal.valueOf(2n), 2, RoundingMode.HALF_EVEN);
}

export function instalment(cents: number, months: number): number {
  if (months < 1 || months > 84) throw new IllegalArgumentException(`months: ${months}`);
  return (cents / months) | 0;
}

export function band(grade: string): number {
  return grade >= 'A' && grade <= 'F' ? grade.charCodeAt(0) - 65 : -1;
}

export function seats(booked: Integer | null, spare: number): number {
  if (booked === null) return spare;
  return ((booked.intValue() * 3 + 7) | 0) === 1000 ? 0 : (booked.intValue() + spare) | 0;
}
