/** Prints what mixing-loops.ts must give. Run it with `java tools/engines/MixingLoops.java`. */
public class MixingLoops {

  static final int STEPS = 10_000;

  static long splitMix() {
    var random = new java.util.SplittableRandom(42);
    long sum = 0;
    for (int i = 0; i < STEPS; i++) sum += random.nextLong();
    return sum;
  }

  static int murmur() {
    int hash = 42;
    for (int i = 0; i < STEPS; i++) {
      hash ^= Integer.rotateLeft(i * 0xcc9e2d51, 15) * 0x1b873593;
      hash = Integer.rotateLeft(hash, 13) * 5 + 0xe6546b64;
    }
    return hash;
  }

  static int everyIntOperator() {
    int state = 42;
    for (int i = 0; i < STEPS; i++) {
      int divisor = (state >>> i) | 1;
      int mixed = state * 0x9e3779b9 + i;
      state = (-mixed - mixed / divisor) ^ (mixed % divisor) ^ (mixed >>> 15);
    }
    return state;
  }

  static long everyLongOperator() {
    long state = 42;
    for (int i = 0; i < STEPS; i++) {
      long divisor = (state >>> i) | 1;
      long mixed = state * 0x9e3779b97f4a7c15L + (divisor << -i);
      state = (-mixed - mixed / divisor) ^ (mixed % divisor) ^ (mixed >> (i + 7)) ^ (mixed << 13) ^ (mixed >> 40);
    }
    return state;
  }

  public static void main(String[] args) {
    System.out.println("splitMix " + splitMix());
    System.out.println("murmur " + murmur());
    System.out.println("everyIntOperator " + everyIntOperator());
    System.out.println("everyLongOperator " + everyLongOperator());
  }
}
