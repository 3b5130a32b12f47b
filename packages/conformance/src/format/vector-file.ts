import { InputError, readingAt } from '../input-error.js';
import { type Operation, parseOperation, unencodableType } from './operation.js';
import { canonicalResult, isThrown } from './result.js';
import { checkVersion, excerpt, type Line, linesOf } from './text.js';
import { canonicalValue, fitsType } from './token.js';

export interface Case {
  args: string[];
  expected: string;
  /** Why the case was chosen. Generated cases have none. */
  reason?: string;
  line?: number;
}

/** The cases of one operation. */
export interface Suite {
  operation: Operation;
  /** Whether Java allows any result within 1 ulp of the recorded one. */
  allowsUlp: boolean;
  cases: Case[];
  file?: string;
}

/** Who answered. */
export interface Origin {
  jdk: string;
  library?: string;
}

const MAGIC = '#java-numerics-vectors';
const ARROW = '=>';

function parseCase({ argumentTypes, resultType }: Operation, { fields, number }: Line): Case {
  const arrow = fields.indexOf(ARROW);
  if (arrow < 0 || arrow === fields.length - 1) {
    throw new InputError(`expected the arguments, then ${ARROW} and the result, with a tab between each`);
  }
  if (arrow !== argumentTypes.length)
    throw new InputError(`expected ${argumentTypes.length} arguments, found ${arrow}`);
  const args = argumentTypes.map((type, index) => {
    const token = canonicalValue(fields[index]);
    if (!fitsType(token, type)) throw new InputError(`argument ${index + 1}, ${excerpt(token)}, is no ${type}`);
    return token;
  });
  const expected = canonicalResult(fields[arrow + 1]);
  if (!isThrown(expected) && !fitsType(expected, resultType)) {
    throw new InputError(`the result, ${excerpt(expected)}, is no ${resultType}`);
  }
  const comment = fields
    .slice(arrow + 2)
    .join(' ')
    .trim();
  if (comment !== '' && !comment.startsWith('#')) {
    throw new InputError(`${excerpt(comment)} follows the result; start a comment with #`);
  }
  return { args, expected, reason: comment.slice(1).trim() || undefined, line: number };
}

function parseLine(line: Line, suites: Suite[], file: string): void {
  const [key, value = ''] = line.fields;
  const suite = suites.at(-1);
  if (key === MAGIC) {
    checkVersion(value, 'vector format');
  } else if (key === '#operation') {
    const operation = parseOperation(value);
    const unknown = unencodableType(operation);
    if (unknown !== undefined) throw new InputError(`unknown type ${excerpt(unknown)}`);
    suites.push({ operation, allowsUlp: false, cases: [], file });
  } else if (/^#(operation|tolerance) /.test(key)) {
    throw new InputError(`expected a tab, not a space, in ${excerpt(key)}`);
  } else if (key === '#tolerance' || !key.startsWith('#')) {
    if (!suite) throw new InputError('expected an #operation line before this one');
    if (key !== '#tolerance') suite.cases.push(parseCase(suite.operation, line));
    else if (value === '1 ulp') suite.allowsUlp = true;
    else throw new InputError(`expected the tolerance 1 ulp, found ${excerpt(value)}`);
  }
}

export function parseVectorFile(text: string, file: string): Suite[] {
  const lines = linesOf(text, file);
  if (lines[0]?.fields[0] !== MAGIC) {
    throw new InputError(`${file}:${lines[0]?.number ?? 1}: a vector file starts with ${MAGIC}, a tab and its version`);
  }
  const suites: Suite[] = [];
  for (const line of lines) readingAt(`${file}:${line.number}`, () => parseLine(line, suites, file));
  return suites;
}

export function formatCase({ args, expected, reason }: Case): string {
  return [...args, ARROW, expected, ...(reason ? [`# ${reason}`] : [])].join('\t');
}

export function formatVectorFile(origin: Origin, suites: Suite[]): string {
  const header = [`${MAGIC}\t1`, `#jdk\t${origin.jdk}`, ...(origin.library ? [`#library\t${origin.library}`] : [])];
  const blocks = suites.map(({ operation, allowsUlp, cases }) => [
    `#operation\t${operation.signature}`,
    ...(allowsUlp ? ['#tolerance\t1 ulp'] : []),
    ...cases.map(formatCase),
  ]);
  return `${[header, ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
