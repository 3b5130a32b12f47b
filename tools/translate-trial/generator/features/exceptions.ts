// The program's own exceptions, and resources whose `close` logs and may throw.
import { several, sometimes } from '../choices.js';
import { argumentsFor, valueOf } from '../expressions/values.js';
import { logged } from '../log.js';
import { typeDeclaration } from '../members.js';
import { type Scope, withJumps, withVariables } from '../scope.js';
import { guarded, statements } from '../statements/blocks.js';
import { catchClause, finallyClause, thrown } from '../statements/handlers.js';
import { braced, primary, words } from '../syntax.js';
import type { Type } from '../types.js';

interface OwnTypes {
  readonly unchecked: Type;
  readonly checked: Type;
  readonly resource: Type;
}

function withResources(scope: Scope, { unchecked, resource }: OwnTypes): string {
  const { random, names } = scope;
  const opened = (): string =>
    random.chance(0.1) ? 'null' : `new ${resource}(${argumentsFor({ ...scope, depth: 1 }, ['int'])})`;
  const resources = several(
    random,
    1,
    2,
    () => `${resource} ${random.chance(0.2) ? '_' : names.variable()} = ${opened()}`,
  );
  const body = [...statements(scope, 1), ...sometimes(random, 0.6, () => guarded(scope, thrown(scope, unchecked)))];
  const name = names.variable();
  const report = logged('closed with', primary(`${name}.getMessage()`), primary(`${name}.getSuppressed().length`));
  const handler = random.chance(0.5)
    ? `catch (${unchecked} ${name}) ${braced([report])}`
    : catchClause(scope, [unchecked]);
  return words(
    `try (${resources.join('; ')})`,
    braced(body),
    ...sometimes(random, 0.8, () => handler),
    ...sometimes(random, 0.3, () => finallyClause(scope)),
  );
}

/** Returns a `try` that wraps a checked exception in an unchecked one, inside another that looks at the cause. */
function withCause(scope: Scope, { unchecked, checked }: OwnTypes): string {
  const { names } = scope;
  const [first, second, cause] = [names.variable(), names.variable(), names.variable()];
  const raise = (user: Scope): string => `throw new ${checked}(${valueOf({ ...user, depth: 1 }, 'long').text});`;
  const body = braced([...statements(withJumps(scope, raise), 1), guarded(scope, raise(scope))]);
  const wrap = braced([`throw new ${unchecked}("wrapped " + ${first}.code, ${first});`]);
  const report = [
    logged('failed', primary(`${second}.getMessage()`), primary(`(${second}.getCause() == null)`)),
    `if (${second}.getCause() instanceof ${checked} ${cause}) ${logged('because', primary(`${cause}.getMessage()`))}`,
  ];
  return `try ${braced([`try ${body} catch (${checked} ${first}) ${wrap}`])} catch (${unchecked} ${second}) ${braced(report)}`;
}

export function exceptions(scope: Scope): string[] {
  const { random, names, world } = scope;
  const own = { unchecked: names.type('Failure'), checked: names.type('Refusal'), resource: names.type('Resource') };
  const { unchecked, checked, resource } = own;
  const inResource = withVariables(scope, { name: 'id', type: 'int', isField: true });
  const mayFail = (probability: number): string[] =>
    sometimes(random, probability, () => guarded(inResource, thrown(inResource, unchecked)));
  const declarations = [
    typeDeclaration(`class ${unchecked} extends RuntimeException`, [
      `${unchecked}(String message) { super(message); }`,
      `${unchecked}(String message, Throwable cause) { super(message, cause); }`,
    ]),
    typeDeclaration(`class ${checked} extends Exception`, [
      'final long code;',
      `${checked}(long code) { super("code " + code); this.code = code; }`,
      ...sometimes(random, 0.4, () => '@Override public String getMessage() { return super.getMessage() + "!"; }'),
    ]),
    typeDeclaration(`class ${resource} implements AutoCloseable`, [
      'private final int id;',
      `${resource}(int id) ${braced(['this.id = id;', logged('open', primary('id')), ...mayFail(0.2)])}`,
      `@Override public void close() ${braced([logged('close', primary('id')), ...mayFail(0.7)])}`,
    ]),
  ];
  world.exceptions.push(unchecked);
  world.statements.push(
    (user) => withResources(user, own),
    (user) => withCause(user, own),
  );
  return declarations;
}
