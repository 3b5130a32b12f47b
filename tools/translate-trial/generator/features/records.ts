// Records under a sealed interface, and the patterns that take them apart.
import { sample, several, sometimes } from '../choices.js';
import { argumentsFor, assignableTo, valueOf } from '../expressions/values.js';
import { callOn, loggedEntry, method, parameterList, randomSignature, typeDeclaration } from '../members.js';
import { printableType, type Producer, type Scope, type Variable, withVariables } from '../scope.js';
import { block, guarded } from '../statements/blocks.js';
import { thrown } from '../statements/handlers.js';
import { guardedLabel, type Label, plainLabel, type Selector } from '../statements/selectors.js';
import { switchExpression, switchStatement } from '../statements/switches.js';
import { binary, braced, cast, type Expression, primary } from '../syntax.js';
import { BOXES, PLAIN_TYPES, type Type } from '../types.js';

interface RecordType {
  readonly name: Type;
  readonly components: readonly Variable[];
}

function typePattern({ random, names }: Scope, type: Type, isNested: boolean): Label {
  if (random.chance(0.2)) return plainLabel(isNested && random.chance(0.7) ? '_' : `${type} _`);
  const name = names.variable();
  return { text: `${isNested && random.chance(0.4) ? 'var' : type} ${name}`, bindings: [{ name, type }] };
}

/** Returns a pattern that matches every value of the type that holds no null. */
function pattern(scope: Scope, type: Type, all: readonly RecordType[], isNested = false): Label {
  const record = all.find(({ name }) => name === type);
  if (!record || scope.random.chance(0.3)) return typePattern(scope, type, isNested);
  const parts = record.components.map((component) => pattern(scope, component.type, all, true));
  return {
    text: `${type}(${parts.map(({ text }) => text).join(', ')})`,
    bindings: parts.flatMap(({ bindings }) => bindings),
  };
}

function compactConstructor(outer: Scope, { name, components }: RecordType): string {
  const scope = withVariables(
    { ...outer, depth: 1 },
    ...components.map((it) => ({ ...it, isField: false, isMutable: true })),
  );
  const changed = outer.random.pick(components);
  const check = sometimes(outer.random, 0.3, () => guarded(scope, thrown(scope, 'IllegalArgumentException')));
  // An older record cannot be made yet, so a component that holds one is left as it is.
  const change = PLAIN_TYPES.includes(changed.type) ? [`${changed.name} = ${assignableTo(scope, changed.type)};`] : [];
  return `${name} ${braced([...check, ...change])}`;
}

function register(scope: Scope, { name, components }: RecordType, parent: Type): void {
  const { random, world } = scope;
  const types = components.map(({ type }) => type);
  const create = (user: Scope): Expression => primary(`new ${name}(${argumentsFor(user, types)})`);
  const twins = (user: Scope): Expression => {
    const { text } = create({ ...user, depth: -1 });
    return primary(`${text}.equals(${text})`);
  };
  const accessor = random.pick(components);
  const producers: Producer[] = [
    callOn(name, { name: accessor.name, parameters: [], result: accessor.type }),
    callOn(name, { name: 'hashCode', parameters: [], result: 'int' }),
    callOn(name, { name: 'equals', parameters: [name], result: 'boolean' }),
    { type: 'boolean', write: twins },
    { type: name, write: create },
  ];
  world.types.set(name, { create, isPrintable: true, parent });
  world.producers.push(...sample(random, producers, 2));
}

export function records(scope: Scope): string[] {
  const { random, names, world } = scope;
  const sealed = names.type('Shape');
  const all: RecordType[] = [];
  // No component is an enum or an `Object`, whose hash code could be an identity.
  const componentType = (): Type => {
    if (all.length > 0 && random.chance(0.35)) return random.pick(all).name;
    return random.pick(random.chance(0.85) ? PLAIN_TYPES : BOXES);
  };
  for (let left = random.between(2, 3); left > 0; left--) {
    const components = several(random, 1, 3, () => ({ name: names.field(), type: componentType(), isField: true }));
    all.push({ name: names.type('Part'), components });
  }
  const signature = randomSignature(scope);
  const declarations = all.map((record) => {
    const members = [
      ...sometimes(random, 0.45, () => compactConstructor(scope, record)),
      ...sometimes(random, 0.4, () =>
        method(withVariables(scope, ...record.components), '@Override public', signature),
      ),
    ];
    return `record ${record.name}(${parameterList(record.components)}) implements ${sealed} ${braced(members)}`;
  });
  const header = `sealed interface ${sealed} permits ${all.map(({ name }) => name).join(', ')}`;
  declarations.unshift(typeDeclaration(header, [method(scope, 'default', signature)]));

  const selector = (user: Scope): Selector => {
    const caseFor = (type: Type): Label => {
      const { text, bindings } = pattern(user, type, all);
      return { text: `case ${text}`, bindings };
    };
    const cases = sample(random, all).flatMap(({ name }) => [
      ...sometimes(random, 0.3, () => guardedLabel(user, caseFor(name))),
      caseFor(name),
    ]);
    return {
      subject: valueOf(user, sealed),
      labels: [...sometimes(random, 0.3, () => plainLabel('case null')), ...cases],
      hasPatterns: true,
    };
  };
  const tested = (user: Scope): string => {
    const { text, bindings } = pattern(user, random.pick(all).name, all);
    const test = binary(valueOf(user, sealed), 'instanceof', primary(text));
    return `if (${test.text}) ${block(withVariables(user, ...bindings), loggedEntry(user, names.plain('match'), bindings))}`;
  };
  const result = printableType(scope);
  for (const record of all) register(scope, record, sealed);
  world.types.set(sealed, { create: (user) => cast(sealed, valueOf(user, random.pick(all).name)), isPrintable: true });
  world.producers.push(callOn(sealed, signature), {
    type: result,
    write: (user) => switchExpression(user, result, selector(user)),
  });
  world.selectors.push(selector);
  world.statements.push((user) => (random.chance(0.5) ? tested(user) : switchStatement(user, selector(user))));
  return declarations;
}
