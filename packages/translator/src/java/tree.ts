// Java's syntax, as javac has attributed it. Parentheses and annotations are gone, and an implied `this` is spelled out.
import type { ClassSymbol, ClassType, Constant, JavaType, MethodSymbol, VariableSymbol } from './symbols.js';

/** Offsets in the file's text. They are equal for a node that is not written in the source. */
export interface Span {
  start: number;
  end: number;
}

interface Typed extends Span {
  type: JavaType;
}

export interface Literal extends Typed {
  kind: 'literal';
  value: Constant | null;
}

/** A parameter or a local variable. */
export interface LocalAccess extends Typed {
  kind: 'local';
  symbol: VariableSymbol;
}

export interface FieldAccess extends Typed {
  kind: 'field';
  symbol: VariableSymbol;
  /** A static field has one only where the source reaches it through an expression. */
  target?: Expression;
}

/** Also stands for `super`. */
export interface This extends Typed {
  kind: 'this';
  /** The enclosing class whose instance is meant. */
  of: ClassSymbol;
}

export interface Invocation {
  method: MethodSymbol;
  args: Expression[];
  /** The method's parameter types, with the type arguments of this call filled in. */
  parameterTypes: JavaType[];
  /** Whether the last arguments are the elements of a varargs array. */
  isSpread: boolean;
}

export interface Call extends Typed, Invocation {
  kind: 'call';
  /** A static method has one only where the source reaches it through an expression. */
  target?: Expression;
  /** For `super.m()`, `Outer.super.m()` and `Interface.super.m()`. */
  isSuper: boolean;
}

export interface New extends Typed, Invocation {
  kind: 'new';
  /** The enclosing instance for the class of `method`, if that is an inner member class. */
  outer?: Expression;
  /** An anonymous class, which is then the `type`. It has no constructor, and `method` is its superclass's. */
  body?: ClassDeclaration;
}

export interface NewArray extends Typed {
  kind: 'newArray';
  lengths: Expression[];
  elements?: Expression[];
}

export interface ElementAccess extends Typed {
  kind: 'element';
  array: Expression;
  index: Expression;
}

export interface ArrayLength extends Typed {
  kind: 'length';
  array: Expression;
}

export interface Unary extends Typed {
  kind: 'unary';
  operator: '+' | '-' | '~' | '!';
  operand: Expression;
}

export interface Step extends Typed {
  kind: 'step';
  operator: '++' | '--';
  isPrefix: boolean;
  target: Expression;
}

