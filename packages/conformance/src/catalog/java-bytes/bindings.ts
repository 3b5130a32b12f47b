import type { Bindings } from '../../port/binding.js';

export const JAVA_BYTES_BINDINGS: Bindings = {};
