import * as build from '../java/build.js';
import { constructorsOf, enumConstantsOf, type Sources } from '../java/sources.js';
import type { ClassDeclaration } from '../java/tree.js';
import { INT, STRING } from '../java/types.js';
import { addLeadingArguments, addLeadingParameters, constructorCallOf } from './leading-parameters.js';

function spellOut(declaration: ClassDeclaration): void {
  const text = build.jdkType(STRING, declaration.symbol);
  const constants = enumConstantsOf(declaration);
  constants.forEach(({ symbol, value }, ordinal) => {
    if (value?.kind !== 'new') return;
    addLeadingArguments(value, [build.literal(symbol.name, text), build.literal(ordinal, INT)]);
  });

  const bodies = constants.flatMap(({ value }) => (value?.kind === 'new' ? (value.body ?? []) : []));
  for (const constructor of [declaration, ...bodies].flatMap(constructorsOf)) {
    const parameters = [build.variable('constant', text), build.variable('ordinal', INT)];
    addLeadingParameters(constructor, parameters);
    const next = constructorCallOf(constructor);
    if (next) addLeadingArguments(next, parameters.map(build.local));
  }
}

/** Hands each enum constant its name and its ordinal, through the constructors. */
export function spellOutEnums(sources: Sources): void {
  for (const declaration of sources.classes) {
    const { form, nesting } = declaration.symbol;
    if (form === 'enum' && nesting !== 'anonymous') spellOut(declaration);
  }
}
