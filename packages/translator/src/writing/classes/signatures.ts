import type { Plan } from '../../analysis/plan.js';
import type { Signature } from '../../analysis/shapes/shape-table.js';
import { constructorsOf, isConstantBody, type Sources } from '../../java/sources.js';
import type { MethodSymbol } from '../../java/symbols.js';
import type { MethodDeclaration } from '../../java/tree.js';
import { has, isConstructor, lineageOf, simpleTypeName } from '../../java/types.js';
import { present } from '../../lookup.js';
import { valueAs } from '../expressions/conversions.js';
import type { Scope } from '../scope.js';
import { parameterNamesOf, typedArrayOf, typeParametersText, typeText } from '../types.js';

export function words(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}

/** Returns whether a varargs method takes separate arguments as well as an array, which is worth it for an asked one. */
export function takesRest(method: MethodSymbol, { sources, request, names, needs }: Plan): boolean {
  const declaration = sources.methodOf(method);
  if (!method.isVarargs || !declaration?.body || !request.members.includes(declaration)) return false;
  const element = method.parameterTypes.at(-1);
  const isOfArrays =
    element?.kind === 'array' && (element.element.kind === 'array' || simpleTypeName(element) === 'char[]');
  if (isOfArrays || method.owner.form === 'interface') return false;
  if (isConstructor(method))
    return (
      constructorsOf(sources.declarationOf(method.owner)).filter((it) => needs.members.has(it)).length === 1 &&
      !method.asWritten
    );
  return (
    method.overrides.length === 0 &&
    sources.overridersOf(method).length === 0 &&
    !names.dispatcherOf(method) &&
    !(has(method, 'static') && hasRelatives(method, sources))
  );
}

/** A static method of the same name above or below must keep a signature that fits this one. */
function hasRelatives({ owner }: MethodSymbol, sources: Sources): boolean {
  return sources.descendantsOf(owner).size > 1 || lineageOf(owner).filter((it) => sources.has(it)).length > 1;
}

export function parameterTexts(method: MethodSymbol, { parameters }: Signature, scope: Scope): string[] {
  const names = parameterNamesOf(method, scope);
  return parameters.map((shape, at) => `${names[at]}: ${typeText(shape, scope)}`);
}

/** Returns a method's own parameters, with their default values, and the statement with which its body must begin. */
export function ownParameters(method: MethodSymbol, scope: Scope): { list: string; opening: string } {
  const { shapes, sources, variables, stubs } = scope.plan;
  const signature = shapes.signatureOf(method);
  const texts = parameterTexts(method, signature, scope);
  const declaration = sources.methodOf(method);
  const values = declaration?.defaults?.values ?? [];
  values.forEach((value, at) => {
    const position = texts.length - values.length + at;
    const isStub = stubs.has(present(declaration));
    texts[position] = isStub
      ? texts[position].replace(':', '?:')
      : `${texts[position]} = ${valueAs(value, signature.parameters[position], scope)}`;
  });
  if (!takesRest(method, scope.plan)) return { list: texts.join(', '), opening: '' };

  const array = present(signature.parameters.at(-1));
  const args = scope.newName('args');
  const rest = `...${args}: (${typeText(array.parts[0], scope)})[] | [${typeText(array, scope)}]`;
  const keyword = variables.isAssigned(present(declaration?.parameters.at(-1))) ? 'let' : 'const';
  const typed = typedArrayOf(array);
  const gathered = `${scope.library('translated.varargs')}${typed ? `(${args}, ${typed})` : `<${typeText(array.parts[0], scope)}>(${args})`}`;
  return { list: [...texts.slice(0, -1), rest].join(', '), opening: `${keyword} ${texts.at(-1)} = ${gathered};\n` };
}

/** Writes `name<T>(parameters): result`. */
export function methodHead(
  method: MethodSymbol,
  name: string,
  signature: Signature,
  scope: Scope,
  parameters?: string,
): string {
  const typeParameters = typeParametersText(method.typeParameters, scope);
  return `${name}${typeParameters}(${parameters ?? parameterTexts(method, signature, scope).join(', ')}): ${typeText(signature.result, scope)}`;
}

/** Returns the signature that a method has as a member of the class that is being written. */
export function signatureHere(method: MethodSymbol, { plan: { shapes }, owner }: Scope): Signature {
  return has(method, 'static') || method.owner === owner
    ? shapes.signatureOf(method)
    : shapes.signatureIn(shapes.ofThis(owner), method);
}

/** All the signatures of a constructor must have one visibility, so it is the widest. */
export function constructorVisibility(
  constructors: MethodDeclaration[],
  { plan: { visibility }, owner }: Scope,
): string {
  const all = constructors.map(({ symbol }) => visibility.of(symbol));
  // The body of an enum constant makes itself.
  if (isConstantBody(owner) || all.includes('')) return '';
  return all.includes('protected') ? 'protected' : 'private';
}
