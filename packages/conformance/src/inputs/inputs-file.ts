// The file of `record --inputs`: on each line a method and its arguments, with a tab between each.
import { tryParseFloat } from '@java-numerics/java-double';
import type { Operation } from '../format/operation.js';
import { escapeUnit, excerpt, linesOf } from '../format/text.js';
import { canonicalValue, fitsType, INTEGER_BITS, unboxed } from '../format/token.js';
import { InputError, messageOf, readingAt } from '../input-error.js';
import { tokenOf } from './literal.js';
import type { Input } from './recipe.js';

const DECIMAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;

/** Returns the token of a plain number, boolean or mode, which takes the parameter's type. Tokens pass as they are. */
function asToken(field: string, type: string): string {
  const primitive = unboxed(type);
  if (field.startsWith('"')) return primitive === 'char' ? `${type}:${field}` : field;
  if (field === 'null' || field.includes(':')) return field;
  if (primitive === 'double' || primitive === 'float') {
    if (!DECIMAL.test(field) && !/^(NaN|-?Infinity)$/.test(field))
      throw new InputError(`${excerpt(field)} is no ${type}`);
    return tokenOf(primitive === 'float' ? (tryParseFloat(field) ?? NaN) : Number(field), type);
  }
  if (type === 'BigDecimal' && DECIMAL.test(field)) return tokenOf(field, type);
  const hasPlainBody =
    primitive in INTEGER_BITS || ['boolean', 'BigInteger', 'RoundingMode', 'MathContext'].includes(primitive);
  return hasPlainBody ? `${type}:${field}` : field;
}

function argumentsFor({ argumentTypes }: Operation, fields: string[]): string[] {
  if (fields.length !== argumentTypes.length)
    throw new InputError(`it takes ${argumentTypes.length} arguments, not ${fields.length}`);
  return argumentTypes.map((type, index) => {
    const token = canonicalValue(asToken(fields[index], type));
    if (!fitsType(token, type)) throw new InputError(`${excerpt(token)} is no ${type}`);
    return token;
  });
}

/** A line goes to every overload that its arguments fit, unless it names one, as in `scale(int,int)`. */
export function parseInputsFile(text: string, file: string, operations: Operation[]): Map<Operation, Input[]> {
  const inputs = new Map(operations.map((operation): [Operation, Input[]] => [operation, []]));
  for (const { fields, number } of linesOf(text, file)) {
    const commentAt = fields.findIndex((field) => field.startsWith('#'));
    const [method, ...values] = commentAt < 0 ? fields : fields.slice(0, commentAt);
    if (method === undefined) continue;
    const reason =
      commentAt < 0
        ? 'given input'
        : fields
            .slice(commentAt)
            .join(' ')
            .slice(1)
            .trim()
            .replace(/[^ -~]/g, escapeUnit);
    readingAt(`${file}:${number}`, () => {
      const overloads = operations.filter(({ name, member }) => method === name || method === member);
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
