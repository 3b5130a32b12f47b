// Why the sources cannot be read, in words for the user.
import { type Jdk, REFERENCE_JDK, ToolError } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { MAX_CHAIN_LENGTH, MAX_FILE_SIZE, MAX_HEAP_MEGABYTES, MAX_NESTING, MAX_TOTAL_SIZE } from './limits.js';

const MILLION = 1_000_000;

const MESSAGES = {
  fault: (message: string) => message,
  unreadable: (cause: string) => `cannot read ${cause}`,
  noClass: (path: string) => `${path} declares no class`,
  noSource: (className: string) =>
    `found no source of ${className}. Check that --class includes the package, as in shop.Invoice or ` +
    'shop.Invoice$Line, and give its file or folder, its library with --maven, or its project with --project.',
  fileSize: (path: string) => `${path} is too large: the limit for one file is ${MAX_FILE_SIZE / MILLION} MB`,
  totalSize: (path: string) =>
    `the sources are too large: with ${path}, they pass the limit of ${MAX_TOTAL_SIZE / MILLION} million characters. ` +
    'Ask for fewer classes.',
  nesting: (place: string) =>
    `${place} is nested too deeply: the limit is ${MAX_NESTING} levels of statements and expressions. ` +
    'Move a part into a method or a variable of its own.',
  chain: (place: string) =>
    `${place} has too long a chain of operators, calls or else-ifs: the limit is ${MAX_CHAIN_LENGTH} links. Split it.`,
  memory: () => `javac needs over ${MAX_HEAP_MEGABYTES} MB for these sources. Ask for fewer classes.`,
};

export interface Refusal {
  reason: keyof typeof MESSAGES | 'javac';
  /** A place, a class or javac's output, as the reason has it. */
  subject: string;
}

export function errorOf({ reason, subject }: Refusal, jdk: Jdk): InputError {
  if (reason !== 'javac') return new InputError(MESSAGES[reason](subject));
  const hint =
    jdk.feature < REFERENCE_JDK ? `. If they are newer than Java ${jdk.feature}, choose a later JDK with --jdk.` : '';
  return new ToolError(`javac ${jdk.version} could not compile the sources${hint}`, subject);
}

export function tooLarge(path: string): string {
  return MESSAGES.fileSize(path);
}
