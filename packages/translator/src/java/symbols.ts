// What javac knows of types, classes, methods and variables. Each symbol is one object, so `===` compares them.

export type Primitive = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

export interface PrimitiveType {
  kind: 'primitive';
  name: Primitive;
}

export interface ClassType {
  kind: 'class';
  symbol: ClassSymbol;
  /** None for a raw type. */
  args: JavaType[];
  /** The type of the enclosing instance, for an inner member class of a generic class. */
  outer?: ClassType;
}

export interface ArrayType {
  kind: 'array';
  element: JavaType;
}

/** One object for each declared type parameter. */
export interface TypeVariable {
  kind: 'variable';
  name: string;
  /** At least one, which is `Object` if none is written. */
  bounds: JavaType[];
}

/** Also stands for a type variable that javac made by capturing a wildcard. */
export interface WildcardType {
  kind: 'wildcard';
  /** `Object` if it has no other. */
  upper: JavaType;
  lower?: JavaType;
}

export interface IntersectionType {
  kind: 'intersection';
  members: JavaType[];
}

export type JavaType =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | { kind: 'void' | 'null' | 'error' };

/** In lower case, as Java spells them, and with those that are implied, such as `static` for a nested record. */
export type Modifier = string;

export interface ClassSymbol {
  /** The binary name, such as `shop.Invoice$Line`. */
  name: string;
  /** Empty for an anonymous class. */
  simpleName: string;
  form: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  nesting: 'top' | 'member' | 'local' | 'anonymous';
  /** The class in whose body it is declared. */
  outer?: ClassSymbol;
  modifiers: Modifier[];
  typeParameters: TypeVariable[];
  /** None for `Object` and for an interface. */
  superclass?: ClassType;
  interfaces: ClassType[];
  /** The one abstract method of a functional interface, which may be inherited. */
  functionalMethod?: MethodSymbol;
}

export interface MethodSymbol {
  kind: 'method';
  owner: ClassSymbol;
  /** `<init>` for a constructor. */
  name: string;
  modifiers: Modifier[];
  typeParameters: TypeVariable[];
  /** As declared. Those that javac adds for an outer instance or an enum are not among them. */
  parameterTypes: JavaType[];
  returnType: JavaType;
  isVarargs: boolean;
  /** Every method that it overrides, directly or not, nearest first. */
  overrides: MethodSymbol[];
  /** The constructor as the source has it, once a pass has given it more parameters. */
  asWritten?: MethodSymbol;
}

/** A `long` is its decimal text, and a `float` or `double` is a text that `Number` reads as exactly that value. */
export type Constant = string | number | boolean;

export interface VariableSymbol {
  kind: 'variable';
  /** `_` for one that has no name. */
  name: string;
  type: JavaType;
  modifiers: Modifier[];
  /** The class of a field or an enum constant. A parameter or a local variable has none. */
  owner?: ClassSymbol;
  isEnumConstant?: boolean;
  /** Whether the source does not declare it, so that its name may clash with one that it does. */
  isAdded?: boolean;
  /** The value of a constant variable. */
  constant?: Constant;
}

export type MemberSymbol = MethodSymbol | VariableSymbol;
