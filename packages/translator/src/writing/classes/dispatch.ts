// Overloads that share a name in the output are told apart by the number and the kinds of their arguments.
import type { Shape } from '../../analysis/shapes/shape.js';
import type { ClassSymbol, MethodSymbol } from '../../java/symbols.js';
import { ancestryOf, has, partsOf } from '../../java/types.js';
import { present } from '../../lookup.js';
import type { Dispatcher } from '../../naming/method-names.js';
import { tellingPosition } from '../../naming/runtime-kinds.js';
import type { Scope } from '../scope.js';
import { argumentTest } from '../type-tests.js';
import { typeText } from '../types.js';
import type { ClassContext } from './context.js';
import { methodHead, signatureHere, words } from './signatures.js';

/** Returns the tests that tell the arguments of one overload from those of the others. */
export function testsAgainst(overload: MethodSymbol, others: MethodSymbol[], args: string, scope: Scope): string[] {
  const parametersOf = (method: MethodSymbol): Shape[] => scope.plan.shapes.signatureOf(method).parameters;
  const own = parametersOf(overload);
  const rivals = others.map(parametersOf).filter(({ length }) => length === own.length);
  const positions = new Set(rivals.map((rival) => present(tellingPosition(own, rival, scope.plan))));
  return [
    ...(rivals.length < others.length ? [`${args}.length === ${own.length}`] : []),
    ...[...positions].sort().map((at) => argumentTest(`${args}[${at}]`, own[at], scope)),
  ];
}

/** Returns the overloads that the class sees, each as its nearest declaration. */
function visibleIn({ overloads }: Dispatcher, owner: ClassSymbol | undefined): MethodSymbol[] {
  const isVisible = (method: MethodSymbol): boolean => owner !== undefined && ancestryOf(owner).has(method.owner);
  return overloads.flatMap((overrides) => overrides.filter(isVisible).slice(-1));
}

function callOf(overload: MethodSymbol, scope: Scope): string {
  const args = signatureHere(overload, scope).parameters.map((shape, at) => {
    const isGeneric = partsOf(overload.parameterTypes[at]).some(
      (part) => part.kind === 'variable' && overload.typeParameters.includes(part),
    );
    return `args[${at}] as ${isGeneric ? 'never' : typeText(shape, scope)}`;
  });
  const receiver = has(overload, 'static') ? scope.classValue(scope.owner) : 'this';
  return `return ${receiver}.${scope.plan.names.ofMethod(overload)}(${args.join(', ')});`;
}

/** Writes the method that has Java's name, unless the superclass's already knows all these overloads. */
export function dispatcher(family: Dispatcher, context: ClassContext): string {
  const { scope } = context;
  const { owner } = scope;
  const overloads = visibleIn(family, owner);
  const isKnown = overloads.length === visibleIn(family, owner.superclass?.symbol).length;
  if (isKnown || scope.plan.interfaces.formOf(owner) === 'interface') return '';
  const modifier = has(overloads[0], 'static') && 'static';
  const signatures = overloads.map((it) => {
    const own = context.scopeFor();
    return `${words(modifier, methodHead(it, family.name, signatureHere(it, own), own))};`;
  });
  // It is the topmost declarations that are known to differ, since an override may also take null.
  const topmost = overloads.map((it) => present(family.overloads.find((overrides) => overrides.includes(it)))[0]);
  const branches = overloads.map((it, at) => {
    const tests = testsAgainst(topmost[at], topmost.slice(at + 1), 'args', scope);
    return tests.length > 0 ? `if (${tests.join(' && ')}) ${callOf(it, scope)}` : callOf(it, scope);
  });
  return `${signatures.join('\n')}\n${words(modifier, family.name)}(...args: unknown[]): unknown {\n${branches.join('\n')}\n}`;
}
