// Tells from the body of a function whether its untyped rest parameter holds Java's values, or Java's whole array.
import type { MemberExpression, Node } from '@babel/types';
import { type CallNode, calleeNamed, isCall } from './forwarding.js';
import { type OwnText, ownTextOf } from './own-text.js';
import { descendantsOf, isFunction, nameOf, parentOf, pathOf } from './syntax.js';

/** What one use of the parameter suggests. A `count` reads its length, and a `pick` one member by its position. */
export type Sign = 'values' | 'array' | 'count' | 'pick' | 'unclear';

export interface Usage {
  text: OwnText;
  holder: unknown;
  /** Whether Java's elements are numbers or booleans, so that anything with a length must be the whole array. */
  hasScalarElements: boolean;
  /** The calls that forward the parameter, which their targets speak for. */
  forwardings: readonly Node[];
  /** The variables that are already being followed. */
  followed: Set<Node>;
  /** Whether `text` is a function to which the port's own gave its arguments. */
  isHelper?: boolean;
}

/** The methods of an array that give another with much the same members. */
const COPYING = ['map', 'filter', 'slice', 'sort', 'toSorted', 'reverse', 'toReversed', 'values'];
const WALKING = [
  'reduce',
  'reduceRight',
  'forEach',
  'some',
  'every',
  'find',
  'findIndex',
  'includes',
  'indexOf',
  'join',
];
const PICKING = ['at', 'shift', 'pop'];

function usesOf(variable: Node | undefined, { text, followed }: Usage): Node[] {
  if (variable?.type !== 'Identifier' || followed.has(variable)) return [];
  followed.add(variable);
  return descendantsOf(text.node.body).filter((node) => {
    if (node === variable || node.type !== 'Identifier' || node.name !== variable.name) return false;
    const parent = parentOf(node);
    return !(parent?.type === 'MemberExpression' && parent.property === node && !parent.computed);
  });
}

/** The functions of `Math` and `String` take no arrays. */
function takesOnlyValues({ callee }: CallNode): boolean {
  return ['Math', 'String'].includes(pathOf(callee)?.[0] ?? '');
}

/** Returns the parameter of a helper that an argument goes to, and the usage to follow it with. */
function parameterFor(argument: Node, call: CallNode, usage: Usage): { parameter: Node; usage: Usage } | undefined {
  const helper = calleeNamed(call.callee, usage.text, usage.holder);
  const text = helper && ownTextOf(helper.method);
  const parameter = text?.node.params[(call.arguments as Node[]).indexOf(argument)];
  if (!text || parameter?.type !== 'Identifier') return undefined;
  return { parameter, usage: { ...usage, text, holder: helper.holder, isHelper: true } };
}

/** Returns the signs from a use of one of the arguments. `isPicked` says that it was taken by its position. */
function signsOfElement(use: Node, isPicked: boolean, usage: Usage): Sign[] {
  const parent = parentOf(use);
  const asArray: Sign[] = usage.hasScalarElements ? ['array'] : [];
  if (isCall(parent)) {
    if (takesOnlyValues(parent)) return [];
    if (isPicked) return ['unclear'];
    const helper = parameterFor(use, parent, usage);
    return helper ? signsOfElementsIn([helper.parameter], false, helper.usage) : [];
  }
  switch (parent?.type) {
    case 'MemberExpression': {
      const isArrayMember = ['length', ...COPYING, ...WALKING].includes(nameOf(parent.property) ?? '');
      return parent.object === use && (parent.computed || isArrayMember) ? asArray : [];
    }
    case 'ForOfStatement':
    case 'SpreadElement':
      return asArray;
    case 'VariableDeclarator': {
      // In `let most = values[0]`, the variable goes on to hold the other values.
      const declaration = parentOf(parent);
      const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
      return signsOfElementsIn([parent.id], isPicked && isConstant, usage);
    }
    default:
      return [];
  }
}

function signsOfElementsIn(variables: (Node | null | undefined)[], isPicked: boolean, usage: Usage): Sign[] {
  const uses = variables.flatMap((variable) => usesOf(variable ?? undefined, usage));
  return uses.flatMap((use) => signsOfElement(use, isPicked, usage));
}

