// `Collection`, `List` and `Set`. A list is a plain array and a set is JavaScript's own. One that Java would not let
// change has its own `push`, `add` and `delete`, which throw, so those can be called directly.
import { mayHoldNull } from '../../analysis/shapes/shape.js';
import { isPath, isSamePath } from '../../analysis/variables.js';
import type { Expression } from '../../java/tree.js';
import { refuse } from '../../refusal.js';
import { REVERSE_ORDER } from '../functions.js';
import { required } from '../language.js';
import type { JdkCall, Mapping, Members, Template } from '../mapping.js';
import { checked, checkImplementation, filled, tableChecked } from '../templates.js';
import { checkKeys, checkSought, familyOf, isComparedAsInJava } from './families.js';
import { warnIfPrinted, warnOfOrder } from './walks.js';

/** Picks a template by what the receiver is known to be. */
function byFamily(templates: { list?: Template; set?: Template; any: Template }): Template {
  return (call) => {
    const family = familyOf(call.operands[0].node.type);
    const own = family === 'List' || family === 'Queue' ? templates.list : family === 'Set' ? templates.set : undefined;
    return filled(own ?? templates.any, call);
  };
}

function changing(write: Template, traits: Partial<Mapping> = {}): Mapping {
  return { write, changesStructure: true, ...traits };
}

/** For a member that goes through its first operand in order. */
export function walking(entry: Template | Mapping): Mapping {
  return checked(entry, ({ operands, scope }) => warnOfOrder(operands[0].node, scope));
}

function checkElements({ operands: [{ node, shape }], scope }: JdkCall): void {
  const element = shape.parts[0]?.type;
  const isEntry = element?.kind === 'class' && element.symbol.name === 'java.util.Map$Entry';
  if (familyOf(node.type) === 'Set' && !isEntry) checkKeys(shape, scope);
  if (element?.kind === 'array') refuse('it looks for an array in a collection');
}

function searching(write: Template, traits: Partial<Mapping> = {}): Mapping {
  return checked({ write, passing: ['declared', 'element'], ...traits }, (call) => {
    checkElements(call);
    checkSought(call);
  });
}

function searchingForAll(name: string, traits: Partial<Mapping> = {}): Mapping {
  return checked({ write: `@translated.JavaCollection.${name}($*)`, passing: ['alike'], ...traits }, checkElements);
}

/** The array's own method will do unless it must call `equals`, or throw for `null` as `List.of`'s lists do. */
function ownSearch(name: string, otherwise: string): Template {
  return (call) => {
    const { shape } = call.operands[1];
    const isExact = isComparedAsInJava(shape, call.scope) && !mayHoldNull(shape);
    return filled(isExact ? `$0.${name}($1)` : otherwise, call);
  };
}

/** Returns whether the array is a new one that cannot be longer than the collection. */
function isNeverLonger(array: Expression, collection: Expression): boolean {
  const length = array.kind === 'newArray' ? array.lengths[0] : undefined;
  if (length?.kind === 'literal') return Number(length.value) === 0;
  const isSize = length?.kind === 'call' && length.method.name === 'size';
  return isSize && isPath(collection) && isSamePath(length.target, collection);
}

function toTypedArray(call: JdkCall): string {
  const [collection, array] = call.operands;
  if (!isNeverLonger(array.node, collection.node)) refuse('it copies a collection into an array that may be longer');
  return filled('[...$0]', call);
}

function isNeverNegative(node: Expression, { scope }: JdkCall): boolean {
  if (node.kind === 'literal') return Number(node.value) >= 0;
  const isSize = node.kind === 'call' && node.method.name === 'size' && node.method.owner.name.startsWith('java.util.');
  const measured = node.kind === 'length' ? node.array : isSize ? node.target : undefined;
  return measured !== undefined && isPath(measured) && !scope.plan.shapes.mayBeNull(measured);
}

/** A capacity shows only in the exception for a negative one. */
export function withCapacity(empty: string): Template {
  const checking = `@translated.JavaCollection.withCapacity(${empty}, $0)`;
  return (call) => filled(isNeverNegative(call.operands[0].node, call) ? empty : checking, call);
}

/** For a member that makes a set or a map. */
export function keyed(entry: Template | Mapping): Mapping {
  return checked(entry, ({ result, scope }) => {
    checkKeys(result, scope);
    warnIfPrinted(result, scope);
  });
}

function varargs(forElements: string, forArray: string): Template {
  return (call) => filled(call.method.isVarargs && !call.isSpread ? forArray : forElements, call);
}

function sorting(write: string): Mapping {
  return changing(write, { observes: 'ordered' });
}

