// Finds a currency's facts, regions and symbols in the generated tables.
import type { int } from '@java-numerics/java-lang';
import { readGroups } from '../locale/fallback.js';
import { CURRENCIES, REGIONAL_CURRENCIES, SYMBOL_SETS, SYMBOL_USERS } from '../tables/currencies.js';

/** What ISO 4217 says of a currency. */
export interface Facts {
  readonly numericCode: int;
  readonly fractionDigits: int;
}

const CODE_LENGTH = 3;

let factsByCode: Map<string, Facts> | undefined;
let codesByRegion: Map<string, string> | undefined;
let setIndexesByTag: Map<string, string> | undefined;
const symbolSets: Map<string, string>[] = [];

function readFacts(word: string): [code: string, Facts] {
  const [code, numericCode, fractionDigits = 2] = word.split(':');
  return [code, { numericCode: Number(numericCode), fractionDigits: Number(fractionDigits) }];
}

/** Returns nothing for a code that Java does not know. */
export function factsOf(code: string): Facts | undefined {
  factsByCode ??= new Map(CURRENCIES.split(' ').map(readFacts));
  return factsByCode.get(code);
}

function readRegions(line: string): [region: string, code: string][] {
  const [code, ...listed] = line.split(' ');
  const regions = listed.length > 0 ? listed : [code.slice(0, 2)];
  return regions.map((region) => [region, code]);
}

/** Returns the code of the region's currency, if it has one. */
export function currencyCodeOf(region: string): string | undefined {
  codesByRegion ??= new Map(REGIONAL_CURRENCIES.split('|').flatMap(readRegions));
  return codesByRegion.get(region);
}

function readSymbolSet(line: string): Map<string, string> {
  return new Map(line.split('|').map((pair) => [pair.slice(0, CODE_LENGTH), pair.slice(CODE_LENGTH)]));
}

/** Returns the symbols in which a tag differs from those that it falls back to. An empty one is the code itself. */
function symbolSetOf(tag: string): Map<string, string> | undefined {
  setIndexesByTag ??= readGroups(SYMBOL_USERS);
  if (!setIndexesByTag.has(tag)) return undefined;
  const index = Number(setIndexesByTag.get(tag));
  return (symbolSets[index] ??= readSymbolSet(SYMBOL_SETS[index]));
}

/** Returns the symbol from the first of the tags that has one, or else the code. */
export function symbolOf(code: string, tags: string[]): string {
  for (const tag of tags) {
    const symbol = symbolSetOf(tag)?.get(code);
    if (symbol !== undefined) return symbol || code;
  }
  return code;
}
