import type { Random } from '../../../packages/conformance/for-tools.js';
import {
  assignable,
  ASSIGNMENT,
  atLeast,
  both,
  cast,
  type Code,
  CONDITIONAL,
  type Expression,
  isFloating,
  joined,
  PRECEDENCE,
  promoted,
  TYPES,
  unambiguous,
  type Type,
  typed,
  UNARY,
} from './code.js';
import { literal } from './literals.js';

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly isFinal?: boolean;
  /** It has no annotation, so the plugin asks for one if a compound assignment would narrow. */
  readonly isInferred?: boolean;
  /** It is an array of four values of the type. */
  readonly isArray?: boolean;
}

/** A static method of the other file, whose last parameter has a default value. */
export interface SharedMethod {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** What a method can use of the other file. */
export interface Shared {
  readonly constants: readonly Variable[];
  readonly methods: readonly SharedMethod[];
}

/** The arrays and the fields of the class `Subject`, which both languages declare. */
export const ARRAYS: Record<string, Type> = {
  ...{ bytes: 'byte', octets: 'byte', shorts: 'short', chars: 'char', ints: 'int', words: 'int' },
  ...{ longs: 'long', wides: 'long', floats: 'float', samples: 'float', doubles: 'double', letters: 'char' },
};
const FIELDS: Record<string, Type> = { small: 'byte', count: 'int', total: 'long', ratio: 'float', grade: 'char' };

const ARITHMETIC = ['+', '+', '-', '-', '*', '*', '/', '%'];
const BITWISE = ['&', '&', '|', '^', '<<', '>>', '>>>'];

/** Writes random expressions over the variables that are in scope. */
export class Expressions {
  constructor(
    private readonly random: Random,
    readonly variables: Variable[],
    private readonly shared: Shared,
  ) {}

  any(depth: number): Expression {
    const { random } = this;
    if (depth <= 0) return this.leaf();
    const inner = (): Expression => this.any(depth - random.between(1, 2));
    return random.oneOf(
      ...Array<() => Expression>(5).fill(() => this.binary(inner(), inner())),
      () => this.unary(inner()),
      () => cast(random.pick(TYPES), inner()),
      () => (random.chance(0.5) ? this.conditional(depth) : this.call(inner)),
      () => (random.chance(0.5) ? this.change(depth - 1) : this.place(depth - 1)),
    );
  }

  /** Returns an expression of an integer type that widens to `widest`. */
  integer(depth: number, widest: 'int' | 'long' = 'long'): Expression {
    const expression = this.any(depth);
    return assignable(widest, expression);
  }

  /** Returns an int from 0 to 3. */
  index(depth: number): Expression {
    const { random } = this;
    if (random.chance(0.4)) return typed(both`${random.between(0, 3)}`, 'int');
    const value = random.chance(0.3) ? typed(both`it.tick()`, 'int') : this.integer(depth, 'int');
    return typed(both`${atLeast(PRECEDENCE['&'], value)} & 3`, 'int', PRECEDENCE['&']);
  }

  condition(depth: number): Code {
    const { random } = this;
    if (depth > 0 && random.chance(0.2)) {
      return both`${this.condition(depth - 1)} ${random.pick(['&&', '||'])} ${this.condition(depth - 1)}`;
    }
    const side = (expression: Expression): Code => atLeast(PRECEDENCE['<<'], expression);
    if (random.chance(0.75)) {
      const left = random.chance(0.5) ? this.variable() : unambiguous(this.any(depth));
      // `a < b > (c)` could be read as a call with a type argument.
      return both`(${side(left)} ${random.pick(['<', '<=', '>', '>='])} ${side(this.any(depth))})`;
    }
    // tsc refuses to compare two different literals, or a variable that it has narrowed to one.
    const operator = random.pick(['==', '!=']);
    const left = side(this.binary(unambiguous(this.any(depth - 1)), this.leaf()));
    return both`${left} ${{ java: operator, ts: `${operator}=` }} ${side(this.any(depth))}`;
  }

  /** Returns an assignment, a compound assignment, `++` or `--`. */
  change(depth: number): Expression {
    const { random } = this;
    const target = this.place(depth - 1);
    const step = random.pick(['++', '--']);
    if (random.chance(0.25)) {
      return typed(random.chance(0.5) ? both`${target}${step}` : both`${step}${target}`, target.type, UNARY);
    }
    const operator = random.chance(0.25) ? '' : this.operatorFor(target.type);
    let value = BITWISE.includes(operator) ? this.integer(depth) : this.any(depth);
    const isInferred = this.variables.some((it) => it.name === target.java && it.isInferred);
    if (operator === '' || isInferred) value = assignable(operator ? promoted(target.type) : target.type, value);
    return typed(both`${target} ${operator}= ${value}`, target.type, ASSIGNMENT);
  }

  /** Returns `x++` or `x--`. */
  postfix(): Expression {
    const target = this.place(0);
    return typed(both`${target}${this.random.pick(['++', '--'])}`, target.type, UNARY);
  }

