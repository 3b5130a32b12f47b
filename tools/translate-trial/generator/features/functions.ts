// Lambdas and method references, for the JDK's functional interfaces and for one of the program's own.
import { sample, weighted } from '../choices.js';
import { assignableTo, receiverOf, valueOf } from '../expressions/values.js';
import {
  abstractMethod,
  callOn,
  method,
  parameterList,
  parametersOf,
  returningBody,
  type Signature,
  toStringMethod,
  typeDeclaration,
} from '../members.js';
import { captured, deeper, type Scope, withVariables } from '../scope.js';
import { statements } from '../statements/blocks.js';
import { ASSIGNMENT, braced, cast, type Expression, primary } from '../syntax.js';
import type { Type } from '../types.js';

interface Functional extends Signature {
  readonly type: Type;
  /** References to the JDK's methods and constructors that fit. */
  readonly references: readonly string[];
}

function functional(type: Type, name: string, parameters: Type[], result: Type, ...references: string[]): Functional {
  return { type, name, parameters, result, references };
}

const JDK_INTERFACES: readonly Functional[] = [
  functional('IntUnaryOperator', 'applyAsInt', ['int'], 'int', 'StrictMath::abs', 'Integer::bitCount'),
  functional('IntBinaryOperator', 'applyAsInt', ['int', 'int'], 'int', 'Integer::sum', 'StrictMath::floorDiv'),
  functional('LongBinaryOperator', 'applyAsLong', ['long', 'long'], 'long', 'StrictMath::max', 'Long::compare'),
  functional('DoubleUnaryOperator', 'applyAsDouble', ['double'], 'double', 'StrictMath::sqrt', 'StrictMath::round'),
  functional('IntSupplier', 'getAsInt', [], 'int', 'Log::tick', '"abc"::length'),
  functional('IntPredicate', 'test', ['int'], 'boolean', 'Double::isFinite'),
  functional('IntFunction<String>', 'apply', ['int'], 'String', 'String::valueOf', 'Integer::toHexString'),
  functional('ToIntFunction<String>', 'applyAsInt', ['String'], 'int', 'String::length', 'Integer::parseInt'),
  functional('Supplier<String>', 'get', [], 'String', 'String::new', '" a "::trim'),
  functional('Predicate<String>', 'test', ['String'], 'boolean', 'String::isEmpty', '"a"::equals'),
  functional('UnaryOperator<String>', 'apply', ['String'], 'String', 'String::trim', '"a"::concat'),
  functional('Function<Double, String>', 'apply', ['Double'], 'String', 'Object::toString', 'String::valueOf'),
  functional('Function<Integer, Long>', 'apply', ['Integer'], 'Long', 'Integer::longValue', 'Long::valueOf'),
  functional('BinaryOperator<Integer>', 'apply', ['Integer', 'Integer'], 'Integer', 'Integer::sum'),
  functional('BiFunction<String, Integer, Character>', 'apply', ['String', 'Integer'], 'Character', 'String::charAt'),
];

export function lambda(outer: Scope, { parameters: types, result }: Signature): Expression {
  const { random } = outer;
  const parameters = parametersOf(outer, types);
  const scope = withVariables({ ...captured(outer), depth: Math.min(outer.depth, 1), nesting: 0 }, ...parameters);
  const untyped = parameters.map(({ name }) => name).join(', ');
  const head = random.pick([parameters.length === 1 ? untyped : `(${untyped})`, `(${parameterList(parameters)})`]);
  const hasBlock = outer.depth >= 0 && random.chance(0.3);
  const body = hasBlock ? braced(returningBody(deeper(scope), result, 1)) : assignableTo(scope, result);
  return { text: `${head} -> ${body}`, precedence: ASSIGNMENT };
}

