import type { Bindings } from '../../port/binding.js';

export const JAVA_TEXT_BINDINGS: Bindings = {};
