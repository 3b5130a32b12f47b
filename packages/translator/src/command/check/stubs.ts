import { namesOperation } from '@java-numerics/conformance/internal';
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Stub } from '../../translation.js';

/** Whether a member's name in a translation's report, such as `Invoice.Line.new(int,long[])`, is that of an operation. */
function isNameOf(member: string, operation: Operation): boolean {
  const [className, javaName] = member.split('.').slice(-2);
  return className === operation.simpleClassName && namesOperation(javaName, operation);
}

export function reachesStub(operation: Operation, stubs: Stub[]): boolean {
  return stubs.some(({ member, reachedBy }) => [member, ...reachedBy].some((name) => isNameOf(name, operation)));
}
