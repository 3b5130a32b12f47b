import { IllegalArgumentException } from '@java-numerics/java-lang';
import { format } from '@java-numerics/java-text';
import { required } from './required.js';

export class Title {
  constructor(
    readonly name: string | null,
    readonly loans: number,
  ) {}
}

function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

export function isIsbn10(text: string): boolean {
  const digits = required(text).replaceAll('-', '');
  if (digits.length !== 10) return false;
  let sum = 0;
  for (let i = 0; i < 10; i++) {
    const c = digits[i];
    if (c >= '0' && c <= '9') sum += (10 - i) * Number(c);
    else if (c === 'X' && i === 9) sum += 10;
    else return false;
  }
  return sum % 11 === 0;
}

export function csvField(text: string): string {
  return /[,"\n]/.test(required(text)) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function authorCount(authors: string): number {
  const parts = required(authors).split(';');
  while (authors !== '' && parts.at(-1) === '') parts.pop();
  return parts.length;
}

export function displayName(name: string | null): string {
  return javaTrim(name ?? '') || 'Anonymous';
}

export function spineLabel(title: string): string {
  return required(title).length <= 40 ? title : `${title.slice(0, 37)}...`;
}

export function cardNumber(branch: number, serial: number): string {
  return format('%02d-%06d', branch, serial);
}

export function ordinal(edition: number): string {
  if (edition < 1) throw new IllegalArgumentException('no such edition');
  if (edition % 100 >= 11 && edition % 100 <= 13) return `${edition}th`;
  return `${edition}${['th', 'st', 'nd', 'rd'][edition % 10] ?? 'th'}`;
}

export function distinctYears(years: number[]): number[] {
  return [...new Set(required(years).map(required))].sort((a, b) => a - b);
}

export function tagSummary(tags: string[]): string {
  const counts = new Map<string, number>();
  for (const tag of required(tags)) counts.set(required(tag), (counts.get(tag) ?? 0) + 1);
  const names = [...counts.keys()].sort();
  return `{${names.map((tag) => `${tag}=${counts.get(tag)}`).join(', ')}}`;
}

export function mostBorrowed(titles: Title[]): (string | null)[] {
  const ranked = required(titles).map(required);
  ranked.sort((a, b) => b.loans - a.loans);
  return ranked.slice(0, 10).map((each) => each.name);
}

export function ranks(scores: Int32Array): Int32Array {
  return required(scores).map((score) => 1 + scores.filter((other) => other > score).length);
}

export function loanDays(overrides: Map<string, number | null>, category: string | null): number {
  return required(overrides).get(category ?? 'general') ?? 21;
}
