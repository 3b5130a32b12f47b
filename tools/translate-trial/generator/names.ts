import type { Random } from '../../../packages/conformance/for-tools.js';
import { sample } from './choices.js';

/** Java allows these, and JavaScript or our packages reserve or use them. */
const AWKWARD_MEMBERS = `in function let arguments constructor prototype name length undefined index format f32 typeof
delete with await export eval of async debugger NaN Infinity __proto__ then call apply bind caller asInt fail
globalThis require number type`.split(/\s+/);
const AWKWARD_CLASSES = `Map Error Set Array Symbol BigInt TypeError RangeError Date Promise Int32Array JSON Reflect
Partial Iterator`.split(/\s+/);

/** Gives each name once in a program, so that one name hides another only on purpose. */
export class Names {
  /** How to spell `java.lang.Math` in a program that may have a field called `Math`. */
  readonly math: string;
  private readonly members: string[];
  private readonly classes: string[];
  private mayHideMath: boolean;
  private count = 0;

  constructor(private readonly random: Random) {
    this.members = sample(random, AWKWARD_MEMBERS);
    this.classes = sample(random, AWKWARD_CLASSES);
    this.mayHideMath = random.chance(0.15);
    this.math = this.mayHideMath ? 'java.lang.Math' : 'Math';
  }

  plain(stem: string): string {
    return `${stem}${this.count++}`;
  }

  variable(): string {
    return this.awkward(this.members, 0.1) ?? this.plain('v');
  }

  field(): string {
    if (!this.mayHideMath) return this.awkward(this.members, 0.35) ?? this.plain('field');
    this.mayHideMath = false;
    return 'Math';
  }

  method(): string {
    return this.awkward(this.members, 0.3) ?? this.plain('method');
  }

  type(stem: string): string {
    return this.awkward(this.classes, 0.15) ?? this.plain(stem);
  }

  private awkward(unused: string[], probability: number): string | undefined {
    return this.random.chance(probability) ? unused.pop() : undefined;
  }
}
