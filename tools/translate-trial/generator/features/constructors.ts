// Two classes with several constructors, where the order of initialisation shows.
import { sample, sometimes } from '../choices.js';
import { assignableTo, exactArgumentsFor } from '../expressions/values.js';
import {
  fieldDeclaration,
  fieldOn,
  loggedEntry,
  parameterList,
  parametersOf,
  randomField,
  toStringMethod,
  typeDeclaration,
} from '../members.js';
import { type Scope, type Variable, withVariables } from '../scope.js';
import { declaration, simpleStatement } from '../statements/blocks.js';
import { braced, type Expression, primary } from '../syntax.js';
import { PLAIN_TYPES, type Type } from '../types.js';

type ParameterTypes = readonly Type[];

const PARAMETER_LISTS: readonly ParameterTypes[] = [
  ...[[], ['int'], ['long'], ['double'], ['float'], ['char'], ['String'], ['Object'], ['Integer'], ['boolean']],
  ...[['int', 'int'], ['int', 'double'], ['String', 'int'], ['int[]']],
];

interface Constructed {
  readonly name: Type;
  readonly fields: readonly Variable[];
  readonly constructors: readonly ParameterTypes[];
}

/** Returns the statements up to `this(…)` or `super(…)`, which cannot see the fields. */
function prologue(outer: Scope, keyword: string, target: ParameterTypes): string[] {
  const { random } = outer;
  const locals = sometimes(random, 0.3, () => declaration(outer, random.pick(PLAIN_TYPES)));
  const scope = withVariables(outer, ...locals.map(({ variable }) => variable));
  return [
    ...locals.map(({ text }) => text),
    ...sometimes(random, 0.25, () => simpleStatement(scope)),
    `${keyword}(${exactArgumentsFor({ ...scope, depth: 1 }, target)});`,
  ];
}

/** A constructor hands on only to an earlier one. `ending` is for those that do not. */
function constructorsOf(outer: Scope, own: Constructed, parent: Constructed | undefined, ending: string[]): string[] {
  const { random, names } = outer;
  return own.constructors.map((types, position) => {
    const parameters = parametersOf(outer, types);
    const scope = withVariables(outer, ...parameters);
    const handsOn = position > 0 && random.chance(0.4);
    const superCall = (): string[] => (parent ? prologue(scope, 'super', random.pick(parent.constructors)) : []);
    const body = [
      ...(handsOn ? prologue(scope, 'this', random.pick(own.constructors.slice(0, position))) : superCall()),
      loggedEntry(scope, names.plain(`${own.name}#`), [...parameters, ...own.fields]),
      ...sometimes(random, 0.5, () => {
        const field = random.pick(own.fields);
        return `this.${field.name} = ${assignableTo(withVariables(scope, ...own.fields), field.type)};`;
      }),
      ...(handsOn ? [] : ending),
    ];
    return `${own.name}(${parameterList(parameters)}) ${braced(body)}`;
  });
}

function fieldsAndInitialisers(outer: Scope, fields: readonly Variable[]): string[] {
  return fields.flatMap((field, position) => [
    fieldDeclaration(withVariables(outer, ...fields.slice(0, position)), '', field),
    ...sometimes(outer.random, 0.35, () =>
      braced([simpleStatement(withVariables(outer, ...fields.slice(0, position + 1)))]),
    ),
  ]);
}

export function constructors(scope: Scope): string[] {
  const { random, names, world } = scope;
  const constructed = (stem: string, fieldCount: number): Constructed => ({
    name: names.type(stem),
    fields: random.list(fieldCount, () => randomField(scope)),
    constructors: sample(random, PARAMETER_LISTS, random.between(random.chance(0.8) ? 2 : 1, 3)),
  });
  const [parent, child] = [constructed('Parent', 1), constructed('Child', 2)];
  const hook = names.method();
  const allFields = [...parent.fields, ...child.fields];
  const stored = random.pick(child.fields);
  const override = [
    loggedEntry(scope, hook, allFields),
    `${stored.name} = ${assignableTo(withVariables(scope, ...allFields), stored.type)};`,
  ];
  const declarations = [
    typeDeclaration(`class ${parent.name}`, [
      ...fieldsAndInitialisers(scope, parent.fields),
      ...constructorsOf(
        scope,
        parent,
        undefined,
        sometimes(random, 0.7, () => `${hook}();`),
      ),
      `void ${hook}() {}`,
      toStringMethod(parent.name, parent.fields),
    ]),
    typeDeclaration(`class ${child.name} extends ${parent.name}`, [
      ...fieldsAndInitialisers(withVariables(scope, ...parent.fields), child.fields),
      ...constructorsOf(scope, child, parent, []),
      `@Override void ${hook}() ${braced(override)}`,
      toStringMethod(child.name, allFields),
    ]),
  ];
  for (const own of [parent, child]) {
    const create = (user: Scope): Expression =>
      primary(`new ${own.name}(${exactArgumentsFor(user, random.pick(own.constructors))})`);
    world.types.set(own.name, { create, isPrintable: true, parent: own === child ? parent.name : undefined });
    world.producers.push({ type: own.name, write: create });
    world.places.push(fieldOn(own.name, own.fields[0]));
  }
  return declarations;
}
