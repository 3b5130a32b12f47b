import { halve } from './statics.js';
import type { Ints, Nullable } from './types.js';

class Counts {
  constructor(private readonly own: Nullable<Ints>) {}

  counts(): Ints {
    return this.own ?? new Int32Array(0);
  }
}

export class Kinds extends Counts {
  shrink(): void {
    halve(this.counts());
  }
}
