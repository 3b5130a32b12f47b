import type { Random } from '../../../packages/conformance/for-tools.js';
import {
  assignable,
  atLeast,
  both,
  type Code,
  declared,
  joined,
  PRECEDENCE,
  type Type,
  TYPES,
  unambiguous,
  UNARY,
} from './code.js';
import { ARRAYS, Expressions, type Shared, type Variable } from './expressions.js';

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
  ['char', "'x'", "<= 'z'", '++'],
  ['char', "'\\ufffe'", '> 0', '++'],
  ['long', '0', '< 2', '++'],
  ['float', '0', '< 1', ' += 0.4'],
];

/** The typed array for each of Java's arrays. */
const TYPED_ARRAYS: Record<Type, string> = {
  byte: 'Int8Array',
  short: 'Int16Array',
  char: 'Uint16Array',
  int: 'Int32Array',
  long: 'BigInt64Array',
  float: 'Float32Array',
  double: 'Float64Array',
};

/** Writes random statements over the variables that are in scope. */
export class Statements {
  private readonly expressions: Expressions;
  private count = 0;

  constructor(
    private readonly random: Random,
    private readonly variables: Variable[],
    shared: Shared,
  ) {
    this.expressions = new Expressions(random, variables, shared);
  }

  /** Returns statements that end by showing each variable that they declared. */
  block(length: number, depth: number, ...own: Variable[]): Code {
    const { variables } = this;
    const outer = variables.length;
    variables.push(...own);
    const statements = this.random.list(length, () => this.statement(depth));
    const shown = variables.splice(outer).flatMap(({ name, type, isArray }) => {
      const values = isArray ? [0, 1, 2, 3].map((index) => `${name}[${index}]`) : [name];
      return values.map((value) => both`it.${type === 'long' ? 'long' : 'double'}Of(${value});`);
    });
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
      () => (random.chance(0.5) ? this.array() : this.step()),
    ];
    const body = (...own: Variable[]): Code => this.block(random.between(1, 2), depth - 1, ...own);
    const compound = [
      () => both`if (${expressions.condition(1)}) {\n${body()}\n} else ${expressions.change(1)};`,
      () =>
        random.oneOf(
          () => this.counting(body),
          () => this.repeating(body),
          () => this.each(body),
          () => this.choice(body),
        ),
    ];
    return random.oneOf(...simple, ...(depth > 0 ? compound : []));
  }

  private declaration(): Code {
    const name = `v${this.count++}`;
    const value = this.expressions.any(this.random.between(0, 4));
    const isInferred = this.random.chance(0.3) && value.type !== 'char' && !/[?']/.test(value.java);
    const type = isInferred ? value.type : this.random.pick(TYPES);
    const isFinal = this.random.chance(0.3);
    this.variables.push({ name, type, isFinal, isInferred });
    const inferred = { java: `${isFinal ? 'final ' : ''}var ${name}`, ts: `${isFinal ? 'const' : 'let'} ${name}` };
    return both`${isInferred ? inferred : declared(name, type, isFinal)} = ${assignable(type, value)};`;
  }

  private array(): Code {
    const { random } = this;
    const [name, type] = [`a${this.count++}`, random.pick(TYPES)];
    const values = joined(
      random.list(4, () => assignable(type, this.expressions.any(1))),
      ', ',
    );
    this.variables.push({ name, type, isArray: true });
    const [java, ts] = random.pick([
      [`new ${type}[4]`, ` = new ${TYPED_ARRAYS[type]}(4)`],
      [`new ${type}[4]`, ` = new Array<${type}>(4)`],
      [`{ ${values.java} }`, ` = ${TYPED_ARRAYS[type]}.of(${values.ts})`],
      [`{ ${values.java} }`, `: ${type}[] = [${values.ts}]`],
    ]);
    return { java: `${type}[] ${name} = ${java};`, ts: `const ${name}${ts};` };
  }

  /** Returns a statement that uses the value of an `x++`, which a fix may move out of it. */
  private step(): Code {
    const { random, expressions } = this;
    const [step, other] = [expressions.postfix(), atLeast(UNARY, expressions.any(random.between(0, 2)))];
    const value = random.pick([step, both`${other} * ${step}`, both`${step} - ${other}`]);
    return random.pick([both`it.doubleOf(${value});`, both`it.doubles[1] = ${value};`]);
  }

  private text(): Code {
    const { random, expressions } = this;
    const [a, b] = [expressions.any(2), expressions.any(1)].map(unambiguous);
    const [left, right] = [atLeast(PRECEDENCE['+'], a), atLeast(PRECEDENCE['*'], b)];
    const whole = unambiguous(expressions.integer(1));
    // `%x` throws for a char, which a `?:` can be.
    const mayBeChar = whole.type === 'char' || whole.java.includes('?');
    const format = { java: 'String.format', ts: 'format' };
    return both`it.text += ${random.oneOf<Code>(
      () => a,
      () => both`${{ java: '""', ts: "''" }} + ${right}`,
      () => both`${left} + " " + ${right}`,
      () => ({ java: `${left.java} + "/" + ${right.java}`, ts: `\`\${${a.ts}}/\${${b.ts}}\`` }),
      () => both`${format}("%s %x", ${a}, ${mayBeChar ? both`+${atLeast(UNARY + 1, whole)}` : both`${whole}`})`,
      () => both`BigDecimal.valueOf(${whole}).toString()`,
    )};`;
  }

  private counting(body: (counter: Variable) => Code): Code {
    const [type, start, test, step] = this.random.pick(LOOPS);
    const name = `k${this.count++}`;
    const header = both`${declared(name, type)} = ${start}; ${name} ${test}; ${name}${step}`;
    return both`for (${header}) {\nit.tick();\n${body({ name, type, isFinal: true })}\n}`;
  }

  private repeating(body: () => Code): Code {
    const name = `n${this.count++}`;
    const start = both`${declared(name, 'int')} = ${this.expressions.index(2)};`;
    const loop = this.random.chance(0.5)
      ? both`while (${name}-- > 0) {\n${body()}\n}`
      : both`do {\n${body()}\n} while (++${name} < 3);`;
    return joined([start, loop, ...(this.random.chance(0.5) ? [both`it.doubleOf(${name});`] : [])], '\n');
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
