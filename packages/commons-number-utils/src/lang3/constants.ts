import { Integer, Long } from '@java-numerics/java-integer';

/** The `Integer` 2. */
export const INTEGER_TWO: Integer = /* @__PURE__ */ new Integer(2);
/** The greatest int, as a `Long`. */
export const LONG_INT_MAX_VALUE: Long = /* @__PURE__ */ new Long(0x7fffffffn);
/** The least int, as a `Long`. */
export const LONG_INT_MIN_VALUE: Long = /* @__PURE__ */ new Long(-0x80000000n);
