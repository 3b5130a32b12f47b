// A `Map` is JavaScript's own, for keys that it compares as Java does.
import { isHarmless } from '../../analysis/effects.js';
import { mayHoldNull, withoutNull } from '../../analysis/shapes/shape.js';
import type { Node } from '../../java/tree.js';
import { typeText } from '../../writing/types.js';
import { natural } from '../functions.js';
import { required } from '../language.js';
import type { JdkCall, Mapping, Members, Template } from '../mapping.js';
import { allChecked, checked, checkImplementation, filled, tableChecked } from '../templates.js';
import { keyed, walking, withCapacity } from './collections.js';
import { partsOfEntry } from './entry-loops.js';
import { checkKeys, checkSought } from './families.js';

function lookingUp(write: Template, traits: Partial<Mapping> = {}): Mapping {
  return checked({ write, passing: ['declared', 'element', 'declared'], ...traits }, checkSought);
}

function changing(name: string, traits: Partial<Mapping> = {}): Mapping {
  return { write: `@translated.Maps.${name}($*)`, changesStructure: true, ...traits };
}

/** `??` would skip the fallback's effects, and would also replace a stored null. */
function orDefault(call: JdkCall): string {
  const [map, , fallback] = call.operands;
  const isExact = !mayHoldNull(map.shape.parts[1]) && isHarmless(fallback.node, call.scope.plan);
  return filled(isExact ? '($0.get($1) ?? $2)' : '@translated.Maps.getOrDefault($*)', call);
}

/** Returns the expression whose values the node copies at once, if it does. */
function copiedBy(node: Node): Node | undefined {
  const isCopy = node.kind === 'new' && node.method.owner.name.startsWith('java.util.') && node.args.length === 1;
  return isCopy ? node.args[0] : undefined;
}

/** A view that is only copied need not follow the map. */
function view(name: string, ownMethod: string): Template {
  return (call) => {
    const isThisCall = (node?: Node): boolean => node?.kind === 'call' && node.target === call.operands[0].node;
    const isCopied = call.scope.nodes.some((node) => isThisCall(copiedBy(node)));
    return filled(isCopied ? `$0.${ownMethod}()` : `@translated.Maps.${name}($0)`, call);
  };
}

function pairs({ operands, scope }: JdkCall): string {
  const keys = operands.filter((_, at) => at % 2 === 0);
  const entries = keys.map(({ code }, at) => `[${code}, ${operands[2 * at + 1].code}]`);
  return `${scope.library('translated.Maps')}.of(${entries.join(', ')})`;
}

function entryPart(part: 'key' | 'value', otherwise: string): Template {
  return (call) => partsOfEntry(call.operands[0].node, call.scope)?.[part] ?? filled(otherwise, call);
}

function comparingBy(getter: string): Template {
  return ({ operands, result, scope }) => {
    const keyOf = `(entry: ${typeText(withoutNull(result.parts[0]), scope)}) => entry.${getter}()`;
    return `${scope.library('translated.Comparators')}.comparing(${[keyOf, ...operands.map(({ code }) => code)].join(', ')})`;
  };
}

const BY_KEY: Members = {
  get: lookingUp('($0.get($1) ?? null)', { mayBeNull: true }),
  getOrDefault: lookingUp(orDefault, { passing: ['declared', 'element', 'fallback'] }),
  containsKey: lookingUp('$0.has($1)'),
  'remove(Object)': lookingUp('@translated.Maps.remove($*)', {
    asStatement: '$0.delete($1)',
    mayBeNull: true,
    changesStructure: true,
  }),
  put: changing('put', { asStatement: '$0.set($1, $2)', mayBeNull: true }),
  putIfAbsent: changing('putIfAbsent', { mayBeNull: true }),
  putAll: changing('putAll'),
  computeIfAbsent: changing('computeIfAbsent'),
  computeIfPresent: changing('computeIfPresent', { mayBeNull: true }),
  compute: changing('compute', { addsNullTo: 'mapValues', mayBeNull: true }),
  merge: changing('merge'),
};

/** JavaScript would take null for no entries. */
const COPY = keyed((call) => `new Map(${required(call.operands[0], call)})`);

const CONSTRUCTORS: Members = {
  'new()': keyed({ write: 'new Map()', isPure: true }),
  'new(int)': keyed(withCapacity('new Map()')),
  'new(Map)': COPY,
};

const TABLE: Record<string, Members> = {
  'java.util.Map': {
    ...allChecked(BY_KEY, ({ operands: [map], scope }) => checkKeys(map.shape, scope)),
    of: keyed(pairs),
    copyOf: keyed('@translated.Maps.copyOf($0)'),
    entry: '@translated.Maps.entry($*)',
    size: '$0.size',
    isEmpty: '($0.size === 0)',
    clear: { write: '$0.clear()', changesStructure: true },
    containsValue: lookingUp('@translated.Maps.values($0).has($1)', { passing: ['declared', 'mapValue'] }),
    keySet: view('keySet', 'keys'),
    values: view('values', 'values'),
    entrySet: '@translated.Maps.entrySet($0)',
    forEach: walking('@translated.Maps.forEach($*)'),
  },
  'java.util.HashMap': CONSTRUCTORS,
  'java.util.LinkedHashMap': { ...CONSTRUCTORS, 'new(Map)': walking(COPY) },
  'java.util.Map$Entry': {
    getKey: entryPart('key', '$0.getKey()'),
    getValue: entryPart('value', '$0.getValue()'),
    'comparingByKey()': natural(comparingBy('getKey')),
    'comparingByValue()': natural(comparingBy('getValue')),
    comparingByKey: comparingBy('getKey'),
    comparingByValue: comparingBy('getValue'),
    setValue: '$0.setValue($1)',
  },
};

export const MAPS = tableChecked(TABLE, checkImplementation);
