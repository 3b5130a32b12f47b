// The file of `--inputs`: on each line a method and its arguments, with a tab between each.
import { escapeUnit, excerpt, linesOf, type Operation } from '@java-numerics/internal-jdk/calls';
import { InputError, messageOf, readingAt } from '@java-numerics/internal-jdk/input-error';
import { parseValue } from './plain-value.js';
import type { Input } from './recipe.js';

/** Returns the types of the declared parameters, without an instance method's receiver. */
export function parameterTypes({ kind, argumentTypes }: Operation): string[] {
  return argumentTypes.slice(kind === 'instance' ? 1 : 0);
}

/** Whether `scale`, `scale(int,int)` or either after its class names this member. A constructor is `new`. */
export function isNamedBy({ name, member, className, simpleClassName }: Operation, text: string): boolean {
  const prefixes = ['', ...[className, simpleClassName].flatMap((owner) => [`${owner}.`, `${owner}#`])];
  return prefixes.some((prefix) => text === prefix + name || text === prefix + member);
}

function argumentsFor(operation: Operation, fields: string[]): string[] {
  const types = parameterTypes(operation);
  if (fields.length !== types.length) throw new InputError(`it takes ${types.length} arguments, not ${fields.length}`);
  return types.map((type, index) => parseValue(fields[index], type));
}

/** A line goes to every overload that its arguments fit, unless it names one, as in `scale(int,int)`. */
export function parseInputsFile(text: string, file: string, operations: Operation[]): Map<Operation, Input[]> {
  const inputs = new Map(operations.map((operation): [Operation, Input[]] => [operation, []]));
  for (const { fields, number } of linesOf(text, file)) {
    const commentAt = fields.findIndex((field) => field.startsWith('#'));
    const [method, ...values] = commentAt < 0 ? fields : fields.slice(0, commentAt);
    if (method === undefined) continue;
    const comment = commentAt < 0 ? '' : fields.slice(commentAt).join(' ').slice(1).trim();
    const reason = comment.replace(/[^ -~]/g, escapeUnit) || 'given input';
    readingAt(`${file}:${number}`, () => {
      const overloads = operations.filter((operation) => isNamedBy(operation, method));
      if (overloads.length === 0) {
        throw new InputError(`${excerpt(method)} is no method that can be recorded; put a tab after its name`);
      }
      const misfits = overloads.flatMap((operation) => {
        try {
          inputs.get(operation)?.push({ args: argumentsFor(operation, values), reason });
          return [];
        } catch (error) {
          return [`${operation.member}: ${messageOf(error)}`];
        }
      });
      if (misfits.length === overloads.length) throw new InputError(misfits.join('; '));
    });
  }
  return inputs;
}
