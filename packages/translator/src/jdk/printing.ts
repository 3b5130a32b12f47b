// `System.out` and `System.err`. A program that prints only whole lines uses the console.
import type { Node } from '../java/tree.js';
import { refuse } from '../refusal.js';
import type { JdkCall, Mapping, Members } from './mapping.js';
import { filled } from './templates.js';
import { formatted } from './text.js';

const PRINT_STREAM = 'java.io.PrintStream';

function printsPartOfLine(node: Node): boolean {
  return node.kind === 'call' && node.method.owner.name === PRINT_STREAM && node.method.name !== 'println';
}

function line(text: string): (call: JdkCall) => string {
  return (call) => {
    const { node } = call.operands[0];
    const isStandard = node.kind === 'field' && node.symbol.owner?.name === 'java.lang.System';
    if (!isStandard || call.scope.plan.nodes.some(printsPartOfLine)) return filled(`$0.println(${text})`, call);
    return filled(`console.${node.symbol.name === 'err' ? 'error' : 'log'}(${text})`, call);
  };
}

function printFormatted(call: JdkCall): string {
  const text = formatted({ ...call, operands: call.operands.slice(1) });
  return `${filled('$0.print', call)}(${text})`;
}

function printing(write: Mapping['write'], passing: Mapping['passing']): Mapping {
  return { write, passing, isVisible: true };
}

/** Java's gives back the stream, which ours does not. */
function printf(passing: Mapping['passing']): Mapping {
  const write = (): never => refuse('it uses the stream that printf returns');
  return { ...printing(write, passing), asStatement: printFormatted };
}

const CHARS = '@string.valueOf(@translated.nonNull($1))';
const PRINTF = printf(['declared', 'declared', 'formatted']);
const PRINTF_IN_LOCALE = printf(['declared', 'declared', 'declared', 'formatted']);

export const PRINTING: Record<string, Members> = {
  [PRINT_STREAM]: {
    'println()': printing(line(''), []),
    println: printing(line('$1'), ['declared', 'text']),
    'println(char[])': printing(line(CHARS), []),
    print: printing('$0.print($1)', ['declared', 'text']),
    'print(char[])': printing(`$0.print(${CHARS})`, []),
    'printf(String,Object[])': PRINTF,
    'format(String,Object[])': PRINTF,
    printf: PRINTF_IN_LOCALE,
    format: PRINTF_IN_LOCALE,
  },
};
