import { enumConstantsOf } from '../../java/sources.js';
import { present } from '../../lookup.js';
import { staticField } from '../expressions/fields.js';
import { quoted } from '../expressions/literals.js';
import type { ClassContext } from './context.js';

/** Java's message names the enum as its source does. */
function canonicalName({ declaration: { symbol } }: ClassContext): string {
  return quoted(symbol.nesting === 'local' ? 'null' : symbol.name.replaceAll('$', '.'));
}

function impliedMethods(context: ClassContext): string[] {
  const { declaration, scope } = context;
  const { names } = scope.plan;
  const type = scope.classType(declaration.symbol);
  const nameOf = (name: string): string =>
    names.ofMethod(present(declaration.impliedMethods.find((it) => it.name === name)));
  const constants = enumConstantsOf(declaration).map(({ symbol }) => staticField(symbol, scope));
  const lookup = `${scope.library('translated.enumConstant')}(${canonicalName(context)}, ${scope.classValue(declaration.symbol)}.${nameOf('values')}(), name)`;
  return [
    `${nameOf('values')}(): ${type}[] {\nreturn [${constants.join(', ')}];\n}`,
    `${nameOf('valueOf')}(name: string): ${type} {\nreturn ${lookup};\n}`,
  ];
}

export function enumMethods(context: ClassContext): string[] {
  return impliedMethods(context).map((method) => `static ${method}`);
}

/** Writes an enum that has only constants: a union of their names, and if `hasObject`, an object that holds them. */
export function stringEnum(context: ClassContext, hasObject: boolean): string[] {
  const { declaration, scope } = context;
  const name = scope.classType(declaration.symbol);
  const constants = enumConstantsOf(declaration);
  const members = constants.map((it) => {
    const above = scope.comments.above(it);
    return context.withLooseComments(it, `${above}| ${quoted(it.symbol.name)}`);
  });
  const union = `type ${name} =\n${members.length > 0 ? members.join('\n') : 'never'}\n;`;
  if (!hasObject) return [union];
  const properties = constants.map(({ symbol }) => `${scope.plan.names.ofField(symbol)}: ${quoted(symbol.name)}`);
  return [union, `const ${name} = {\n${[...properties, ...impliedMethods(context)].join(',\n')}\n} as const;`];
}