  private operatorFor(...types: Type[]): string {
    return this.random.pick(types.some(isFloating) ? ARITHMETIC : [...ARITHMETIC, ...BITWISE]);
  }

  private variable(candidates = this.variables): Expression {
    // The newest ones are the loop counters, whose bounds the plugin reasons about.
    const { name, type, isArray } = this.random.pick(this.random.chance(0.3) ? candidates.slice(-2) : candidates);
    return typed(isArray ? both`${name}[${this.random.between(0, 3)}]` : both`${name}`, type);
  }

  private leaf(): Expression {
    const { random } = this;
    if (random.chance(0.35))
      return literal(random, random.pick(['int', 'int', 'int', 'long', 'float', 'double', 'char']));
    if (random.chance(0.1) && this.shared.constants.length > 0) return this.variable([...this.shared.constants]);
    if (random.chance(0.8)) return this.variable();
    return random.oneOf(
      () => this.place(0),
      () => typed(both`it.ints.length`, 'int'),
      () => typed(both`it.word.charAt(${random.between(0, 3)})`, 'char'),
      () => typed(both`Integer.${random.pick(['MIN_VALUE', 'MAX_VALUE', 'SIZE'])}`, 'int'),
      () => typed(both`Long.${random.pick(['MIN_VALUE', 'MAX_VALUE'])}`, 'long'),
    );
  }

  private place(depth: number): Expression {
    const { random } = this;
    if (depth < 0 || random.chance(0.55)) return this.variable(this.variables.filter(({ isFinal }) => !isFinal));
    if (random.chance(0.1)) return typed(both`it.grid[${this.index(depth - 1)}][${this.index(depth - 1)}]`, 'int');
    const owner = random.chance(0.15) ? 'it.self()' : 'it';
    const [name, type] = random.pick(Object.entries(random.chance(0.7) ? ARRAYS : FIELDS));
    return typed(name in ARRAYS ? both`${owner}.${name}[${this.index(depth - 1)}]` : both`${owner}.${name}`, type);
  }

  private binary(left: Expression, right: Expression): Expression {
    const operator = this.operatorFor(left.type, right.type);
    const precedence = PRECEDENCE[operator];
    const code = both`${atLeast(precedence, left)} ${operator} ${atLeast(precedence + 1, right)}`;
    // A shift stands in brackets, since `a << b >> (c)` could be read as a call with type arguments.
    if (precedence === PRECEDENCE['<<']) return typed(both`(${code})`, promoted(left.type));
    return typed(code, promoted(left.type, right.type), precedence);
  }

  private unary(operand: Expression): Expression {
    const operator = this.random.pick(isFloating(operand.type) ? ['-', '-', '+'] : ['-', '-', '~', '+']);
    return typed(both`${operator}${atLeast(UNARY + 1, operand)}`, promoted(operand.type), UNARY);
  }

  private conditional(depth: number): Expression {
    const test = this.condition(depth - 2);
    const [yes, no] = [this.any(depth - 2), this.any(depth - 2)].map((branch) => atLeast(CONDITIONAL + 1, branch));
    return typed(both`${test} ? ${yes} : ${no}`, promoted(yes.type, no.type), CONDITIONAL);
  }

  private call(inner: () => Expression): Expression {
    const calling = (name: string, type: Type, ...args: Expression[]): Expression =>
      typed(both`${name}(${joined(args, ', ')})`, type);
    const [a, b] = [inner(), inner()];
    const [wholeA, wholeB] = [a, b].map((it) => assignable('long', it));
    const single = a.type === 'double' ? 'double' : 'float';
    const math = this.random.pick(['Math', 'Math', 'StrictMath']);
    const type = this.random.pick(['long', 'float', 'double'] as const);
    return this.random.oneOf(
      () => calling(`${math}.abs`, promoted(a.type), a),
      () => calling(`${math}.${this.random.pick(['min', 'max'])}`, promoted(a.type, b.type), a, b),
      () => calling(`${math}.round`, a.type === 'double' ? 'long' : 'int', a),
      () => calling(`${math}.${this.random.pick(['signum', 'ulp', 'nextUp'])}`, single, a),
      () => calling(`${math}.${this.random.pick(['sqrt', 'floor', 'rint', 'atan'])}`, 'double', a),
      () => calling(`${math}.floorMod`, promoted(wholeB.type), wholeA, wholeB),
      () => calling('Long.bitCount', 'int', wholeA),
      () => calling('Integer.rotateLeft', 'int', assignable('int', a), assignable('int', b)),
      () => calling('Objects.hash', 'int', unambiguous(a), unambiguous(b)),
      () => calling('it.charOf', 'char', assignable('char', a)),
      ...this.shared.methods.map(({ name, parameters, result }) => () => {
        const args = [a, b].slice(0, this.random.between(1, 2)).map((it, index) => assignable(parameters[index], it));
        return calling(name, result, typed(both`it`, 'int'), ...args);
      }),
      () => calling(`it.${type}Of`, type, assignable(type, a)),
    );
  }
}
