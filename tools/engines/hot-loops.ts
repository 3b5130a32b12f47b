// An engine's optimiser can crash on code that its interpreter runs well, or change its answer. So each cast and
// operator also runs its vectors over and over, in loops of its own into which the optimiser can inline it.
import * as lang from '@java-numerics/java-lang';
import { isThrown } from '@java-numerics/internal-jdk/calls';
import { decodeValue, type Suite } from '../../packages/conformance/for-tools.js';
import { MIXING_LOOPS } from './mixing-loops.js';

type Operand = number | bigint;

interface Loop {
  name: string;
  isRight(): boolean;
}

// The loops take turns, which gives a compiler in the background time to finish with each.
const TURNS = 20;
const CALLS_IN_A_TURN = 4000;
/** An optimiser treats a literal operand apart, so this many cases also run with theirs in the code. */
const LITERAL_CASES = 4;

const literal = (value: Operand): string => (typeof value === 'bigint' ? `${value}n` : String(value));

/** It compiles the loop from text, since closures of one function would share their optimised code. */
function loopOver(name: string, operator: unknown, rows: Operand[][], calls: string[]): Loop {
  const checks = calls.map((call, index) => `{ const row = rows[(i + ${index}) % rows.length]; ${call} }`);
  const compile = new Function(
    'operator',
    'rows',
    `return () => { // ${name}
      let right = 0;
      for (let i = 0; i < ${CALLS_IN_A_TURN}; i += ${calls.length}) { ${checks.join('\n')} }
      return right >= ${CALLS_IN_A_TURN};
    };`,
  );
  return { name, isRight: compile(operator, rows) };
}

function loopsOf({ operation, cases }: Suite, operators: Record<string, unknown>): Loop[] {
  const { name, signature, argumentTypes } = operation;
  // A row is the JVM's result and then the operands.
  const rows = cases
    .filter(({ expected }) => !isThrown(expected))
    .map(({ args, expected }) => [expected, ...args].map((token) => decodeValue(token)) as Operand[]);
  const check = (...operands: string[]): string => `if (Object.is(operator(${operands.join()}), row[0])) right++;`;
  const variable = loopOver(signature, operators[name], rows, [
    check(...argumentTypes.map((_, at) => `row[${at + 1}]`)),
  ]);
  if (argumentTypes.length === 1) return [variable];
  const few = rows.slice(-LITERAL_CASES);
  const withLiterals = few.map((row) => check('row[1]', literal(row[2])));
  return [variable, loopOver(`${signature} with a literal`, operators[name], few, withLiterals)];
}

/** Returns how many loops ran, and a line for each that gave a wrong result. */
export function runHotLoops(
  suites: Suite[],
  operators: Record<string, unknown> = lang,
): { count: number; failures: string[] } {
  const own = suites.filter(({ operation }) => operation.className === 'javanumerics.Operators');
  const loops = [
    ...MIXING_LOOPS.map(([loop, expected]) => ({ name: loop.name, isRight: () => loop() === expected })),
    ...own.flatMap((suite) => loopsOf(suite, operators)),
  ];
  const failures = Object.keys(operators)
    .filter((name) => /^(int|long)[A-Z]/.test(name) && !own.some(({ operation }) => operation.name === name))
    .map((name) => `${name} has no vectors to loop over`);
  const wrong = new Map<string, number>();
  for (let turn = 1; turn <= TURNS; turn++) {
    for (const { name, isRight } of loops) if (!wrong.has(name) && !isRight()) wrong.set(name, turn);
  }
  for (const [name, turn] of wrong) failures.push(`the hot loop of ${name} went wrong in turn ${turn}`);
  return { count: loops.length, failures };
}
