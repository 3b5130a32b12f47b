// Gathers the signatures that the source gives a function.
import type { Node } from '@babel/types';
import { type Declared, declaredMember, UNDECLARED } from '../declared.js';
import { tagsBefore, type TypedTag } from './jsdoc.js';
import { declarationsIn, definitionOf, type Place, statementsIn } from './names.js';
import { type Origin, originOf } from './origin.js';
import type { OwnText } from './own-text.js';
import { declarationFileOf } from './source-file.js';
import { ancestorsOf, childrenOf, isFunction, nameOf, parentOf, pathOf } from './syntax.js';
import { type Context, declaredBy, declaredByValue } from './types.js';

export interface Signature {
  parameters: Declared[];
  /** How many of the parameters a call must give. */
  required: number;
  /** What is declared for each of the further arguments, if it has a rest parameter. */
  rest?: Declared;
}

/** An alias of a function type may lead to another, and this many end a circle. */
const MAX_ALIASES = 16;

const known = new WeakMap<Node, Signature[]>();

/** Returns the parameters without TypeScript's `this`, and those of a constructor without their modifiers. */
function plainParameters(parameters: readonly Node[]): Node[] {
  return parameters
    .map((parameter) => (parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter))
    .filter((parameter) => nameOf(parameter) !== 'this');
}

function targetOf(parameter: Node): Node {
  if (parameter.type === 'AssignmentPattern') return parameter.left;
  return parameter.type === 'RestElement' ? parameter.argument : parameter;
}

function annotationOf(node: Node): Node | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function typeOf(parameter: Node, tags: TypedTag[]): Node | undefined {
  const target = targetOf(parameter);
  const tagged = tags.find(({ tag, name }) => tag === 'param' && name === nameOf(target));
  const inline = tagsBefore(parameter).find(({ tag }) => tag === 'type');
  return annotationOf(parameter) ?? annotationOf(target) ?? tagged?.type ?? inline?.type;
}

function isOptional(node: Node): boolean {
  return ['AssignmentPattern', 'TSOptionalType'].includes(node.type) || ('optional' in node && node.optional === true);
}

/** A rest parameter of the type `[a: A, b: B] | C[]` stands for two signatures. */
function withRest(fixed: Signature, type: Node | undefined, context: Context): Signature[] {
  if (type?.type === 'TSUnionType') return type.types.flatMap((member) => withRest(fixed, member, context));
  if (type?.type !== 'TSTupleType') return [{ ...fixed, rest: declaredMember(declaredBy(type, context), false, 0) }];
  const further = type.elementTypes.find((element) => element.type === 'TSRestType');
  const elements = type.elementTypes.filter((element) => element !== further);
  return [
    {
      parameters: [...fixed.parameters, ...elements.map((element) => declaredBy(element, context))],
      required: fixed.required + elements.filter((element) => !isOptional(element)).length,
      rest: further && declaredBy(further, context),
    },
  ];
}

function signaturesWith(written: readonly Node[], context: Context, tags: TypedTag[] = []): Signature[] {
  const all = plainParameters(written);
  const rest = all.find((parameter) => parameter.type === 'RestElement');
  const fixed = all.filter((parameter) => parameter !== rest);
  const parameters = fixed.map((parameter) => {
    const type = typeOf(parameter, tags);
    if (type) return declaredBy(type, context);
    return parameter.type === 'AssignmentPattern' ? declaredByValue(parameter.right, context) : UNDECLARED;
  });
  const signature = { parameters, required: fixed.filter((parameter) => !isOptional(parameter)).length };
  return rest ? withRest(signature, typeOf(rest, tags), context) : [signature];
}

/** Returns the signatures of a declaration without a body, of a function type, or of what is annotated with one. */
function signaturesAt({ file, node }: Place, aliases = 0): Signature[] {
  const within = (nodes: Node[]): Signature[] => nodes.flatMap((it) => signaturesAt({ file, node: it }, aliases));
  switch (node.type) {
    case 'TSDeclareFunction':
    case 'TSDeclareMethod':
      return signaturesWith(node.params, { place: { file, node } });
    case 'TSFunctionType':
    case 'TSCallSignatureDeclaration':
    case 'TSMethodSignature':
      return signaturesWith(node.parameters, { place: { file, node } });
    case 'TSTypeReference': {
      const found = definitionOf(pathOf(node.typeName) ?? [''], { file, node });
      return found && aliases < MAX_ALIASES ? signaturesAt(found, aliases + 1) : [];
    }
    case 'TSTypeLiteral':
    case 'TSInterfaceBody':
      return within(childrenOf(node).filter(({ type }) => type === 'TSCallSignatureDeclaration'));
    case 'VariableDeclarator':
    case 'Identifier':
    case 'ClassProperty':
    case 'TSPropertySignature':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return within(childrenOf(node));
    default:
      return [];
  }
}

