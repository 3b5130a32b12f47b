// Ways to build the entries of the table.
import { symbolTitle } from '../java/sources.js';
import { classOf, has } from '../java/types.js';
import { refuse } from '../refusal.js';
import type { JdkCall, Mapping, Members, Template } from './mapping.js';
import { isFunctionType, jdkTypeOf } from './types.js';

export function filled(template: Template, call: JdkCall): string {
  return typeof template === 'string' ? call.scope.fill(template, call) : template(call);
}

/** Returns the entry with a check that runs before it is written, and may refuse or warn. */
export function checked(entry: Template | Mapping, check: (call: JdkCall) => void): Mapping {
  const mapping = typeof entry === 'object' ? entry : { write: entry };
  const afterCheck = (template: Template): Template => {
    return (call) => {
      check(call);
      return filled(template, call);
    };
  };
  return {
    ...mapping,
    write: afterCheck(mapping.write),
    asStatement: mapping.asStatement && afterCheck(mapping.asStatement),
  };
}

export function allChecked(members: Members, check: (call: JdkCall) => void): Members {
  return Object.fromEntries(Object.entries(members).map(([name, entry]) => [name, entry && checked(entry, check)]));
}

export function tableChecked(table: Record<string, Members>, check: (call: JdkCall) => void): Record<string, Members> {
  return Object.fromEntries(Object.entries(table).map(([owner, members]) => [owner, allChecked(members, check)]));
}

/** An entry for an interface's method is also found for a class that has no mapping, and passes over an override. */
export function checkImplementation({ method, operands, scope }: JdkCall): void {
  const { sources, needs } = scope.plan;
  for (const { node } of operands) {
    const symbol = classOf(node.type);
    const isUnmapped = symbol?.name.startsWith('java.util.') && symbol.typeParameters.length > 0 && !jdkTypeOf(symbol);
    if (isUnmapped) refuse(`it uses ${symbol?.name}, which has no mapping`);
  }
  if (has(method, 'static') || method.name === '<init>') return;
  const isOpen = isFunctionType(method.owner) || jdkTypeOf(method.owner)?.isImplementable;
  const receiver = classOf(operands[0].node.type);
  const isOverridden = [...sources.overridersOf(method)].some((it) =>
    needs.classes.some(({ symbol }) => symbol === it.owner),
  );
  if (isOpen ? isOverridden : receiver && !sources.isExternal(receiver))
    refuse(`it calls ${symbolTitle(method)}, which a class of the program may implement`);
}
