// The values that the calls of one case have given, and how later calls get them.
import { type Call, withoutOptional } from '@java-numerics/internal-jdk/calls';
import { type Declared, UNDECLARED } from './declared.js';
import { decodeValue } from './decode.js';
import { StandIns } from './stand-ins.js';
import type { Style } from './style.js';

export class CaseValues {
  private readonly values: unknown[] = [];
  /** Whether some call has been given the value at each index. */
  private readonly isUsed: boolean[] = [];
  private standIns: StandIns | undefined;

  constructor(
    private readonly calls: readonly Call[],
    private readonly style: Style,
  ) {}

  has(index: number): boolean {
    return index in this.values;
  }

  set(index: number, value: unknown): void {
    this.values[index] = value;
  }

  /** Returns the value of a token for a receiver or a built-in call, which take any form. */
  asItIs(token: string, javaType: string): unknown {
    return decodeValue(token, javaType, this.style, (index) => {
      this.isUsed[index] = true;
      return this.values[index];
    });
  }

  /** Returns the value of a token in the form that a parameter declares. */
  forParameter(token: string, javaType: string, declared = UNDECLARED): unknown {
    return decodeValue(token, javaType, this.style, (index, wanted) => this.resultAs(index, wanted), declared);
  }

  /** Follows each call. Returns false if the call changed an array that it held in two kinds at once. */
  shareChanges(): boolean {
    return this.standIns?.shareChanges() ?? true;
  }

  private resultAs(index: number, declared: Declared): unknown {
    const { operation, args } = this.calls[index];
    const isNamedByCase = operation.kind === 'builtin' && operation.name === 'value' && !args[0].startsWith('$');
    const isFirstUse = !this.isUsed[index];
    this.isUsed[index] = true;
    if (isNamedByCase && isFirstUse) {
      // Nothing has seen the value yet, so it can still be made in the form that its first taker declares.
      this.values[index] = this.forParameter(args[0], operation.resultType, declared);
    }
    this.standIns ??= new StandIns(this.style);
    return this.standIns.valueAs(this.values[index], withoutOptional(operation.resultType), declared, isNamedByCase);
  }
}
