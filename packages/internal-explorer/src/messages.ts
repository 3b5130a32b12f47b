// What this package and its JVM say to each other, one line of JSON at a time. Explorer.java is the other end.
import type { Reason } from './reasons.js';

/** Calls with their signatures, or their results, with a tab between the fields as in a vector file. */
type Fields = string;

export interface Settings {
  seed: number;
  locale: string;
  /** Seconds for each call. */
  timeout: number;
  /** The exceptions whose cases are dropped, subclasses included. */
  ignoredExceptions: string[];
  /** Whether the cases are to be stored, or compared with a module or with an adapter. */
  purpose: 'RECORD' | 'MODULE' | 'ADAPTER';
}

export interface MemberDescription {
  signature: string;
  /** Empty if the class file has none. */
  parameterNames: string[];
  /** Whether a port need not have it: it is a constant, or javac wrote it for a record or an enum. */
  isOptional: boolean;
  /** Whether its arguments can be built, given a port that lacks nothing. */
  isCallable: boolean;
}

/** The tokens that an argument may take, or the range of a number or a length. */
export type Limit = { values: string[] } | { range: [least: string, greatest: string] };

/** A call that hung or ended the JVM. It is the last of `calls`. */
export interface Loss {
  reason: Reason;
  calls: Fields;
}

export interface AnsweredCase {
  calls: Fields;
  results: Fields;
  /** Whether the code has called one of the functions of `Math` whose last bit is open, in this case or before it. */
  mayUseMath: boolean;
  /** Whether the case takes a path that no earlier one took, meets a limit, or has edge values. */
  isTelling?: boolean;
  /** For a recording, a number for each piece of the code that the case ran. */
  probes?: number[];
}

/** One answer of such a function. `call` is its name and its arguments' hex bits, with blanks between. */
export interface MathAnswer {
  call: string;
  result: string;
}

export interface Refusal {
  refusal: Reason;
}

export interface MemberSummary {
  /** The inputs that were left out, by reason. Where they `isReplaced`, other inputs check the same code. */
  omissions: { reason: Reason; count: number; isReplaced: boolean; example: Fields }[];
  /** Why an input was left out for which another call was at fault, such as a constructor. */
  otherReason?: Reason;
  /** How many cases were dropped for an ignored exception. */
  ignored: number;
  /** In how many cases the member returned. */
  returned: number;
  /** Whether the cases show nothing but whether the member throws. */
  isBlind: boolean;
  /** Whether the member ran out of steps before it had all its cases. */
  isSlow: boolean;
  /** Whether any case so far has changed static state and set it back. */
  isStateful: boolean;
}

/** A member that has turned out to answer differently from run to run, in some cases or in all. */
export interface Distrusted {
  signature: string;
  reason: Reason;
}

export interface Counter {
  reached: number;
  total: number;
}

export interface FileCoverage {
  file: string;
  missedLines: number[];
  /** The lines that ran, but have a branch that did not. */
  partlyReachedLines: number[];
}

export interface Coverage {
  branches: Counter;
  lines: Counter;
  files: FileCoverage[];
}

type Nothing = Record<never, never>;

/** Each kind of request, with what it holds and what its reply holds. */
interface Exchanges {
  /** Loads the classes. It comes first. */
  open: [
    Settings & { classpath: string[]; classNames: string[]; hasTools: boolean },
    { members: MemberDescription[]; isLocaleKnown: boolean; unknownExceptions: string[] },
  ];
  /** Stops using a member to build, change or look at objects. */
  avoid: [{ signature: string }, Nothing];
  /** Tells of a call that an earlier JVM was lost to. */
  lost: [Loss, Nothing];
  /** Limits an argument. Its index counts a receiver too. */
  bound: [{ signature: string; index: number } & Limit, Nothing];
  /** Starts the search of one member. The next three requests are about that member. */
  begin: [{ signature: string; wanted: number }, { obstacle?: Reason }];
  /** Makes a case of the user's own arguments. */
  given: [{ args: string[] }, AnsweredCase | Refusal];
  /** Fewer cases than `count` are the last. If they are outdated, so are all since `begin`. */
  more: [{ count: number }, { cases: AnsweredCase[]; isOutdated: boolean }];
  end: [Nothing, MemberSummary];
  /** Runs cases as they are written. A stored one may take any number of steps, and counts as coverage. */
  run: [{ cases: Fields[]; isStored: boolean }, { answers: (AnsweredCase | Refusal)[] }];
  /** Runs a case with other last bits or another order. For `JAVA_MATH`, the results hold only if all `guesses` do. */
  replay: [
    { calls: Fields; library: 'JVM' | 'STRICT_MATH' | 'JAVA_MATH'; isInsertionOrder: boolean; isRetry: boolean },
    { results?: Fields; guesses: MathAnswer[] },
  ];
  /** Gives JavaMath's answers for the guesses that were wrong. */
  correct: [{ corrections: MathAnswer[] }, Nothing];
  /** Counts the current member's cases towards the coverage. */
  credit: [Nothing, Nothing];
  /** Measures the named classes, and the user's other methods that the members with these signatures can reach. */
  coverage: [{ members: string[] }, { coverage?: Coverage }];
  html: [{ members: string[]; folder: string; sources: string[] }, Nothing];
  distrusted: [Nothing, { members: Distrusted[] }];
  /** Lists the protected and package-private methods, each with whether a public member can reach it. */
  hidden: [Nothing, { methods: { signature: string; isReached: boolean }[] }];
}

export type RequestKind = keyof Exchanges;
export type Request<Kind extends RequestKind> = Exchanges[Kind][0];
export type Reply<Kind extends RequestKind> = Exchanges[Kind][1];

/** Why the user's classes cannot be loaded or run. `causes` are Java's exceptions, the outermost first. */
export type Problem = { causes: string[] } & (
  { code: 'missing'; className: string } | { code: 'too-new-for-jdk' | 'too-new-for-tools' | 'other' }
);

/** Any line from the JVM. After `lost` and `fatal` it ends. */
export type Message = { kind: 'reply' } | { kind: 'alive' } | ({ kind: 'lost' } & Loss) | ({ kind: 'fatal' } & Problem);