/** Returns a statement that stores a function with no result, or one that makes arrays, and calls it. */
function immediateUse(outer: Scope): string {
  const { random, names } = outer;
  const [name, parameter] = [names.variable(), names.variable()];
  const scope = { ...captured(outer), jumps: [() => 'return;'] };
  const consumer = (): string =>
    `${parameter} -> ${braced(statements(withVariables(scope, { name: parameter, type: 'String' }), 1))}`;
  const parts = random.oneOf(
    () => [`Runnable ${name} = () -> ${braced(statements(scope, 1))};`, `${name}.run();`, `${name}.run();`],
    () => [
      `Consumer<String> ${name} = ${random.oneOf(consumer, () => 'Log::add')};`,
      `${name}.accept(${assignableTo(outer, 'String')});`,
    ],
    () => [
      `IntFunction<long[]> ${name} = long[]::new;`,
      `Log.add(Arrays.toString(${name}.apply(${receiverOf(outer, 'int')} % 4)));`,
    ],
  );
  return braced(parts);
}

export function functions(scope: Scope): string[] {
  const { random, names, world } = scope;
  const [target, subtarget] = [names.type('Target'), names.type('Subtarget')];
  const [first, second, third] = sample(random, JDK_INTERFACES, 3);
  const own = { ...third, type: names.type('Action'), name: names.method() };
  const staticMethod = { ...first, name: names.method() };
  const instanceMethod = { ...own, name: names.method() };
  const field = { name: names.field(), type: 'int', isField: true, isMutable: true };
  const inTarget = withVariables(scope, field);
  const [bound, unbound] = [names.method(), names.type('Unbound')];

  const declarations = [
    typeDeclaration(`interface ${own.type}`, [abstractMethod(scope, '', own)]),
    typeDeclaration(`interface ${unbound}`, [
      abstractMethod(scope, '', { ...own, parameters: [target, ...own.parameters] }),
    ]),
    typeDeclaration(`class ${target}`, [
      `int ${field.name};`,
      `${target}(int start) { ${field.name} = start; }`,
      method(scope, 'static', staticMethod),
      method(inTarget, '', instanceMethod),
      `${own.type} ${bound}() { return this::${instanceMethod.name}; }`,
      toStringMethod(target, [field]),
    ]),
    typeDeclaration(`class ${subtarget} extends ${target}`, [
      `${subtarget}(int start) { super(start); }`,
      method(inTarget, '@Override', instanceMethod),
      `@Override ${own.type} ${bound}() { return ${random.pick(['super', 'super', 'this'])}::${instanceMethod.name}; }`,
    ]),
  ];

  const createTarget = (user: Scope): Expression => {
    const [created, start] = [random.pick([target, subtarget]), valueOf(user, 'int').text];
    const viaReference = `((IntFunction<${target}>) ${created}::new).apply(${start})`;
    return random.chance(0.4) ? primary(viaReference) : cast(target, primary(`new ${created}(${start})`));
  };
  world.types.set(target, { create: createTarget, isPrintable: true });
  const ownReferences = new Map<Functional, (user: Scope) => string>([
    [first, () => `${target}::${staticMethod.name}`],
    [own, (user) => receiverOf(user, target) + random.pick([`::${instanceMethod.name}`, `.${bound}()`])],
  ]);
  for (const kind of [first, second, own]) {
    const ownReference = ownReferences.get(kind);
    const create = (user: Scope): Expression =>
      cast(
        kind.type,
        weighted(
          random,
          [3, () => lambda(user, kind)],
          [1, () => primary(random.pick(kind.references))],
          [ownReference ? 3 : 0, () => primary(ownReference?.(user) ?? '')],
        ),
      );
    world.types.set(kind.type, { create, isPrintable: false });
    world.producers.push(callOn(kind.type, kind), callOn(kind.type, kind));
  }
  world.types.set(unbound, {
    create: () => cast(unbound, primary(`${target}::${instanceMethod.name}`)),
    isPrintable: false,
  });
  world.producers.push(callOn(unbound, { ...own, parameters: [target, ...own.parameters] }));
  world.statements.push(immediateUse);
  return declarations;
}
