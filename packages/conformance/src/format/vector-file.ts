import {
  type Call,
  callsOf,
  canonicalArguments,
  canonicalResult,
  checkTypes,
  checkVersion,
  excerpt,
  fieldsOf,
  fitsType,
  fitsVersion1,
  isSequence,
  isThrown,
  isVersion2Token,
  type Line,
  linesOf,
  type Operation,
  parseOperation,
  referencesIn,
  resultsOf,
  SKIPPED,
} from '@java-numerics/internal-jdk/calls';
import { InputError, readingAt } from '@java-numerics/internal-jdk/input-error';

export interface Case {
  /** The operation's arguments, or the fields of a sequence of calls. */
  args: string[];
  /** A result for each call, with a tab between each. */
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
  line?: number;
  /** What the header lines above it say. */
  origin?: Partial<Origin>;
}

/** Who answered. */
export interface Origin {
  jdk: string;
  library?: string;
  /** The JVM's default locale, as a language tag. */
  locale?: string;
}

const MAGIC = '#java-numerics-vectors';
const ARROW = '=>';
const ORIGIN_KEYS = ['jdk', 'library', 'locale'] as const;

function parseResult({ operation: { resultType }, args }: Call, field: string): string {
  const result = canonicalResult(field);
  if (isThrown(result) || (result === SKIPPED && referencesIn(args).length > 0)) return result;
  if (result === SKIPPED || !fitsType(result, resultType) || referencesIn([result]).length > 0) {
    throw new InputError(`the result, ${excerpt(result)}, is no ${resultType}`);
  }
  return result;
}

function parseCase(operation: Operation, { fields, number }: Line): Case {
  const arrow = fields.indexOf(ARROW);
  if (arrow < 0 || arrow === fields.length - 1) {
    throw new InputError(`expected the arguments, then ${ARROW} and the result, with a tab between each`);
  }
  const calls = callsOf(operation, fields.slice(0, arrow));
  const results = fields.slice(arrow + 1, arrow + 1 + calls.length);
  if (results.length < calls.length) throw new InputError(`expected ${calls.length} results, found ${results.length}`);
  calls.forEach((call, index) => {
    const read = (): void => {
      if (call.operation !== operation) checkTypes(call.operation);
      call.args = canonicalArguments(call, index);
      results[index] = parseResult(call, results[index]);
    };
    if (isSequence(fields)) readingAt(`call ${index + 1}`, read);
    else read();
  });
  const comment = fields
    .slice(arrow + 1 + calls.length)
    .join(' ')
    .trim();
  if (comment !== '' && !comment.startsWith('#')) {
    throw new InputError(`${excerpt(comment)} follows the result; start a comment with #`);
  }
  const reason = comment.slice(1).trim() || undefined;
  return { args: fieldsOf(operation, calls), expected: results.join('\t'), reason, line: number };
}

function parseLine(line: Line, suites: Suite[], source: Required<Pick<Suite, 'file' | 'origin'>>): void {
  const [key, value = ''] = line.fields;
  const suite = suites.at(-1);
  const originKey = key.startsWith('#') ? ORIGIN_KEYS.find((name) => key === `#${name}`) : undefined;
  if (key === MAGIC) {
    checkVersion(value, 'vector format', 2);
  } else if (originKey) {
    source.origin = { ...source.origin, [originKey]: value };
  } else if (key === '#operation') {
    const operation = parseOperation(value);
    if (operation.kind === 'builtin') throw new InputError(`${excerpt(value)} is no member of a class`);
    checkTypes(operation);
    suites.push({ operation, allowsUlp: false, cases: [], line: line.number, ...source });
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
  const source = { file, origin: {} };
  for (const line of lines) readingAt(`${file}:${line.number}`, () => parseLine(line, suites, source));
  return suites;
}

/** Returns the oldest version of the format that holds these suites. */
export function versionFor(suites: Suite[]): number {
  const isOld = ({ operation, cases }: Suite): boolean =>
    fitsVersion1(operation, []) &&
    cases.every(({ args, expected }) => fitsVersion1(operation, args) && !resultsOf(expected).some(isVersion2Token));
  return suites.every(isOld) ? 1 : 2;
}

export function formatCase({ args, expected, reason }: Case): string {
  return [...args, ARROW, expected, ...(reason ? [`# ${reason}`] : [])].join('\t');
}

export function formatSuite({ operation, allowsUlp, cases }: Suite): string {
  const tolerance = allowsUlp ? ['#tolerance\t1 ulp'] : [];
  return [`#operation\t${operation.signature}`, ...tolerance, ...cases.map(formatCase)].join('\n');
}

export function originLines(origin: Partial<Origin>): string[] {
  return ORIGIN_KEYS.flatMap((key) => (origin[key] ? [`#${key}\t${origin[key]}`] : []));
}

export function formatVectorFile(origin: Origin, suites: Suite[]): string {
  const header = [`${MAGIC}\t${versionFor(suites)}`, ...originLines(origin)].join('\n');
  return `${[header, ...suites.map(formatSuite)].join('\n\n')}\n`;
}