export interface Binary extends Typed {
  kind: 'binary';
  /** As Java spells it. */
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Assignment extends Typed {
  kind: 'assignment';
  /** The `+` of `+=`, and none for `=`. */
  operator?: string;
  target: Expression;
  value: Expression;
}

export interface Conditional extends Typed {
  kind: 'conditional';
  /** javac rounds a `float` one differently without its brackets. */
  isBracketed?: boolean;
  test: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface Cast extends Typed {
  kind: 'cast';
  operand: Expression;
}

/** `x instanceof T` has a type pattern that binds nothing. */
export interface InstanceOf extends Typed {
  kind: 'instanceOf';
  operand: Expression;
  pattern: Pattern;
}

/** Its `type` is the functional interface. A method reference arrives as the lambda that does the same. */
export interface Lambda extends Typed {
  kind: 'lambda';
  parameters: VariableSymbol[];
  body: Expression | Block;
  /** For `receiver::name`: the receiver is evaluated once, must not be null, and is `symbol` in the body. */
  receiver?: { symbol: VariableSymbol; value: Expression };
}

export interface ClassLiteral extends Typed {
  kind: 'classLiteral';
  of: JavaType;
}

export interface SwitchExpression extends Typed {
  kind: 'switchExpression';
  selector: Expression;
  cases: Case[];
}

/** Syntax that the reader does not know, such as a preview feature. */
export interface UnknownSyntax extends Typed {
  kind: 'unknown';
  description: string;
}

export type Expression =
  | Literal
  | LocalAccess
  | FieldAccess
  | This
  | Call
  | New
  | NewArray
  | ElementAccess
  | ArrayLength
  | Unary
  | Step
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | ClassLiteral
  | SwitchExpression
  | UnknownSyntax;

/** The pattern `_` has the type of its record component, and binds nothing. */
export interface TypePattern extends Typed {
  kind: 'typePattern';
  symbol?: VariableSymbol;
}

export interface RecordPattern extends Span {
  kind: 'recordPattern';
  type: ClassType;
  components: Pattern[];
}

export type Pattern = TypePattern | RecordPattern;

export interface Case extends Span {
  kind: 'case';
  /** They may include `null`. An enum constant is a field. */
  constants: Expression[];
  patterns: Pattern[];
  isDefault: boolean;
  guard?: Expression;
  isArrow: boolean;
  /** An arrow has one statement. Its bare expression is a `yield` or an expression statement. */
  body: Statement[];
}

export interface Block extends Span {
  kind: 'block';
  statements: Statement[];
}

/** `int a, b;` is two of these, and the second starts at its name. */
export interface LocalDeclaration extends Span {
  kind: 'declaration';
  symbol: VariableSymbol;
  value?: Expression;
}

export interface ExpressionStatement extends Span {
  kind: 'expression';
  expression: Expression;
}

/** `this(…)` or `super(…)`. Each constructor has one, even where the source leaves it out. */
export interface ConstructorCall extends Span, Invocation {
  kind: 'constructorCall';
  isSuper: boolean;
  /** The enclosing instance for the superclass, if that is an inner member class. */
  outer?: Expression;
}

export interface If extends Span {
  kind: 'if';
  test: Expression;
  whenTrue: Statement;
  whenFalse?: Statement;
}

export interface While extends Span {
  kind: 'while' | 'do';
  test: Expression;
  body: Statement;
}

export interface For extends Span {
  kind: 'for';
  initializers: (LocalDeclaration | ExpressionStatement)[];
  test?: Expression;
  updates: Expression[];
  body: Statement;
}

export interface ForEach extends Span {
  kind: 'forEach';
  symbol: VariableSymbol;
  source: Expression;
  body: Statement;
}

export interface Switch extends Span {
  kind: 'switch';
  selector: Expression;
  cases: Case[];
}

export interface Labelled extends Span {
  kind: 'labelled';
  label: string;
  body: Statement;
}

export interface Jump extends Span {
  kind: 'break' | 'continue';
  label?: string;
}

export interface Return extends Span {
  kind: 'return';
  value?: Expression;
}

export interface Exit extends Span {
  kind: 'yield' | 'throw';
  value: Expression;
}

export interface Catch extends Span {
  kind: 'catch';
  symbol: VariableSymbol;
  types: ClassType[];
  body: Block;
}

export interface Resource extends Span {
  kind: 'resource';
  /** None for `try (existing)`. */
  symbol?: VariableSymbol;
  value: Expression;
  close: MethodSymbol;
}

export interface Try extends Span {
  kind: 'try';
  resources: Resource[];
  body: Block;
  catches: Catch[];
  finalizer?: Block;
}

export interface Synchronized extends Span {
  kind: 'synchronized';
  lock: Expression;
  body: Block;
}

/** `;`, and `assert`, which the JVM skips unless it is told otherwise. */
export interface Empty extends Span {
  kind: 'empty';
}

export type Statement =
  | Block
  | LocalDeclaration
  | ExpressionStatement
  | ConstructorCall
  | If
  | While
  | For
  | ForEach
  | Switch
  | Labelled
  | Jump
  | Return
  | Exit
  | Try
  | Synchronized
  | Empty
  | ClassDeclaration;

interface Declared extends Span {
  /** javac's errors within it, as javac prints them. It then has no body or value. */
  errors?: string[];
}

/** The constructors that javac supplies are here too. A record's implied accessors and `Object` methods are not. */
export interface MethodDeclaration extends Declared {
  kind: 'method';
  symbol: MethodSymbol;
  parameters: VariableSymbol[];
  body?: Block;
  /** Whether a record's constructor ends by storing its parameters, as a compact or an implied one does. */
  storesComponents?: boolean;
  /** The values of the last parameters, and the shorter overloads that only supplied them, which a pass has removed. */
  defaults?: { values: Expression[]; overloads: MethodSymbol[] };
}

/** An enum constant is a field whose value is a `new`. */
export interface FieldDeclaration extends Declared {
  kind: 'fieldDeclaration';
  symbol: VariableSymbol;
  value?: Expression;
}

export interface Initializer extends Declared {
  kind: 'initializer';
  isStatic: boolean;
  body?: Block;
}

export type Member = MethodDeclaration | FieldDeclaration | Initializer;

/** Its `errors` are those of its header. */
export interface ClassDeclaration extends Declared {
  kind: 'class';
  symbol: ClassSymbol;
  /** In the order of the source. A record's fields are among them. */
  members: (Member | ClassDeclaration)[];
  /** For a record, in order. */
  components?: { field: VariableSymbol; accessor: MethodSymbol }[];
  /** For a record or an enum, the methods that have no source, such as `equals`, an accessor and `values`. */
  impliedMethods: MethodSymbol[];
  /** The methods of superclasses that implement an interface's method only as members of this class. */
  inheritedImplementations: { method: MethodSymbol; implemented: MethodSymbol }[];
}

export interface SourceFile {
  /** Where the file lies below its root of sources, with forward slashes, such as `shop/Invoice.java`. */
  name: string;
  /** How a report names it: a path as the user would type it, or for a file of a jar its `name`. */
  path: string;
  /** The Maven coordinates of its library, if it comes from one. */
  library?: string;
  /** Without a byte order mark, and with `\n` for each line end. */
  text: string;
  classes: ClassDeclaration[];
}

export interface JavaProgram {
  /** The classes that were asked for. */
  asked: ClassSymbol[];
  /** Their files, and those of all the classes with sources that these use, sorted by name. */
  files: SourceFile[];
}

export type Node = Expression | Statement | Pattern | Case | Catch | Resource | Member;