const COLLECTION: Members = {
  size: byFamily({ list: '$0.length', set: '$0.size', any: '@translated.JavaCollection.size($0)' }),
  isEmpty: byFamily({
    list: '($0.length === 0)',
    set: '($0.size === 0)',
    any: '(@translated.JavaCollection.size($0) === 0)',
  }),
  'add(Object)': checked(
    changing('@translated.JavaCollection.add($*)', {
      asStatement: byFamily({ list: '$0.push($1)', set: '$0.add($1)', any: '@translated.JavaCollection.add($*)' }),
    }),
    ({ operands: [{ node, shape }], scope }) => familyOf(node.type) === 'Set' && checkKeys(shape, scope),
  ),
  'addAll(Collection)': checked(changing('@translated.JavaCollection.addAll($*)'), ({ operands, scope }) => {
    const [{ node, shape }, added] = operands;
    if (familyOf(node.type) === 'Set') checkKeys(shape, scope);
    warnOfOrder(added.node, scope);
  }),
  contains: searching(
    byFamily({
      list: ownSearch('includes', '@translated.JavaCollection.contains($*)'),
      set: '$0.has($1)',
      any: '@translated.JavaCollection.contains($*)',
    }),
  ),
  'remove(Object)': searching(byFamily({ set: '$0.delete($1)', any: '@translated.JavaCollection.remove($*)' }), {
    changesStructure: true,
  }),
  containsAll: searchingForAll('containsAll'),
  removeAll: searchingForAll('removeAll', { changesStructure: true }),
  retainAll: searchingForAll('retainAll', { changesStructure: true }),
  removeIf: changing('@translated.JavaCollection.removeIf($*)'),
  clear: changing(byFamily({ set: '$0.clear()', any: '@translated.JavaCollection.clear($0)' })),
  'toArray()': walking({ write: '[...$0]', observes: 'exposed' }),
  'toArray(Object[])': walking({ write: toTypedArray, passing: ['untouched'], givesElements: true }),
};

const LIST: Members = {
  of: varargs('@translated.Lists.of($*)', '@translated.Lists.copyOf($0)'),
  copyOf: walking('@translated.Lists.copyOf($0)'),
  get: '@translated.Lists.get($*)',
  getFirst: '@translated.Lists.getFirst($0)',
  getLast: '@translated.Lists.getLast($0)',
  set: '@translated.Lists.set($*)',
  'add(int,Object)': changing('@translated.Lists.insert($*)'),
  addFirst: changing('@translated.Lists.insert($0, 0, $1)'),
  addLast: changing('$0.push($1)'),
  'remove(int)': changing('@translated.Lists.removeAt($*)'),
  removeFirst: changing('@translated.Lists.removeFirst($0)'),
  removeLast: changing('@translated.Lists.removeLast($0)'),
  indexOf: searching(ownSearch('indexOf', '@translated.Lists.indexOf($*)')),
  lastIndexOf: searching(ownSearch('lastIndexOf', '@translated.Lists.lastIndexOf($*)')),
  sort: sorting('@translated.Lists.sort($*)'),
};

/** JavaScript would take null for no elements. */
const SET_COPY = keyed((call) => `new Set(${required(call.operands[0], call)})`);

const SET_CONSTRUCTORS: Members = {
  'new()': keyed({ write: 'new Set()', isPure: true }),
  'new(int)': keyed(withCapacity('new Set()')),
  'new(Collection)': SET_COPY,
};

const TABLE: Record<string, Members> = {
  'java.util.Collection': COLLECTION,
  'java.util.List': LIST,
  'java.util.ArrayList': {
    'new()': { write: '[]', isPure: true },
    'new(int)': withCapacity('[]'),
    'new(Collection)': walking('[...$0]'),
  },
  'java.util.Set': {
    of: keyed(varargs('@translated.Sets.of($*)', '@translated.Sets.of(...$0)')),
    copyOf: keyed('@translated.Sets.copyOf($0)'),
  },
  'java.util.HashSet': SET_CONSTRUCTORS,
  'java.util.LinkedHashSet': { ...SET_CONSTRUCTORS, 'new(Collection)': walking(SET_COPY) },
  'java.util.Collections': {
    emptyList: '@translated.Lists.constant()',
    singletonList: '@translated.Lists.constant($0)',
    unmodifiableList: '@translated.Lists.unmodifiable($0)',
    unmodifiableSet: '@translated.Sets.unmodifiable($0)',
    unmodifiableMap: '@translated.Maps.unmodifiable($0)',
    emptySet: '@translated.Sets.empty()',
    emptyMap: '@translated.Maps.empty()',
    'reverseOrder()': REVERSE_ORDER,
    'shuffle(List,Random)': { write: '@translated.Lists.shuffle($*)', passing: ['untouched', 'declared'] },
    swap: { write: '@translated.Lists.swap($*)', passing: ['untouched', 'declared'] },
    sort: sorting('@translated.Lists.sort($*)'),
    reverse: { write: '@translated.Lists.reverse($0)', passing: ['untouched'] },
    min: walking({ write: '@translated.JavaCollection.min($*)', observes: 'ordered' }),
    max: walking({ write: '@translated.JavaCollection.max($*)', observes: 'ordered' }),
  },
};

export const AS_LIST: Mapping = { write: varargs('@translated.Lists.fixedSize($*)', '@translated.Lists.backedBy($0)') };

export const COLLECTIONS: Record<string, Members> = {
  ...tableChecked(TABLE, checkImplementation),
  'java.lang.Iterable': {
    iterator: walking('@translated.iteratorOf($0)'),
    forEach: checked(walking('@translated.JavaCollection.forEach($*)'), checkImplementation),
  },
  'java.util.Iterator': {
    hasNext: '$0.hasNext()',
    next: '$0.next()',
    remove: changing('@translated.removeCurrent($0)'),
  },
};
