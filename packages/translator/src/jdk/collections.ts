// A `List` is a plain array.
import type { Members } from './mapping.js';

export const COLLECTIONS: Record<string, Members> = {
  'java.util.ArrayList': {
    'new()': { write: '[]', isPure: true },
    'new(Collection)': '[...$0]',
  },
  'java.util.List': {
    'add(Object)': { write: '($0.push($1) > 0)', asStatement: '$0.push($1)' },
    get: '@translated.elementAt($*)',
    size: '$0.length',
    isEmpty: '($0.length === 0)',
  },
};
