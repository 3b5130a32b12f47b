import { namesOperation } from '@java-numerics/conformance/internal';
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Stub } from '../../translation.js';

/** Whether a member's name in a translation's report, such as `Invoice.load(File, int)`, is that of an operation. */
function isNameOf(member: string, operation: Operation): boolean {
  const [, path = '', parameters = ''] = /^(?:new )?([^(]*)(\(.*\))?$/.exec(member) ?? [];
  const names = path.split('.');
  const types = parameters.replaceAll('...', '[]').replaceAll(' ', '');
  const isConstructor = operation.kind === 'constructor' && names.at(-1) === operation.simpleClassName;
  if (isConstructor) return namesOperation(`new${types}`, operation);
  return names.at(-2) === operation.simpleClassName && namesOperation(`${names.at(-1)}${types}`, operation);
}

export function reachesStub(operation: Operation, stubs: Stub[]): boolean {
  return stubs.some(({ member, reachedBy }) => [member, ...reachedBy].some((name) => isNameOf(name, operation)));
}
