// An `Optional` is its value or null. That is exact so long as the program never takes one for any other object.
import { isConcatenation, operandsOf } from '../analysis/callbacks.js';
import { isHarmless } from '../analysis/effects.js';
import type { Plan } from '../analysis/plan.js';
import type { JavaType } from '../java/symbols.js';
import type { Expression, Node } from '../java/tree.js';
import { classOf, isClass } from '../java/types.js';
import { childrenOf } from '../java/walk.js';
import { entryOf } from '../lookup.js';
import { refuse } from '../refusal.js';
import { required } from './language.js';
import type { JdkCall, Members } from './mapping.js';
import { allChecked, filled } from './templates.js';
import { isFunctionType } from './types.js';

const OPTIONAL = 'java.util.Optional';

function isOptional(type: JavaType | undefined): boolean {
  return type?.kind === 'class' && isClass(type, OPTIONAL);
}

/** Generic code and containers could not tell an empty `Optional` from null, and would print only its value. */
function holdsOptionals(type: JavaType): boolean {
  const symbol = classOf(type);
  const parts = type.kind === 'array' ? [type.element] : type.kind === 'class' ? type.args : [];
  return !(symbol && isFunctionType(symbol)) && parts.some((part) => isOptional(part) || holdsOptionals(part));
}

/** Returns whether a node takes an `Optional` within it as just that. */
function takesAsOptional(parent: Node, child: Expression, { shapes }: Plan): boolean {
  if ('method' in parent) {
    const at = parent.args.indexOf(child);
    const isReceiver = at < 0 && operandsOf(parent).includes(child);
    return isReceiver ? parent.method.owner.name === OPTIONAL : isOptional(parent.method.parameterTypes[at]);
  }
  if (parent.kind === 'declaration' || parent.kind === 'fieldDeclaration') return isOptional(parent.symbol.type);
  if (parent.kind === 'return' || parent.kind === 'yield' || parent.kind === 'lambda') {
    const wanted = shapes.places.get(parent)?.type;
    return isOptional(wanted) || wanted?.kind === 'void';
  }
  const isChoice = parent.kind === 'assignment' || parent.kind === 'conditional';
  return parent.kind === 'expression' || (isChoice && !isConcatenation(parent) && isOptional(parent.type));
}

function misusesOptional(node: Node, plan: Plan): boolean {
  const isExpression = (it: Node): it is Expression => 'type' in it;
  if (isExpression(node) && holdsOptionals(node.type)) return true;
  const optionals = childrenOf(node)
    .filter(isExpression)
    .filter(({ type }) => isOptional(type));
  return optionals.some((child) => plan.shapes.mayBeNull(child) || !takesAsOptional(node, child, plan));
}

const misuses = new WeakMap<Plan, boolean>();

function checkProgram({ scope: { plan } }: JdkCall): void {
  if (entryOf(misuses, plan, () => plan.nodes.some((node) => misusesOptional(node, plan))))
    refuse(
      'it uses an Optional, and the program prints one, compares one, stores one as an object or lets one be null',
    );
}

function orElse(call: JdkCall): string {
  const isSkippable = isHarmless(call.operands[1].node, call.scope.plan);
  if (call.operands[1].node.type.kind === 'null') return filled('$0', call);
  return filled(isSkippable ? '($0 ?? $1)' : '@translated.Optionals.orElse($*)', call);
}

/** Making a lambda has no effect, so it may be skipped. */
function orElseGet(call: JdkCall): string {
  const { node } = call.operands[1];
  const isSkippable =
    node.kind === 'lambda'
      ? !node.receiver || call.scope.plan.variables.isFixed(node.receiver.value)
      : isHarmless(node, call.scope.plan);
  return isSkippable
    ? filled('($0 ?? $1())', call)
    : refuse('it works out the supplier of an Optional with side effects');
}

const MEMBERS: Members = {
  empty: { write: 'null', isPure: true },
  of: { write: (call) => required(call.operands[0], call), passing: ['present'] },
  ofNullable: { write: '$0', passing: ['present'], isPure: true },
  isPresent: '($0 !== null)',
  isEmpty: '($0 === null)',
  get: '@translated.Optionals.orElseThrow($0)',
  orElseThrow: '@translated.Optionals.orElseThrow($*)',
  orElse: { write: orElse, passing: ['declared', 'fallback'] },
  orElseGet,
  or: orElseGet,
  map: '@translated.Optionals.map($*)',
  flatMap: '@translated.Optionals.map($*)',
  filter: '@translated.Optionals.filter($*)',
  ifPresent: '@translated.Optionals.ifPresent($*)',
  ifPresentOrElse: '@translated.Optionals.ifPresent($*)',
  equals: null,
  hashCode: null,
  toString: null,
};

export const OPTIONALS: Record<string, Members> = { [OPTIONAL]: allChecked(MEMBERS, checkProgram) };
