import type { Random } from '../../../packages/conformance/for-tools.js';
import { assignable, both, type Code, joined, type Type, TYPES } from './code.js';
import { Expressions, type Shared, type SharedMethod, type Variable } from './expressions.js';
import { literal } from './literals.js';
import { Statements } from './statements.js';

const SHARED_METHODS = 2;

function parameter({ name, type }: Variable): Code {
  return { java: `${type} ${name}`, ts: `${name}: ${type}` };
}

const SUBJECT: Code = { java: 'Subject it', ts: 'it: Subject' };

function bodyOf(random: Random, parameters: Variable[], type: Type, length: number, shared: Shared): Code {
  const statements = new Statements(random, [], shared).block(length, length > 1 ? 2 : 0, ...parameters);
  const result = assignable(type, new Expressions(random, parameters, shared).any(3));
  return both`{\n${statements}\nreturn ${result};\n}`;
}

/** Returns a static method that takes a `Subject` and one value of each type. */
export function randomMethod(random: Random, name: string, shared: Shared): Code {
  const parameters = TYPES.map((type) => ({ name: type[0], type }));
  const type = random.pick(TYPES);
  const list = joined([SUBJECT, ...parameters.map(parameter)], ', ');
  const header = { java: `static ${type} ${name}(${list.java})`, ts: `export function ${name}(${list.ts}): ${type}` };
  return both`${header} ${bodyOf(random, parameters, type, random.between(2, 5), shared)}`;
}

/** In Java, the default value comes from an overload. */
function methodWithDefault(
  random: Random,
  name: string,
  { parameters: types, result }: SharedMethod,
  shared: Shared,
): Code {
  const [first, second] = types.map((type, index) => ({ name: `p${index}`, type }));
  const usual = assignable(second.type, literal(random, second.type));
  const isImplied = (second.type === 'long' || second.type === 'double') && random.chance(0.5);
  const body = bodyOf(random, [first, { ...second, isInferred: isImplied }], result, 1, shared);
  const given = joined([SUBJECT, parameter(first)], ', ');
  return {
    java: `static ${result} ${name}(${given.java}) { return ${name}(it, p0, ${usual.java}); }
static ${result} ${name}(${given.java}, ${parameter(second).java}) ${body.java}`,
    ts: `static ${name}(${given.ts}, ${isImplied ? second.name : parameter(second).ts} = ${usual.ts}): ${result} ${body.ts}`,
  };
}

/** Returns a second file, with a constant of each type, an enum, and methods with a default value. */
export function randomShared(random: Random, className: string): { shared: Shared; code: Code } {
  const members: Code[] = TYPES.map((type) => {
    const name = type.toUpperCase();
    const start = { java: `static final ${type} ${name}`, ts: `static readonly ${name}: ${type}` };
    return both`${start} = ${assignable(type, literal(random, type))};`;
  });
  const constants: Variable[] = [
    ...TYPES.map((type) => ({ name: `${className}.${type.toUpperCase()}`, type })),
    { name: `${className}Unit.DOZEN`, type: 'int' },
  ];
  const methods = Array.from({ length: SHARED_METHODS }, (_, index): SharedMethod => {
    const method = {
      name: `${className}.f${index}`,
      parameters: random.list(2, () => random.pick(TYPES)),
      result: random.pick(TYPES),
    };
    members.push(methodWithDefault(random, `f${index}`, method, { constants, methods: [] }));
    return method;
  });
  const units = {
    java: `interface ${className}Unit { int DOZEN = 12; }`,
    ts: `export enum ${className}Unit { DOZEN = 12 }`,
  };
  const code = both`${units}\n${{ java: '', ts: 'export ' }}class ${className} {\n${joined(members, '\n')}\n}`;
  return { shared: { constants, methods }, code };
}
