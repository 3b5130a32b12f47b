// Overloads that look alike at run time, spread over a class and its subclass.
import { sample, several, sometimes } from '../choices.js';
import { exactArgumentsFor, receiverOf } from '../expressions/values.js';
import { method, typeDeclaration } from '../members.js';
import { printableType, type Scope } from '../scope.js';
import { cast, primary } from '../syntax.js';
import { BOX_OF, PLAIN_TYPES, type Type, unboxed, wideningTo } from '../types.js';

const LOOK_ALIKES: readonly Type[] = [
  ...['int', 'int', 'long', 'double', 'double', 'float', 'char', 'short', 'byte'],
  ...['String', 'Object', 'Integer', 'Long', 'Double', 'Character'],
];

/** Returns the type of an argument that the parameter takes, though javac may find a closer overload for it. */
function argumentType(scope: Scope, parameter: Type): Type {
  if (parameter === 'Object') return printableType(scope);
  if (scope.random.chance(0.6)) return parameter;
  return scope.random.pick([...wideningTo(parameter), BOX_OF[parameter] ?? unboxed(parameter) ?? parameter]);
}

function varargsMethod(modifiers: string, name: string, item: Type): string {
  return `${modifiers} String ${name}(${item}... items) { return "${item}..." + Arrays.toString(items); }`.trim();
}

export function overloads(scope: Scope): string[] {
  const { random, names, world } = scope;
  const [parent, child] = [names.type('Printer'), names.type('Subprinter')];
  const name = names.method();
  const modifiers = random.chance(0.35) ? 'static' : '';
  const pool = [...new Set(sample(random, [...LOOK_ALIKES, parent, child, parent, child]))];
  const inParent = pool.slice(0, random.between(2, 3));
  const inChild = [...pool.slice(3, random.between(4, 5)), ...sometimes(random, 0.6, () => inParent[0])];
  const varargs = sometimes(random, 0.5, () => random.pick(['int', 'long', 'double', 'String', 'Object']));
  // With a second parameter in common, the overloads still differ in one place only, so no call is ambiguous.
  const extra = varargs.length > 0 ? [] : sometimes(random, 0.3, () => random.pick(PLAIN_TYPES));

  const overload = (type: Type): string => {
    if (type !== parent && type !== child)
      return method({ ...scope, depth: 1, nesting: 0 }, modifiers, {
        name,
        parameters: [type, ...extra],
        result: 'String',
      });
    const rest = extra.map((other) => `, ${other} other`).join('');
    return `${modifiers} String ${name}(${type} value${rest}) { return "${names.plain(`${type}#`)}"; }`.trim();
  };
  const declarations = [
    typeDeclaration(`class ${parent}`, [
      ...inParent.map(overload),
      ...varargs.map((item) => varargsMethod(modifiers, name, item)),
    ]),
    typeDeclaration(`class ${child} extends ${parent}`, inChild.map(overload)),
  ];

  const newChild = primary(`new ${child}()`);
  world.types.set(parent, {
    create: () => random.pick([primary(`new ${parent}()`), cast(parent, newChild)]),
    isPrintable: false,
  });
  world.types.set(child, { create: () => newChild, isPrintable: false, parent });
  const addCall = (receiver: Type, types: (user: Scope) => Type[]): void => {
    const target = (user: Scope): string => (modifiers === 'static' ? receiver : receiverOf(user, receiver));
    world.producers.push({
      type: 'String',
      write: (user) => primary(`${target(user)}.${name}(${exactArgumentsFor(user, types(user))})`),
    });
  };
  for (const type of inParent) addCall(random.pick([parent, child]), (user) => [argumentType(user, type), ...extra]);
  for (const type of inChild) addCall(child, (user) => [argumentType(user, type), ...extra]);
  for (const item of varargs) addCall(child, (user) => several(random, 0, 3, () => argumentType(user, item)));
  return declarations;
}
