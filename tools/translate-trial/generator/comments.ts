import type { Random } from '../../../packages/conformance/for-tools.js';
import type { Expression } from './syntax.js';

const BLOCK_COMMENTS = ['/* why */', '/* `${not} a template` */', '/* // */', '/**/', '/* two\nlines */', "/* it's */"];
const LINE_COMMENTS = ['// note', '// ends */ early', '// /* never ends', '// a backslash \\', '// </script> "quoted"'];
const DOC_COMMENTS = ['/** Has {@code a < b}, and {@link Object}. */', '/**\n * <p>Text.\n *\n * @since 1.0\n */'];

export function withOddComment(random: Random, expression: Expression): Expression {
  if (!random.chance(0.012)) return expression;
  const text = random.oneOf(
    () => `${random.pick(BLOCK_COMMENTS)} ${expression.text}`,
    () => `${expression.text} ${random.pick(BLOCK_COMMENTS)}`,
    () => `${random.pick(LINE_COMMENTS)}\n${expression.text}`,
  );
  return { ...expression, text };
}

/** Returns a statement or a declaration, now and then under a comment. */
export function commented(random: Random, code: string): string {
  if (!random.chance(0.05)) return code;
  return `${random.pick([...BLOCK_COMMENTS, ...LINE_COMMENTS, ...DOC_COMMENTS])}\n${code}`;
}
