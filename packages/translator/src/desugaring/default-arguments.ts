// Java spells a default value as an overload that calls a longer one. TypeScript has optional parameters for that.
import { isWritten } from '../java/build.js';
import { commentsIn } from '../java/comments.js';
import { membersOf, methodsOf, type Sources } from '../java/sources.js';
import type { MethodSymbol } from '../java/symbols.js';
import type { ClassDeclaration, Expression, Invocation, MethodDeclaration } from '../java/tree.js';
import { ancestryOf, fullTypeName, isConstructor } from '../java/types.js';
import { nodesIn } from '../java/walk.js';
import { groupedBy } from '../lookup.js';

/** Returns the call that is all of a method's body. */
function forwardingOf({ body, symbol }: MethodDeclaration): Invocation | undefined {
  const [only, ...others] = body?.statements ?? [];
  if (!only || others.length > 0) return undefined;
  if (only.kind === 'constructorCall') return only;
  const value = only.kind === 'return' ? only.value : only.kind === 'expression' ? only.expression : undefined;
  if (value?.kind !== 'call' || value.type.kind !== symbol.returnType.kind) return undefined;
  return (value.target?.kind ?? 'this') === 'this' && !value.isSuper ? value : undefined;
}

function isFixedValue(value: Expression): boolean {
  return value.kind === 'literal' || (value.kind === 'field' && !value.target && value.symbol.constant !== undefined);
}

function headerOf({ modifiers, returnType, parameterTypes }: MethodSymbol, arity: number): string {
  const typeNames = [returnType, ...parameterTypes.slice(0, arity)].map(fullTypeName);
  return [...modifiers, ...typeNames].join(' ');
}

/** Returns the values that `shorter` adds to its own arguments, if calling `longer` with them is all that it does. */
function defaultsOf(shorter: MethodDeclaration, longer: MethodDeclaration): Expression[] | undefined {
  const forwarding = forwardingOf(shorter);
  const arity = shorter.parameters.length;
  if (forwarding?.method !== longer.symbol || arity >= longer.parameters.length) return undefined;
  const handsOn = shorter.parameters.every((symbol, at) => {
    const argument = forwarding.args[at];
    return argument.kind === 'local' && argument.symbol === symbol;
  });
  const added = forwarding.args.slice(arity);
  const isAlike = headerOf(shorter.symbol, arity) === headerOf(longer.symbol, arity);
  return handsOn && isAlike && added.every(isFixedValue) ? added : undefined;
}

/** Returns whether another class of the hierarchy has a method of that name, which could override or be overridden. */
function isShared({ owner, name, overrides }: MethodSymbol, sources: Sources): boolean {
  const relatives = [...sources.descendantsOf(owner)].flatMap((it) => [...ancestryOf(it)]);
  const declares = (declaration: ClassDeclaration): boolean =>
    methodsOf(declaration).some((it) => it.symbol.name === name);
  return (
    overrides.length > 0 ||
    relatives.some((it) => it !== owner && sources.has(it) && declares(sources.declarationOf(it)))
  );
}

/** A method with comments keeps its place, so that they are not lost. */
function hasComments(method: MethodDeclaration, declaration: ClassDeclaration, sources: Sources): boolean {
  const earlier = declaration.members.filter((it) => isWritten(it) && it.end <= method.start);
  const from = earlier.at(-1)?.end ?? declaration.start;
  return commentsIn(sources.fileOf(declaration.symbol)).some(({ start }) => start >= from && start < method.end);
}

/** Returns the overload that is removed, with the one that now stands for it. */
function fold(
  pair: MethodDeclaration[],
  declaration: ClassDeclaration,
  sources: Sources,
): [MethodSymbol, MethodSymbol][] {
  const [shorter, longer] = pair.sort((a, b) => a.parameters.length - b.parameters.length);
  const isPlain = pair.every(({ symbol }) => !symbol.isVarargs && symbol.typeParameters.length === 0);
  const values = pair.length === 2 && isPlain && longer.body ? defaultsOf(shorter, longer) : undefined;
  if (!values || hasComments(shorter, declaration, sources)) return [];
  if (!isConstructor(longer.symbol) && pair.some(({ symbol }) => isShared(symbol, sources))) return [];
  longer.defaults = { values, overloads: [shorter.symbol] };
  declaration.members = declaration.members.filter((member) => member !== shorter);
  return [[shorter.symbol, longer.symbol]];
}

export function foldDefaultArguments(sources: Sources): void {
  const successors = new Map(
    sources.classes
      .filter(({ symbol }) => symbol.form !== 'interface')
      .flatMap((declaration) =>
        [...groupedBy(methodsOf(declaration), ({ symbol }) => symbol.name).values()].flatMap((overloads) =>
          fold(overloads, declaration, sources),
        ),
      ),
  );
  if (successors.size === 0) return;
  for (const node of sources.classes.flatMap(membersOf).flatMap((member) => nodesIn(member))) {
    if ('method' in node) node.method = successors.get(node.method) ?? node.method;
  }
}
