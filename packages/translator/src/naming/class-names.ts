import type { Facts } from '../analysis/plan.js';
import type { ClassSymbol } from '../java/symbols.js';
import { directSupertypes, nestOf } from '../java/types.js';
import { present } from '../lookup.js';
import { capitalized, firstFree, RESERVED_FOR_TYPES } from './identifiers.js';

function namesFor(symbol: ClassSymbol): string[] {
  const named = nestOf(symbol).filter(({ nesting }) => nesting !== 'anonymous');
  if (symbol.nesting === 'anonymous')
    return [named[0].simpleName + present(directSupertypes(symbol).at(-1)).symbol.simpleName];
  const { simpleName } = symbol;
  if (symbol.outer) return [simpleName, named[1].simpleName + capitalized(simpleName)];
  const packageName = symbol.name.split('.').at(-2);
  return [simpleName, packageName ? capitalized(packageName) + simpleName : `${simpleName}Class`];
}

/** Gives each class a name that no other has, since nested ones come to stand beside the rest. */
export function nameClasses({ needs, request }: Facts): Map<ClassSymbol, string> {
  const all = needs.classes.map(({ symbol }) => symbol);
  const byPrecedence = [
    ...request.exported,
    ...all.filter(({ outer }) => !outer),
    ...all.filter(({ simpleName }) => simpleName),
    ...all,
  ];
  const names = new Map<ClassSymbol, string>();
  const taken = new Set(RESERVED_FOR_TYPES);
  for (const symbol of new Set(byPrecedence)) {
    const name = firstFree(namesFor(symbol), (it) => taken.has(it));
    names.set(symbol, name);
    taken.add(name);
  }
  return names;
}
