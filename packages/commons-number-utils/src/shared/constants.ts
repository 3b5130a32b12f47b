import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';

/** The `Long` 0. */
export const LONG_ZERO: Long = /* @__PURE__ */ new Long(0n);
/** The `Long` 1. */
export const LONG_ONE: Long = /* @__PURE__ */ new Long(1n);
/** The `Long` -1. */
export const LONG_MINUS_ONE: Long = /* @__PURE__ */ new Long(-1n);
/** The `Integer` 0. */
export const INTEGER_ZERO: Integer = /* @__PURE__ */ new Integer(0);
/** The `Integer` 1. */
export const INTEGER_ONE: Integer = /* @__PURE__ */ new Integer(1);
/** The `Integer` -1. */
export const INTEGER_MINUS_ONE: Integer = /* @__PURE__ */ new Integer(-1);
/** The `Short` 0. */
export const SHORT_ZERO: Short = /* @__PURE__ */ new Short(0);
/** The `Short` 1. */
export const SHORT_ONE: Short = /* @__PURE__ */ new Short(1);
/** The `Short` -1. */
export const SHORT_MINUS_ONE: Short = /* @__PURE__ */ new Short(-1);
/** The `Byte` 0. */
export const BYTE_ZERO: Byte = /* @__PURE__ */ new Byte(0);
/** The `Byte` 1. */
export const BYTE_ONE: Byte = /* @__PURE__ */ new Byte(1);
/** The `Byte` -1. */
export const BYTE_MINUS_ONE: Byte = /* @__PURE__ */ new Byte(-1);
/** The `Double` 0. */
export const DOUBLE_ZERO: Double = /* @__PURE__ */ new Double(0);
/** The `Double` 1. */
export const DOUBLE_ONE: Double = /* @__PURE__ */ new Double(1);
/** The `Double` -1. */
export const DOUBLE_MINUS_ONE: Double = /* @__PURE__ */ new Double(-1);
/** The `Float` 0. */
export const FLOAT_ZERO: Float = /* @__PURE__ */ new Float(0);
/** The `Float` 1. */
export const FLOAT_ONE: Float = /* @__PURE__ */ new Float(1);
/** The `Float` -1. */
export const FLOAT_MINUS_ONE: Float = /* @__PURE__ */ new Float(-1);
