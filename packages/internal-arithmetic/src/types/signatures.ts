import ts from 'typescript';
import { type AnonymousType, type MaybeType, UNBOUND } from './java-type.js';

/** Returns the signature of a function type, or of an interface that is one. */
export function signatureOf(type: MaybeType): (AnonymousType & { node: ts.SignatureDeclaration }) | undefined {
  if (type?.kind === 'anonymous' && ts.isFunctionLike(type.node)) return { ...type, node: type.node };
  const declaration = type?.kind === 'object' ? type.symbol?.declarations?.find(ts.isInterfaceDeclaration) : undefined;
  const node = declaration?.members.find(ts.isCallSignatureDeclaration);
  return node && { kind: 'anonymous', node, bindings: UNBOUND };
}