/** Returns the name that a declaration or a member has, with `static` before it if it is so. */
function labelOf(node: Node): string | undefined {
  if ('key' in node) return `${'static' in node && node.static ? 'static ' : ''}${nameOf(node.key)}`;
  if (node.type === 'AssignmentExpression') return pathOf(node.left)?.at(-1);
  return 'id' in node ? nameOf(node.id) : undefined;
}

/** Returns the node that names a function: itself, or the variable or property that it is the value of. */
function declarationOf(node: Node): Node {
  const isExpression = node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
  return (isExpression ? parentOf(node) : undefined) ?? node;
}

function overloadsOf({ file, node }: Origin): Signature[] {
  const holder = ancestorsOf(node).find(({ type }) => !type.startsWith('Export'));
  return (holder ? childrenOf(holder).flatMap(declarationsIn) : [])
    .filter((it) => (it.type === 'TSDeclareFunction' || it.type === 'TSDeclareMethod') && labelOf(it) === labelOf(node))
    .flatMap((overload) => signaturesAt({ file, node: overload }));
}

/** Returns the declarations with this label in a file, a namespace, a class or the type of an object. */
function membersLabelled(holder: Node, label: string): Node[] {
  const membersIn = (node: Node): Node[] => {
    const isList = node.type === 'ClassBody' || node.type === 'TSTypeLiteral';
    return isList ? childrenOf(node) : childrenOf(node).flatMap(membersIn);
  };
  const statements = statementsIn(holder);
  const members = statements.length > 0 ? statements.flatMap(declarationsIn) : membersIn(holder);
  return members.filter((member) => labelOf(member) === label);
}

function inDeclarationFile({ file, node }: Origin): Signature[] {
  const types = declarationFileOf(file);
  const holders = ancestorsOf(node);
  // A function that another one makes has no name in a declaration file.
  if (!types || holders.some(isFunction)) return [];
  const named = [...new Set([declarationOf(node), ...holders])]
    .reverse()
    .filter(({ type }) => type !== 'ClassExpression');
  const labels = named.flatMap((it) => labelOf(it) ?? []).filter((label) => label !== 'exports');
  const found = labels.reduce<Node[]>(
    (among, label) => among.flatMap((holder) => membersLabelled(holder, label)),
    [types.program],
  );
  return found.flatMap((declaration) => signaturesAt({ file: types, node: declaration }));
}

/** A doc comment stands before the function, or before the statement or the property that holds it. */
function tagsOf(node: Node): TypedTag[] {
  const holders = [node, ...ancestorsOf(node)];
  const end = holders.findIndex(({ type }) => /^(Program|BlockStatement|ClassBody|ObjectExpression)$/.test(type));
  return holders.slice(0, end).flatMap(tagsBefore);
}

/** The types that callers see come before those of the function's own parameters. */
function signaturesIn(origin: Origin): Signature[] {
  const { file, node } = origin;
  const tags = tagsOf(node);
  const taggedType = tags.find(({ tag }) => tag === 'type')?.type;
  const unwrapped = taggedType?.type === 'TSParenthesizedType' ? taggedType.typeAnnotation : undefined;
  const outer = [
    overloadsOf(origin),
    signaturesAt({ file, node: declarationOf(node) }),
    inDeclarationFile(origin),
    unwrapped?.type === 'TSFunctionType' ? signaturesWith(unwrapped.parameters, { place: origin }) : [],
  ];
  return outer.find((signatures) => signatures.length > 0) ?? signaturesWith(node.params, { place: origin }, tags);
}

/** Returns the signatures from the function's source, or else what its own text shows. */
export function signaturesOf(text: OwnText): Signature[] {
  const { node } = text;
  const origin = originOf(text);
  // A stale source map may lead to some other function.
  const isSame = origin !== undefined && plainParameters(origin.node.params).length === node.params.length;
  if (!isSame) return signaturesWith(node.params, {});
  const signatures = known.get(origin.node) ?? signaturesIn(origin);
  known.set(origin.node, signatures);
  return signatures;
}
