// `Queue` and `Deque`, as arrays whose front is at index 0.
import { mayHoldNull } from '../../analysis/shapes/shape.js';
import type { Mapping, Members } from '../mapping.js';
import { checkImplementation, filled, tableChecked } from '../templates.js';
import { walking } from './collections.js';

/** Only a null needs to know which kind of deque it goes into. */
function adding(name: string, ownMethod: string): Mapping {
  const write = `@translated.Deques.${name}($*)`;
  return {
    write,
    asStatement: (call) => filled(mayHoldNull(call.operands[1].shape) ? write : `$0.${ownMethod}($1)`, call),
    changesStructure: true,
  };
}

function named(names: string, entry: Mapping): Members {
  return Object.fromEntries(names.split(' ').map((name) => [name, entry]));
}

function polling(ownMethod: string): Mapping {
  return {
    write: `($0.${ownMethod}() ?? null)`,
    asStatement: `$0.${ownMethod}()`,
    mayBeNull: true,
    changesStructure: true,
  };
}

const ENDS: Members = {
  ...named('add(Object) addLast offer offerLast', adding('addLast', 'push')),
  ...named('addFirst offerFirst push', adding('addFirst', 'unshift')),
  ...named('poll pollFirst', polling('shift')),
  pollLast: polling('pop'),
  ...named('peek peekFirst', { write: '($0.at(0) ?? null)', mayBeNull: true }),
  peekLast: { write: '($0.at(-1) ?? null)', mayBeNull: true },
  ...named('element getFirst', { write: '@translated.Lists.getFirst($0)' }),
  getLast: '@translated.Lists.getLast($0)',
  ...named('remove() removeFirst pop', { write: '@translated.Lists.removeFirst($0)', changesStructure: true }),
  removeLast: { write: '@translated.Lists.removeLast($0)', changesStructure: true },
};

export const DEQUES = tableChecked(
  {
    'java.util.Queue': ENDS,
    'java.util.Deque': ENDS,
    'java.util.ArrayDeque': {
      ...ENDS,
      'new()': { write: '@translated.Deques.create()', isPure: true },
      'new(Collection)': walking('@translated.Deques.create($0)'),
    },
    'java.util.LinkedList': { 'new()': { write: '[]', isPure: true }, 'new(Collection)': walking('[...$0]') },
  },
  checkImplementation,
);
