import { isPure } from '../../analysis/effects.js';
import { isPath } from '../../analysis/variables.js';
import { symbolTitle } from '../../java/sources.js';
import type { VariableSymbol } from '../../java/symbols.js';
import type { Expression, FieldAccess } from '../../java/tree.js';
import { has, primitiveOf } from '../../java/types.js';
import { holderOf } from '../../jdk/mirrored.js';
import { present } from '../../lookup.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { dereferenced } from './conversions.js';
import { expression } from './expressions.js';
import { constantText, quoted } from './literals.js';

function jdkField(symbol: VariableSymbol, scope: Scope): string {
  const owner = present(symbol.owner);
  if (owner.name === 'java.lang.Boolean' && primitiveOf(symbol.type)) return String(symbol.name === 'TRUE');
  // BigDecimal's ROUND_UP and its kin are ints in Java, and names in our package.
  const isMirrored = has(symbol, 'static') && !(owner.name === 'java.math.BigDecimal' && symbol.constant !== undefined);
  const holder = isMirrored ? holderOf(symbol, owner) : undefined;
  if (holder) return `${scope.library(holder)}.${symbol.name}`;
  if (symbol.constant !== undefined) return constantText(symbol.constant, primitiveOf(symbol.type));
  return refuse(`it uses ${symbolTitle(symbol)}, which has no mapping`);
}

export function staticField(symbol: VariableSymbol, scope: Scope, isStored = false): string {
  const { sources, shapes, names, loading } = scope.plan;
  const owner = present(symbol.owner);
  if (sources.isExternal(owner)) return jdkField(symbol, scope);
  if (symbol.isEnumConstant && shapes.isStringEnum(owner)) return quoted(symbol.name);
  // A final field has no setter, and is assigned only by its class's initialiser.
  const isStorage = isStored && has(symbol, 'final') && loading.timingOf(owner) !== 'onLoad';
  return `${scope.classValue(owner)}.${isStorage ? names.ofStorage(symbol) : names.ofField(symbol)}`;
}

/** Java evaluates the `x` of `x.staticMember`, and then ignores it. */
export function afterIgnored(target: Expression | undefined, write: () => string, scope: Scope): string {
  return target && !isPure(target, scope.plan) && !isPath(target)
    ? `(void ${expression(target, scope)}, ${write()})`
    : write();
}

/** Writes a field as a place, apart from the target that a static one ignores. */
export function fieldPlace({ symbol, target }: FieldAccess, scope: Scope, isStored = false): string {
  if (has(symbol, 'static')) return staticField(symbol, scope, isStored);
  if (scope.plan.sources.isExternal(present(symbol.owner))) return jdkField(symbol, scope);
  const standIn = target?.kind === 'this' ? scope.aliases.get(symbol) : undefined;
  return standIn ?? `${dereferenced(present(target), scope)}.${scope.plan.names.ofField(symbol)}`;
}
