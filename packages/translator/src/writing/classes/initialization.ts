// The statements that give fields their values, where those cannot stand at their declarations.
import { isHarmless } from '../../analysis/effects.js';
import { halvesOf, isOwnField } from '../../analysis/construction.js';
import { constructorCallOf } from '../../desugaring/leading-parameters.js';
import { constructorsOf, initializersOf } from '../../java/sources.js';
import type { ClassSymbol } from '../../java/symbols.js';
import type { FieldDeclaration, Member, MethodDeclaration, Statement } from '../../java/tree.js';
import { jdkTypeOf } from '../../jdk/types.js';
import { present } from '../../lookup.js';
import { valueAs } from '../expressions/conversions.js';
import { locating } from '../expressions/expressions.js';
import type { Scope } from '../scope.js';
import { block, withPrelude } from '../statements/statements.js';
import type { ClassContext } from './context.js';

/** Returns the class that a class extends in TypeScript. */
export function superclassOf({ superclass }: ClassSymbol, { plan: { sources } }: Scope): ClassSymbol | undefined {
  const symbol = superclass?.symbol;
  if (!symbol || !sources.isExternal(symbol)) return symbol;
  const mapped = jdkTypeOf(symbol);
  return mapped?.isExtensible && mapped.export ? symbol : undefined;
}

/** A field whose value is a literal or a new empty thing may have it at any time. */
function isInert(member: Member, { plan }: Scope): boolean {
  if (member.kind !== 'fieldDeclaration' || !member.value) return false;
  const { value } = member;
  const isEmptyObject = value.kind === 'new' && value.args.length === 0 && plan.sources.isExternal(value.method.owner);
  return isEmptyObject || value.kind === 'literal';
}

/** Returns whether the fields get their values in the constructor. */
export function initializesInConstructor(context: ClassContext): boolean {
  const { scope, declaration } = context;
  const { plan, owner } = scope;
  const initializers = context.needed(initializersOf(declaration, false));
  if (plan.constructions.of(owner).initializesInConstructor || initializers.some(({ kind }) => kind === 'initializer'))
    return true;
  if (superclassOf(owner, scope) || initializers.every((it) => plan.stubs.has(it) || isInert(it, scope))) return false;
  // Without a superclass, JavaScript sets the fields up before the constructor's first statement.
  const doesSomethingFirst = (constructor: MethodDeclaration): boolean => {
    const stores = (it: Statement): boolean =>
      it.kind === 'expression' &&
      it.expression.kind === 'assignment' &&
      isOwnField(it.expression.target) &&
      isHarmless(it.expression.value, plan);
    return (
      !halvesOf(constructor)[0].every(stores) ||
      !(constructorCallOf(constructor)?.args ?? []).every((it) => isHarmless(it, plan))
    );
  };
  const constructors = context.needed(constructorsOf(declaration)).filter((it) => !plan.stubs.has(it));
  return plan.loading.timingOf(owner) === 'atFirstUse' || constructors.some(doesSomethingFirst);
}

export function fieldValue(field: FieldDeclaration, scope: Scope): string {
  return locating(field, () => valueAs(present(field.value), scope.plan.shapes.ofVariable(field.symbol), scope));
}

/** Writes a block, or the assignment of a field's value to `place`. */
export function initializerStatement(
  member: Member,
  place: (field: FieldDeclaration) => string,
  context: ClassContext,
  scope: Scope,
): string {
  if (member.kind === 'method') return '';
  if (member.kind === 'initializer') {
    const comments = scope.comments.above(member);
    return (
      comments +
      context.attempt(member, () =>
        member.isStatic && scope.plan.stubs.has(member)
          ? ''
          : (context.stubOf(member) ?? block(present(member.body), scope)),
      )
    );
  }
  if (scope.plan.stubs.has(member)) return '';
  return context.attempt(member, () => withPrelude(scope, () => `${place(member)} = ${fieldValue(member, scope)};`));
}
