import type { Scope } from '../scope.js';
import { type Expression, primary } from '../syntax.js';
import type { Type } from '../types.js';
import { index } from './arrays.js';
import { receiverOf, valueOf } from './values.js';

/** Calls into the JDK, by their result. A type in braces stands for a value of it. */
const CALLS: Record<Type, string[]> = {
  int: [
    '{String}.length()',
    '{String}.indexOf({char})',
    '{String}.hashCode()',
    '{String}.compareTo({String})',
    '{int[]}.length',
    '{Double}.intValue()',
    '{Long}.hashCode()',
    '{Integer}.compareTo({Integer})',
    'Integer.parseInt("" + {short})',
    'Integer.parseInt({String})',
    'Integer.bitCount({int})',
    'Double.compare({double}, {double})',
    '{Math}.abs({int})',
    '{Math}.max({int}, {char})',
    '{Math}.floorMod({int}, {int})',
    '{Math}.addExact({int}, {int})',
    '{Math}.round({float})',
  ],
  long: [
    '{Math}.round({double})',
    '{Math}.min({long}, {int})',
    '{Math}.abs({long})',
    'Double.doubleToLongBits({double})',
  ],
  float: ['{Math}.abs({float})', '{Math}.max({float}, {long})', '{Integer}.floatValue()'],
  double: [
    '{Math}.sqrt({double})',
    '{Math}.floor({double})',
    'StrictMath.sin({double})',
    'StrictMath.pow({double}, {byte})',
  ],
  char: ['{String}.charAt({index})', '{Character}.charValue()'],
  boolean: [
    '{String}.equals({String})',
    '{String}.isEmpty()',
    '{Object}.equals({Object})',
    '{Long}.equals({int})',
    '{Double}.equals({double})',
    'Character.isDigit({char})',
    'Double.isNaN({double})',
  ],
  String: [
    '{String}.substring({index})',
    '{String}.trim()',
    '{Object}.toString()',
    'String.valueOf({char})',
    'String.valueOf({float})',
    'String.valueOf({char[]})',
    'Long.toHexString({long})',
    'new StringBuilder().append({char}).append({float}).append({long}).toString()',
  ],
};

export function hasLibraryCall(type: Type): boolean {
  return type in CALLS;
}

export function libraryCall(scope: Scope, type: Type): Expression {
  const template = scope.random.pick(CALLS[type]);
  const text = template.replace(/\{(.+?)\}/g, (_, wanted: string, offset: number) => {
    if (wanted === 'Math') return scope.names.math;
    if (wanted === 'index') return index(scope);
    const isArgument = offset > 0 && !template.slice(0, offset).endsWith('+ ');
    return isArgument ? valueOf(scope, wanted).text : receiverOf(scope, wanted);
  });
  return primary(text);
}