function signsOfMember(member: MemberExpression, usage: Usage): Sign[] {
  if (member.computed) {
    const isPicked = member.property.type === 'NumericLiteral';
    return [isPicked ? 'pick' : 'values', ...signsOfElement(member, isPicked, usage)];
  }
  const name = nameOf(member.property) ?? '';
  const call = parentOf(member);
  if (name === 'length') return ['count'];
  if (!isCall(call)) return ['unclear'];
  if (PICKING.includes(name)) return ['pick', ...signsOfElement(call, true, usage)];
  const [callback] = call.arguments;
  const element = callback && isFunction(callback) ? callback.params[name.startsWith('reduce') ? 1 : 0] : undefined;
  const ofElements = signsOfElementsIn([element], false, usage);
  if (COPYING.includes(name)) return [...ofElements, ...signsOfList(call, usage)];
  return WALKING.includes(name) ? ['values', ...ofElements] : ['unclear'];
}

/** Returns the signs from giving all the arguments, as one list, to a call. */
function signsOfArgument(list: Node, call: CallNode, usage: Usage): Sign[] {
  const [name = '', factory] = pathOf(call.callee) ?? [];
  if (factory === 'isArray') return [];
  const isCopy = (name.endsWith('Array') || name === 'Set') && (call.type === 'NewExpression' || factory === 'from');
  if (isCopy) return name === 'Array' ? signsOfList(call, usage) : ['values'];
  const helper = parameterFor(list, call, usage);
  return helper ? signsOfVariable(helper.parameter, helper.usage) : ['unclear'];
}

function signsOfSpread(spread: Node, usage: Usage): Sign[] {
  const parent = parentOf(spread);
  if (parent?.type === 'ArrayExpression') return signsOfList(parent, usage);
  if (isCall(parent) && takesOnlyValues(parent)) return ['values'];
  return parent && usage.forwardings.includes(parent) ? [] : ['unclear'];
}

/** Returns the signs from a use of the list of all the arguments. */
function signsOfList(use: Node, usage: Usage): Sign[] {
  const parent = parentOf(use);
  if (isCall(parent)) return usage.forwardings.includes(parent) ? [] : signsOfArgument(use, parent, usage);
  switch (parent?.type) {
    case 'MemberExpression':
      return signsOfMember(parent, usage);
    case 'SpreadElement':
      return signsOfSpread(parent, usage);
    case 'ForOfStatement': {
      const element = parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0].id : undefined;
      return ['values', ...signsOfElementsIn([element], false, usage)];
    }
    case 'VariableDeclarator':
      if (parent.id.type !== 'ArrayPattern') return signsOfVariable(parent.id, usage);
      return parent.id.elements.flatMap((element) =>
        element?.type === 'RestElement'
          ? signsOfVariable(element.argument, usage)
          : ['pick', ...signsOfElementsIn([element], true, usage)],
      );
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return [usage.isHelper ? 'unclear' : 'values'];
    case 'ExpressionStatement':
      return [];
    default:
      return ['unclear'];
  }
}

function signsOfVariable(variable: Node, usage: Usage): Sign[] {
  return usesOf(variable, usage).flatMap((use) => signsOfList(use, usage));
}

export function signsOfRest(usage: Usage): Sign[] {
  const rest = usage.text.node.params.at(-1);
  return rest?.type === 'RestElement' ? signsOfVariable(rest.argument, usage) : [];
}

/** Whether it tests for an array or flattens one, other than by asking that of a parameter as a whole. */
export function looksForArray({ node }: OwnText): boolean {
  const fixed = node.params.map(nameOf);
  const all = node.params.map((parameter) => nameOf(parameter.type === 'RestElement' ? parameter.argument : parameter));
  const isAmong = (names: (string | undefined)[], it: Node | undefined): boolean =>
    it?.type === 'Identifier' && names.includes(it.name);
  return descendantsOf(node).some((call) => {
    if (!isCall(call) || call.callee.type !== 'MemberExpression') return false;
    const name = nameOf(call.callee.property);
    if (name === 'flat') return !isAmong(fixed, call.callee.object);
    return (name === 'isArray' || name === 'isView') && !isAmong(all, call.arguments[0]);
  });
}

export function testsTypes({ node }: OwnText): boolean {
  return descendantsOf(node).some((it) => 'operator' in it && ['typeof', 'instanceof'].includes(it.operator));
}
