import { parseDouble } from '@java-numerics/java-double';
import { Integer, tryParseInt } from '@java-numerics/java-integer';
import { Character, IllegalArgumentException } from '@java-numerics/java-lang';
import { present } from './present.js';

export function reference(field: string): string {
  const text = present(field).replace(/^[\0- ]+|[\0- ]+$/g, '');
  if (text === '') throw new IllegalArgumentException('blank reference');
  return text.length > 35 ? `${text.slice(0, 32)}...` : text;
}

export function columnCount(line: string): number {
  const columns = present(line).split(';');
  if (columns.length === 1) return 1;
  while (columns.at(-1) === '') columns.pop();
  return columns.length;
}

export function quoted(cell: string): string {
  return /[,"\n]/.test(present(cell)) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function greeting(template: string | null, name: string | null): string {
  if (template === null || name === null) return '';
  return template.split('{name}').join(name);
}

export function quantity(field: string | null): number {
  const parsed = tryParseInt(field) ?? null;
  return parsed === null ? -1 : Math.max(0, parsed);
}

export function weightInKilos(field: string): number {
  const amount = present(field).slice(0, -2);
  if (field.endsWith('kg')) return parseDouble(amount);
  if (field.endsWith('lb')) return parseDouble(amount) * 0.45359237;
  throw new IllegalArgumentException('no unit');
}

export function isCardNumber(field: string): boolean {
  const digits = present(field).replaceAll(' ', '');
  if (!/^[0-9]{13,19}$/.test(digits)) return false;
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    let digit = Number(digits[digits.length - 1 - i]);
    if (i % 2 === 1) digit *= 2;
    sum += digit > 9 ? digit - 9 : digit;
  }
  return sum % 10 === 0;
}

export function checkDigits(country: string, account: string): string {
  if (!/^[A-Z]{2}$/.test(present(country))) throw new IllegalArgumentException('country');
  if (!/^[0-9A-Z]{1,30}$/.test(present(account))) throw new IllegalArgumentException('account');
  let rest = 0;
  for (const unit of `${account}${country}00`) {
    const value = Character.digit(unit, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return String(98 - rest).padStart(2, '0');
}

export function compareVersions(left: string, right: string): number {
  const ours = present(left).split('.');
  const theirs = present(right).split('.');
  for (let i = 0; i < Math.max(ours.length, theirs.length); i++) {
    const a = Integer.parseInt(ours[i] ?? '0');
    const b = Integer.parseInt(theirs[i] ?? '0');
    if (a !== b) return a < b ? -1 : 1;
  }
  return 0;
}

export function searchKey(name: string): string {
  const joined = present(name).replace(/[ \t-\r]+/g, '-');
  return joined.replaceAll('&', 'and');
}

export function settings(query: string): string[] {
  const values = new Map<string, string>();
  for (const pair of present(query).split('&')) {
    const at = pair.indexOf('=');
    if (at > 0) values.set(pair.slice(0, at), pair.slice(at + 1));
  }
  return [...values].map(([key, value]) => `${key}: ${value}`);
}

export function commonestTags(tags: (string | null)[]): string[] {
  const counts = new Map<string, number>();
  for (const tag of present(tags)) if (tag !== null) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  const ranked = [...counts].sort(([a, ours], [b, theirs]) => theirs - ours || (a < b ? -1 : 1));
  return ranked.slice(0, 10).map(([tag]) => tag);
}
