import type { Variant } from '@java-numerics/internal-explorer';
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
  holdsOrdered,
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

/** Java's results for a case when what Java leaves open is settled in another way. A port may give these instead. */
export interface Alternative extends Variant {
  expected: string;
}

export interface Case {
  /** The operation's arguments, or the fields of a sequence of calls. */
  args: string[];
  /** A result for each call, with a tab between each. */
  expected: string;
  alternatives?: Alternative[];
  /** The comment lines right above it. */
  comments?: string[];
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
  /** The comment lines above its `#operation`, and those that end the file after its last case. */
  preamble?: string[];
  postscript?: string[];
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
const NEWEST_VERSION = 3;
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

/** Returns the field that comes before an alternative's results, such as `|JavaMath`. */
function labelOf({ math, isInsertionOrder }: Variant): string {
  return `|${[math, isInsertionOrder && 'insertion-order'].filter(Boolean).join(',')}`;
}

const VARIANTS = ([undefined, 'StrictMath', 'JavaMath'] as const)
  .flatMap((math): Variant[] => [{ math }, { math, isInsertionOrder: true }])
  .slice(1);

/** Takes a result for each call off the front of `fields`. */
function takeResults(calls: Call[], fields: string[], placed: Placed): string {
  const results = fields.splice(0, calls.length);
  if (results.length < calls.length) throw new InputError(`expected ${calls.length} results, found ${results.length}`);
  return calls.map((call, index) => placed(index, () => parseResult(call, results[index]))).join('\t');
}

/** Runs `read`, and says in an error which call of a sequence it was reading. */
type Placed = <Result>(index: number, read: () => Result) => Result;

function takeAlternatives(calls: Call[], fields: string[], placed: Placed): Alternative[] {
  const alternatives: Alternative[] = [];
  while (fields[0]?.startsWith('|')) {
    const [label] = fields.splice(0, 1);
    const variant = VARIANTS.find((it) => labelOf(it) === label);
    if (!variant) throw new InputError(`${excerpt(label)} is none of ${VARIANTS.map(labelOf).join(' ')}`);
    alternatives.push({ ...variant, expected: takeResults(calls, fields, placed) });
  }
  return alternatives;
}

function parseCase(operation: Operation, { fields, number }: Line): Case {
  const arrow = fields.indexOf(ARROW);
  if (arrow < 0 || arrow === fields.length - 1) {
    throw new InputError(`expected the arguments, then ${ARROW} and the result, with a tab between each`);
  }
  const placed: Placed = (index, read) => (isSequence(fields) ? readingAt(`call ${index + 1}`, read) : read());
  const calls = callsOf(operation, fields.slice(0, arrow));
  calls.forEach((call, index) =>
    placed(index, () => {
      if (call.operation !== operation) checkTypes(call.operation);
      call.args = canonicalArguments(call, index);
    }),
  );
  const rest = fields.slice(arrow + 1);
  const expected = takeResults(calls, rest, placed);
  const alternatives = takeAlternatives(calls, rest, placed);
  const comment = rest.join(' ').trim();
  if (comment !== '' && !comment.startsWith('#')) {
    throw new InputError(`${excerpt(comment)} follows the result; start a comment with #`);
  }
  const reason = comment.slice(1).trim() || undefined;
  return {
    args: fieldsOf(operation, calls),
    expected,
    reason,
    line: number,
    ...(alternatives.length > 0 && { alternatives }),
  };
}

/** What has been read of a file so far. */
interface Reading {
  file: string;
  origin: Partial<Origin>;
  suites: Suite[];
  /** The comment lines that no case or operation has followed yet. */
  comments: string[];
}

function currentSuite({ suites }: Reading): Suite {
  const suite = suites.at(-1);
  if (!suite) throw new InputError('expected an #operation line before this one');
  return suite;
}

function parseLine(line: Line, reading: Reading): void {
  const { file, origin, suites, comments } = reading;
  const [key, value = ''] = line.fields;
  const originKey = key.startsWith('#') ? ORIGIN_KEYS.find((name) => key === `#${name}`) : undefined;
  if (key === MAGIC) {
    checkVersion(value, 'vector format', NEWEST_VERSION);
  } else if (originKey) {
    reading.origin = { ...origin, [originKey]: value };
  } else if (key === '#operation') {
    const operation = parseOperation(value);
    if (operation.kind === 'builtin') throw new InputError(`${excerpt(value)} is no member of a class`);
    checkTypes(operation);
    suites.push({
      operation,
      allowsUlp: false,
      cases: [],
      line: line.number,
      file,
      origin,
      preamble: comments.splice(0),
    });
  } else if (/^#(operation|tolerance) /.test(key)) {
    throw new InputError(`expected a tab, not a space, in ${excerpt(key)}`);
  } else if (key === '#tolerance') {
    currentSuite(reading).allowsUlp = true;
    if (value !== '1 ulp') throw new InputError(`expected the tolerance 1 ulp, found ${excerpt(value)}`);
  } else if (key.startsWith('#')) {
    comments.push(line.fields.join('\t'));
  } else {
    const { operation, cases } = currentSuite(reading);
    cases.push({ ...parseCase(operation, line), ...(comments.length > 0 && { comments: comments.splice(0) }) });
  }
}

export function parseVectorFile(text: string, file: string): Suite[] {
  const lines = linesOf(text, file);
  if (lines[0]?.fields[0] !== MAGIC) {
    throw new InputError(`${file}:${lines[0]?.number ?? 1}: a vector file starts with ${MAGIC}, a tab and its version`);
  }
  const reading: Reading = { file, origin: {}, suites: [], comments: [] };
  for (const line of lines) readingAt(`${file}:${line.number}`, () => parseLine(line, reading));
  const last = reading.suites.at(-1);
  if (last) last.postscript = reading.comments;
  return reading.suites;
}

function versionOfCase(operation: Operation, { args, expected, alternatives = [] }: Case): number {
  const results = resultsOf(expected);
  if (alternatives.length > 0 || args.some(holdsOrdered) || results.some(holdsOrdered)) return 3;
  return fitsVersion1(operation, args) && !results.some(isVersion2Token) ? 1 : 2;
}

/** Returns the oldest version of the format that holds these suites. */
export function versionFor(suites: Suite[]): number {
  let version = 1;
  for (const { operation, cases } of suites) {
    if (!fitsVersion1(operation, [])) version = Math.max(version, 2);
    for (const own of cases) version = Math.max(version, versionOfCase(operation, own));
  }
  return version;
}

export function formatCase({ args, expected, alternatives = [], comments = [], reason }: Case): string {
  const others = alternatives.flatMap((it) => [labelOf(it), it.expected]);
  return [...comments, [...args, ARROW, expected, ...others, ...(reason ? [`# ${reason}`] : [])].join('\t')].join('\n');
}

export function formatSuite({ operation, allowsUlp, cases, preamble = [], postscript = [] }: Suite): string {
  const tolerance = allowsUlp ? ['#tolerance\t1 ulp'] : [];
  return [
    ...preamble,
    `#operation\t${operation.signature}`,
    ...tolerance,
    ...cases.map(formatCase),
    ...postscript,
  ].join('\n');
}

export function originLines(origin: Partial<Origin>): string[] {
  return ORIGIN_KEYS.flatMap((key) => (origin[key] ? [`#${key}\t${origin[key]}`] : []));
}

export function formatVectorFile(origin: Partial<Origin>, suites: Suite[]): string {
  const header = [`${MAGIC}\t${versionFor(suites)}`, ...originLines(origin)].join('\n');
  return `${[header, ...suites.map(formatSuite)].join('\n\n')}\n`;
}
