// A Java class with a faithful port, and mistakes that are each a small edit to that port.

export type Kind =
  | 'constant'
  | 'string'
  | 'related arguments'
  | 'arithmetic'
  | 'long array'
  | 'in place'
  | 'collection'
  | 'enum'
  | 'record'
  | 'sequence'
  | 'block'
  | 'order'
  | 'helper'
  | 'exception'
  | 'formatting';

/** `where` is the method that holds the mistake. */
export type Mistake = [kind: Kind, where: string, right: string, wrong: string];

export interface Subject {
  /** The Java class, in a file of its name. Its port is the same name in lower case. */
  name: string;
  /** No method uses another, so one run can hold a mistake in each, and a failure says which was found. */
  hasSeparateMethods: boolean;
  mistakes: Mistake[];
}
