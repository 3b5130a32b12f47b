/**
 * Matches exactly the strings that `Double.valueOf` accepts. No two adjacent parts can match the same character, so
 * it takes linear time. It has no flags, and so no state.
 */
export const FP_REGEX: RegExp =
  // eslint-disable-next-line no-control-regex -- Java trims control characters
  /^[\x00- ]*[+-]?(?:NaN|Infinity|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX](?:[\da-fA-F]+(?:\.[\da-fA-F]*)?|\.[\da-fA-F]+)[pP][+-]?\d+)[fFdD]?)[\x00- ]*$/;
