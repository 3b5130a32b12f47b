import type { Bindings } from '../../port/binding.js';

export const JAVA_UTIL_BINDINGS: Bindings = {};
