import type { Random } from '../../../packages/conformance/for-tools.js';
import { assignable, atLeast, both, type Code, joined, PRECEDENCE, SIX_TYPES, type Type, UNARY } from './code.js';
import { ARRAYS, Expressions, type Variable } from './expressions.js';

/** Loops that end, some of them only because their counter wraps. */
const LOOPS: [Type, start: string, test: string, step: string][] = [
  ['int', '0', '< 3', '++'],
  ['int', '2', '>= 0', '--'],
  ['int', '-2', '<= 2', ' += 2'],
  ['int', '2147483645', '< 2147483647', '++'],
  ['int', '2147483645', '> 0', '++'],
  ['int', '-2147483647', '< 0', '--'],
  ['int', '1', '> 0', ' *= 40000'],
  ['byte', '126', '> 0', '++'],
  ['long', '0', '< 2', '++'],
  ['float', '0', '< 1', ' += 0.4'],
];

function declared(name: string, type: Type, isFinal = false): Code {
  return { java: `${isFinal ? 'final ' : ''}${type} ${name}`, ts: `${isFinal ? 'const' : 'let'} ${name}: ${type}` };
}

class Statements {
  private readonly expressions: Expressions;
  private count = 0;

  constructor(
    private readonly random: Random,
    private readonly variables: Variable[],
  ) {
    this.expressions = new Expressions(random, variables);
  }

  /** Returns statements that end by showing each variable that they declared. */
  block(length: number, depth: number, ...own: Variable[]): Code {
    const { variables } = this;
    const outer = variables.length;
    variables.push(...own);
    const statements = this.random.list(length, () => this.statement(depth));
    const shown = variables
      .splice(outer)
      .map(({ name, type }) => both`it.${type === 'long' ? 'long' : 'double'}Of(${name});`);
    return joined([...statements, ...shown], '\n');
  }

  private statement(depth: number): Code {
    const { random, expressions } = this;
    const simple = [
      () => this.declaration(),
      () => this.declaration(),
      () => both`${expressions.change(3)};`,
      () => both`${expressions.change(2)};`,
      () => this.text(),
    ];
    const body = (...own: Variable[]): Code => this.block(random.between(1, 2), depth - 1, ...own);
    const compound = [
      () => both`if (${expressions.condition(1)}) {\n${body()}\n} else ${expressions.change(1)};`,
      () =>
        random.oneOf(
          () => this.counting(body),
          () => this.each(body),
          () => this.choice(body),
        ),
    ];
    return random.oneOf(...simple, ...(depth > 0 ? compound : []));
  }

  private declaration(): Code {
    const name = `v${this.count++}`;
    const value = this.expressions.any(this.random.between(0, 4));
    const isInferred = this.random.chance(0.3) && value.type !== 'char' && !value.java.includes('?');
    const type = isInferred ? value.type : this.random.pick(SIX_TYPES);
    const isFinal = this.random.chance(0.3);
    this.variables.push({ name, type, isFinal });
    const inferred = { java: `${isFinal ? 'final ' : ''}var ${name}`, ts: `${isFinal ? 'const' : 'let'} ${name}` };
    return both`${isInferred ? inferred : declared(name, type, isFinal)} = ${assignable(type, value)};`;
  }

  private text(): Code {
    const { random, expressions } = this;
    const [a, b] = [expressions.any(2), expressions.any(1)];
    const [left, right] = [atLeast(PRECEDENCE['+'], a), atLeast(PRECEDENCE['*'], b)];
    const whole = expressions.integer(1);
    const format = { java: 'String.format', ts: 'format' };
    return both`it.text += ${random.oneOf<Code>(
      () => a,
      () => both`${left} + " " + ${right}`,
      () => ({ java: `${left.java} + "/" + ${right.java}`, ts: `\`\${${a.ts}}/\${${b.ts}}\`` }),
      () =>
        both`${format}("%s %x", ${a}, ${whole.type === 'char' ? both`+${atLeast(UNARY + 1, whole)}` : both`${whole}`})`,
      () => both`BigDecimal.valueOf(${whole}).toString()`,
    )};`;
  }

  private counting(body: (counter: Variable) => Code): Code {
    const [type, start, test, step] = this.random.pick(LOOPS);
    const name = `k${this.count++}`;
    const header = both`${declared(name, type)} = ${start}; ${name} ${test}; ${name}${step}`;
    return both`for (${header}) {\nit.tick();\n${body({ name, type, isFinal: true })}\n}`;
  }

  private each(body: (element: Variable) => Code): Code {
    const [array, type] = this.random.pick(Object.entries(ARRAYS));
    const name = `e${this.count++}`;
    const header = { java: `${type} ${name} :`, ts: `const ${name} of` };
    return both`for (${header} it.${array}) {\n${body({ name, type, isFinal: true })}\n}`;
  }

  private choice(body: () => Code): Code {
    const value = atLeast(PRECEDENCE['%'], this.expressions.integer(2, 'int'));
    const cases = ['0', '0xffffffff', '2'].map((label) => both`case ${label}: {\n${body()}\nbreak;\n}`);
    return both`switch (${value} % 3) {\n${joined(cases, '\n')}\n}`;
  }
}

/** Returns a static method that takes a `Subject` and one value of each of the six types. */
export function randomMethod(random: Random, name: string): Code {
  const parameters = SIX_TYPES.map((type) => ({ name: type[0], type }));
  const body = new Statements(random, []).block(random.between(2, 5), 2, ...parameters);
  const type = random.pick(SIX_TYPES);
  const result = assignable(type, new Expressions(random, parameters).any(3));
  const header = {
    java: `static ${type} ${name}(Subject it, ${parameters.map((it) => `${it.type} ${it.name}`).join(', ')})`,
    ts: `export function ${name}(it: Subject, ${parameters.map((it) => `${it.name}: ${it.type}`).join(', ')}): ${type}`,
  };
  return both`${header} {\n${body}\nreturn ${result};\n}`;
}
