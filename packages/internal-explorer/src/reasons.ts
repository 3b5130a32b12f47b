// Why an input or a member is left out. Code decides by the `code`; the words are only for people.

/** Reason.java makes all of these but `every-try-threw`. */
export type Reason =
  | { code: keyof typeof PLAIN_REASONS }
  | { code: 'needs-outside-world' | 'needs-jdk-object' | 'no-builder' | 'builders-given-up'; className: string }
  | { code: 'needs-call'; signature: string; cause: Reason }
  | { code: 'reads-history'; fields: string[] }
  | { code: 'changes-state'; fields: string[]; altersOwnAnswer: boolean }
  | { code: 'unwritable' | 'invalid-case'; detail: string }
  | { code: 'too-deep' | 'too-many-steps' | 'too-many-digits'; limit: number }
  | { code: 'timeout'; seconds: number }
  | { code: 'lost-too-often'; count: number; cause: Reason };

const DIFFERS = 'the same call gave different answers';

const PLAIN_REASONS = {
  'not-ascii': 'its signature is not ASCII',
  'no-receiver': 'no object could be built to call it on',
  'every-try-threw': 'no object could be built for it: every try threw',
  'out-of-bounds': 'it is out of bounds',
  unstable: DIFFERS,
  chance: `${DIFFERS}: it depends on a clock, on chance or on an identity hash`,
  random: `${DIFFERS}: it draws random numbers from a generator that the case has not seeded`,
  ignored: 'Java throws an exception that --ignore-exception names',
  'changes-shared': 'it would change an object that a static field holds',
  'result-too-long': 'its result is too long',
  'stack-overflow': 'it overflows the stack',
  'out-of-memory': 'it runs out of memory',
  'names-file': 'it names a file outside the scratch folder',
  exits: 'it exits the JVM',
  'starts-process': 'it starts a process',
  'uses-network': 'it uses the network',
};

/** Returns a reason as a clause, such as "it uses the network". */
export function inWords(reason: Reason): string {
  switch (reason.code) {
    case 'needs-outside-world':
      return `it needs a ${reason.className}, and no file, socket, process or thread is ever made up`;
    case 'needs-jdk-object':
      return `it needs a ${reason.className}, which is not among the JDK's classes that are made up`;
    case 'no-builder':
      return `it needs a ${reason.className}, and no usable public constructor, factory or constant gives one`;
    case 'builders-given-up':
      return `every call that builds a ${reason.className} had to be given up`;
    case 'needs-call':
      return `it needs ${reason.signature}, and ${inWords(reason.cause)}`;
    case 'reads-history':
      return `its answer depends on the calls before it, through ${reason.fields.join(', ')}`;
    case 'changes-state': {
      const change = `it changes ${reason.fields.join(', ')}, and no call was found that sets it back`;
      return reason.altersOwnAnswer ? `${DIFFERS}: ${change}` : change;
    }
    case 'unwritable':
      return `its result cannot be written down: ${reason.detail}`;
    case 'invalid-case':
      return reason.detail;
    case 'too-deep':
      return `it recurses more than ${reason.limit} calls deep`;
    case 'too-many-steps':
      return `it gave no answer within ${reason.limit} steps`;
    case 'too-many-digits':
      return `it asks for numbers of over ${reason.limit} digits`;
    case 'timeout':
      return `it gave no answer within ${reason.seconds} s`;
    case 'lost-too-often':
      return `on ${reason.count} inputs ${inWords(reason.cause)}`;
    default:
      return PLAIN_REASONS[reason.code];
  }
}
