// A Java comment as a TypeScript comment. It stays text: it neither ends early, nor speaks to a tool.

/** What the compiler, the linter, the formatter, a bundler or `diff` would obey in a comment. */
const DIRECTIVE =
  /@ts-|eslint-(?:dis|en)able|(?<=^\/\*\s*)eslint\b|prettier-ignore|@jsx|@java\b|[#@]__[A-Z]|source(?:Mapping)?URL|<(?:reference|amd-)/g;

/** JavaScript also ends a line at these two. */
const LINE_SEPARATOR = /[\u2028\u2029]/g;

export function harmless(words: string): string {
  return words
    .replace(LINE_SEPARATOR, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
    .replace(DIRECTIVE, (directive) => `${directive[0]} ${directive.slice(1)}`);
}

export function docComment(lines: string[]): string {
  const safe = lines.map((line) => line.replaceAll('*/', '*\\/'));
  return safe.length === 1
    ? `/** ${safe[0]} */`
    : ['/**', ...safe.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

/** Returns the comments with one more line in their doc comment, which comes last. */
export function withDocLine(comments: string, line: string): string {
  const trimmed = comments.trimEnd();
  const start = trimmed.lastIndexOf('/**');
  const endsInDoc =
    trimmed.endsWith('*/') &&
    start >= 0 &&
    trimmed.indexOf('*/', start + 2) === trimmed.length - 2 &&
    (start === 0 || trimmed[start - 1] === '\n');
  if (!endsInDoc) return `${comments}${docComment([line])}\n`;
  const body = trimmed.slice(start + 3, -2).trim();
  return `${trimmed.slice(0, start)}/**\n ${body.startsWith('*') ? '' : '* '}${body}\n *\n * ${line}\n */\n`;
}
