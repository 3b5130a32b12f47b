import type { Operation } from '../format/operation.js';
import type { Port } from './port.js';

/** Ignores what every object inherits, such as `toString`. */
function own(holder: unknown, key: string): unknown {
  return Object(holder) === holder && Object.hasOwn(holder as object, key)
    ? (holder as Record<string, unknown>)[key]
    : undefined;
}

/** The names that may implement an operation, the most specific first. */
function keysFor({ signature, kind, name, member, argumentTypes }: Operation): string[] {
  if (kind === 'instance' || kind === 'constructor') return [signature];
  const suffixed = [name, ...argumentTypes.map((type) => type.replace('[]', 'Array'))].join('_');
  return [signature, member, suffixed, name];
}

/** Matches a module's exports to operations by name. */
export function modulePort(exports: object): Port {
  return (operation) => {
    const fallback = own(exports, 'default');
    const { simpleClassName, kind } = operation;
    for (const holder of [own(exports, simpleClassName), own(fallback, simpleClassName), exports, fallback]) {
      for (const key of keysFor(operation)) {
        const found = own(holder, key);
        if (kind === 'field' && found !== undefined && typeof found !== 'function') {
          return { call: () => found, autobox: true };
        }
        if (kind !== 'field' && typeof found === 'function') {
          return { call: (args) => Reflect.apply(found, holder, args), autobox: true };
        }
      }
    }
    return undefined;
  };
}
