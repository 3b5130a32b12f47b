// A generic class and generic methods, used with boxes, strings and a class of the program's own.
import { sample, sometimes } from '../choices.js';
import { exactArgumentsFor, receiverOf, valueOf } from '../expressions/values.js';
import { callOn, method, toStringMethod, typeDeclaration } from '../members.js';
import { type Scope, withVariables } from '../scope.js';
import { cast, type Expression, primary } from '../syntax.js';
import { BOXES, type Type } from '../types.js';
import { lambda } from './functions.js';

function comparableClass(scope: Scope, name: Type): string {
  const rank = { name: scope.names.field(), type: 'int', isField: true };
  const ranks = withVariables(scope, rank, { ...rank, name: `other.${rank.name}` });
  const order = scope.random.chance(0.5) ? `${rank.name} - other.${rank.name}` : valueOf(ranks, 'int').text;
  return typeDeclaration(`final class ${name} implements Comparable<${name}>`, [
    `final int ${rank.name};`,
    `${name}(int ${rank.name}) { this.${rank.name} = ${rank.name}; }`,
    `@Override public int compareTo(${name} other) { return ${order}; }`,
    toStringMethod(name, [rank]),
  ]);
}

export function generics(scope: Scope): string[] {
  const { random, names, world } = scope;
  const [cell, ranked, special] = [names.type('Cell'), names.type('Ranked'), names.type('Special')];
  const [get, swap, map, pick] = random.list(4, () => names.method());
  const content = names.field();
  const items = sample(random, [...new Set(BOXES), 'String', ranked], 2);
  const [first, second] = items;
  const withContent = withVariables(scope, { name: `((Object) ${content})`, type: 'Object', isField: true });
  const describe = { name: names.method(), parameters: [], result: 'String' };
  const specials = sometimes(random, first === ranked ? 0 : 0.6, () =>
    typeDeclaration(`class ${special} extends ${cell}<${first}>`, [
      `${special}(${first} start) { super(start); }`,
      method(withVariables(scope, { name: content, type: first, isField: true, isMutable: true }), '@Override', {
        name: swap,
        parameters: [first],
        result: first,
      }),
    ]),
  );
  const declarations = [
    typeDeclaration(`class ${cell}<T>`, [
      `T ${content};`,
      `${cell}(T start) { ${content} = start; }`,
      `T ${get}() { return ${content}; }`,
      `T ${swap}(T next) { T old = ${content}; ${content} = next; return old; }`,
      `<R> ${cell}<R> ${map}(Function<? super T, ? extends R> change) { return new ${cell}<>(change.apply(${content})); }`,
      `static <C extends Comparable<C>> C ${pick}(C one, C two) { return one.compareTo(two) ${random.pick(['<', '>=', '>'])} 0 ? one : two; }`,
      method(withContent, '', describe),
      toStringMethod(cell, [{ name: content, type: 'T' }]),
    ]),
    ...specials,
    ...(items.includes(ranked) ? [comparableClass(scope, ranked)] : []),
  ];

  if (items.includes(ranked)) {
    world.types.set(ranked, {
      create: (user) => primary(`new ${ranked}(${valueOf(user, 'int').text})`),
      isPrintable: true,
    });
  }
  for (const item of items) {
    const type = `${cell}<${item}>`;
    const create = (user: Scope): Expression => {
      const start = valueOf(user, item).text;
      if (item === first && specials.length > 0 && random.chance(0.5))
        return cast(type, primary(`new ${special}(${start})`));
      return primary(`new ${random.pick([type, `${cell}<>`])}(${start})`);
    };
    // As an `Object`, it could be cast to the wrong `Cell`, which pollutes the heap.
    world.types.set(type, { create, isPrintable: false });
    world.places.push({ type: item, write: (user) => primary(`${receiverOf(user, type)}.${content}`) });
    world.producers.push(callOn(type, random.pick([{ name: swap, parameters: [item], result: item }, describe])), {
      type: item,
      write: (user) => primary(`${cell}.${pick}(${exactArgumentsFor(user, [item, item])})`),
    });
  }
  world.producers.push({
    type: second,
    write: (user) => {
      const change = cast(
        `Function<${first}, ${second}>`,
        lambda(user, { name: map, parameters: [first], result: second }),
      );
      return primary(`${receiverOf(user, `${cell}<${first}>`)}.${map}(${change.text}).${get}()`);
    },
  });
  return declarations;
}
