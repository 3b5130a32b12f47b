// The tables of currencies.
import type { Survey } from './survey.js';
import { constant, groups } from './table-file.js';

function regionalCurrencies(regions: Map<string, string>): string {
  return groups(regions)
    .sort()
    .map((line) => line.split(' '))
    .filter(([code]) => code !== 'null')
    .map(([code, ...users]) => (String(users) === code.slice(0, 2) ? code : [code, ...users].join(' ')))
    .join('|');
}

export function currencyTables({ listed, unlisted, currencies, regions, symbols, ancestors }: Survey): string[] {
  const codes = [...currencies.keys()];
  const sets: string[] = [];
  const users = new Map<string, string>();
  // What the package's lookup gives for each locale so far: the nearest set that has the code wins.
  const changes = new Map<string, Map<string, string>>();
  for (const key of ['', ...listed, ...unlisted]) {
    const inherited = ancestors(key).flatMap((tag) => changes.get(tag) ?? []);
    const own = codes
      .map((code, at): [string, string] => [code, symbols.get(key)?.[at] ?? code])
      .filter(([code, symbol]) => symbol !== (inherited.find((it) => it.has(code))?.get(code) ?? code));
    if (own.length === 0) continue;
    changes.set(key, new Map(own));
    const set = own.map(([code, symbol]) => (symbol === code ? code : code + symbol)).join('|');
    users.set(key, String(sets.includes(set) ? sets.indexOf(set) : sets.push(set) - 1));
  }
  const facts = [...currencies].map(
    ([code, [digits, number]]) => `${code}:${number}${digits === '2' ? '' : `:${digits}`}`,
  );
  return [
    constant('CURRENCIES', 'Each as `code:number:fraction digits`, where 2 digits go without saying.', facts.join(' ')),
    constant(
      'REGIONAL_CURRENCIES',
      'Each code, and then its regions, unless the code starts with the only one.',
      regionalCurrencies(regions),
    ),
    constant(
      'REGIONS_WITHOUT_CURRENCY',
      'Regions that Java knows, and has no currency for.',
      [...regions.keys()].filter((it) => regions.get(it) === 'null'),
    ),
    constant('SYMBOL_SETS', 'Codes, each followed by its symbol.', sets),
    constant(
      'SYMBOL_USERS',
      'The index of a set, and the locales that have it. The root has the empty tag.',
      groups(users),
    ),
  ];
}
