// What the translator refuses to read, so that it never runs out of stack, memory or the user's patience.

/** In bytes, for one source file. */
export const MAX_FILE_SIZE = 2_000_000;

/** In characters, for all the files that javac needs. */
export const MAX_TOTAL_SIZE = 20_000_000;

/** Of statements and expressions within each other. */
export const MAX_NESTING = 250;

/** Of the links in `a + b + c`, `x.a().b()`, `else if` or `a ? b : c ? d : e`. Chains within chains add up. */
export const MAX_CHAIN_LENGTH = 600;

/** For javac, whose inference can take exponential time. */
export const MAX_SECONDS = 300;

export const MAX_HEAP_MEGABYTES = 1536;
