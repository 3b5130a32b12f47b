// Decides how a function of the port takes the arguments of a Java member.
import { elementType, isPrimitive } from '@java-numerics/internal-jdk/calls';
import { type Declared, UNDECLARED } from '../declared.js';
import { fitOf, MISFIT, POSSIBLE, SUITABLE } from './fit.js';
import { type Callee, calleeNamed, forwardingsIn } from './forwarding.js';
import { boundTargetOf } from './inspector.js';
import { type OwnText, ownTextOf } from './own-text.js';
import { looksForArray, type Sign, signsOfRest, testsTypes } from './rest-usage.js';
import { type Signature, signaturesOf } from './signatures.js';

export interface Convention {
  /** What is declared for each argument. */
  declared?: readonly Declared[];
  /** Whether a final array is given as separate arguments. It is `undefined` while nothing has shown which. */
  spreadsLast?: boolean;
}

/** One way to call one signature. */
interface Candidate {
  declared: Declared[];
  spreadsLast: boolean;
  /** For each argument. */
  fits: number[];
}

/** Only arrays, chars and boxes have several forms. An `Object` may be an array or a char. */
const HAS_FORMS = /\[\]|\b(char|Character|Byte|Short|Integer|Long|Float|Double|Object)\b/;

const known = new WeakMap<object, Map<string, Convention>>();

function candidatesOf({ parameters, rest }: Signature, types: string[]): Candidate[] {
  const declared = types.map((_, at) => parameters[at] ?? rest ?? UNDECLARED);
  const fits = types.map((type, at) => fitOf(declared[at], type));
  const whole = { declared, spreadsLast: false, fits };
  const element = elementType(types[types.length - 1]);
  if (element === undefined || rest === undefined || parameters.length >= types.length) return [whole];
  const spread: Candidate = {
    declared: [...declared.slice(0, -1), [{ is: 'iterable', member: rest }]],
    spreadsLast: true,
    fits: [...fits.slice(0, -1), fitOf(rest, element)],
  };
  return [whole, spread];
}

function takesCount({ parameters, required, rest }: Signature, count: number): boolean {
  return required <= count && (count <= parameters.length || rest !== undefined);
}

/** Returns the ways to call the function, the best first. */
function rankedCandidates(signatures: Signature[], types: string[]): Candidate[] {
  const ofRightCount = signatures.filter((signature) => takesCount(signature, types.length));
  const all = (ofRightCount.length > 0 ? ofRightCount : signatures).flatMap((it) => candidatesOf(it, types));
  const misfits = ({ fits }: Candidate): number => fits.filter((fit) => fit === MISFIT).length;
  const fewest = Math.min(...all.map(misfits));
  const total = ({ fits }: Candidate): number => fits.reduce((sum, fit) => sum + fit);
  return all.filter((candidate) => misfits(candidate) === fewest).sort((a, b) => total(b) - total(a));
}

/** Returns what the types say, or `undefined` if they allow both ways equally. */
function spreadByTypes(candidates: Candidate[]): boolean | undefined {
  const [whole, spread] = [false, true].map((spreadsLast) => {
    const best = candidates.find((candidate) => candidate.spreadsLast === spreadsLast);
    return best ? Math.min(best.fits[best.fits.length - 1], SUITABLE) : MISFIT - 1;
  });
  return whole === spread ? undefined : spread > whole;
}

function signOf({ spreadsLast }: Convention): Sign {
  if (spreadsLast === undefined) return 'unclear';
  return spreadsLast ? 'values' : 'array';
}

/** Returns what the signs say, or `undefined` unless they all agree. */
function spreadBySigns(signs: Sign[]): boolean | undefined {
  if (signs.length > 0 && signs.every((sign) => sign === 'count')) return true;
  const [sign, other] = new Set(signs.filter((it) => it !== 'count' && it !== 'pick'));
  return other !== undefined || sign === undefined || sign === 'unclear' ? undefined : sign === 'values';
}

/** The rule where neither types nor use decide. By custom, `(...args)` stands for the arguments of Java's call. */
function spreadByCustom(text: OwnText, types: string[]): boolean {
  const { node, rest, owner } = text;
  const isLast = (owner as () => unknown).length === types.length - 1 && node.params.length === types.length;
  return isLast && rest !== undefined && (rest !== 'args' || types.length > 1) && !looksForArray(text);
}

/** Returns what the body of a function with a rest parameter shows, and what the function that it wraps declares. */
function conventionByUse(text: OwnText, holder: unknown, types: string[], visited: object[]): Convention {
  const wrapped = forwardingsIn(text).flatMap(({ call, callee }) => {
    const target = calleeNamed(callee, text, holder);
    return target ? [{ call, convention: conventionIn(target, types, visited) }] : [];
  });
  // One that tests types chooses among overloads, and may have another way for these arguments.
  const isPlainWrapper = wrapped.length === 1 && !testsTypes(text) && !looksForArray(text);
  const declared = isPlainWrapper ? wrapped[0].convention.declared : undefined;
  const element = elementType(types[types.length - 1]);
  if (element === undefined || looksForArray(text)) return { declared, spreadsLast: false };

  const hasScalarElements = isPrimitive(element) && element !== 'char';
  const forwardings = wrapped.map(({ call }) => call);
  const own = signsOfRest({ text, holder, hasScalarElements, forwardings, followed: new Set() });
  // Where the parameter also takes earlier arguments, a walk over it says nothing of the last.
  const takesOnlyLast = text.node.params.length === types.length;
  const signs = [...(takesOnlyLast ? own : []), ...wrapped.map(({ convention }) => signOf(convention))];
  return { declared, spreadsLast: spreadBySigns(signs) };
}

/** `callers` are the wrappers that led here. */
function conventionIn({ method, holder }: Callee, types: string[], callers: object[]): Convention {
  if (callers.includes(method)) return {};
  const visited = [...callers, method];
  const text = ownTextOf(method);
  if (!text) {
    const target = boundTargetOf(method);
    return target ? conventionIn({ method: target, holder: undefined }, types, visited) : {};
  }

  const candidates = rankedCandidates(signaturesOf(text), types);
  // A function that reads `arguments` may take more than its parameters show.
  const hasRest = text.rest !== undefined || candidates.some((it) => it.spreadsLast);
  const byTypes = text.usesArguments && !hasRest ? undefined : spreadByTypes(candidates);
  const byUse = text.rest === undefined ? {} : conventionByUse(text, holder, types, visited);
  const spreadsLast = byTypes ?? byUse.spreadsLast ?? (callers.length === 0 ? spreadByCustom(text, types) : undefined);
  const { declared, fits } = candidates.find((it) => it.spreadsLast === (spreadsLast ?? false)) ?? candidates[0];
  return {
    declared: declared.map((own, at) => (fits[at] === POSSIBLE ? (byUse.declared?.[at] ?? own) : own)),
    spreadsLast,
  };
}

/** Returns how `method`, called on `holder`, takes arguments of Java's `types`. */
export function conventionOf(method: object, holder: unknown, types: string[]): Convention {
  const key = types.join();
  if (!HAS_FORMS.test(key)) return {};
  const ofMethod = known.get(method) ?? new Map<string, Convention>();
  const convention = ofMethod.get(key) ?? conventionIn({ method, holder }, types, []);
  known.set(method, ofMethod.set(key, convention));
  return convention;
}

/** Pays the cost of the first reading, which loads the parser and lists the scripts. */
export function warmUp(): void {
  conventionOf((array: unknown) => array, undefined, ['int[]']);
}
