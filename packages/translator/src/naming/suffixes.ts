import type { MethodSymbol } from '../java/symbols.js';
import { simpleTypeName } from '../java/types.js';
import { capitalized } from './identifiers.js';

function wordsOf(method: MethodSymbol): string[] {
  return (method.asWritten ?? method).parameterTypes.map((type) =>
    capitalized(simpleTypeName(type).replaceAll('[]', 'Array')),
  );
}

/** Returns the suffix that tells an overload from its siblings, such as the `Int` of `absInt` and of `maxInt`. */
export function suffixOf(method: MethodSymbol, siblings: MethodSymbol[]): string {
  const words = wordsOf(method);
  const short = (all: string[]): string => [...new Set(all)].join('');
  const isEnough =
    new Set(words).size === 1 && siblings.every((it) => it === method || short(wordsOf(it)) !== short(words));
  return (isEnough ? short(words) : words.join('')) || 'NoArguments';
}
