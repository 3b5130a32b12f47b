public class Indexes {

  private static final int[] TABLE = { 3, 1, 4, 1 };
  private static final StringBuilder LOG = new StringBuilder();

  static int note(int value) {
    LOG.append(value).append(' ');
    return value;
  }

  static long sum(int[] values, int[] weights) {
    long sum = 0;
    for (int i = 0; i < values.length; i++) sum += values[i] * weights[i] + TABLE[values[i] & 3];
    for (int i = values.length - 1; i > 0; i--) values[i] -= values[i - 1];
    return sum;
  }

  static double trace(double[][] matrix) {
    double trace = 0;
    for (int i = 0; i < matrix.length; i++) trace += matrix[i][i]++;
    return trace;
  }

  public static String run() {
    int[] values = { 1, 2, 3 };
    int i = 0;
    values[i++] += i;
    values[i] = i = 2;
    char[] letters = { 'a', 'b' };
    letters[0] += 2;
    letters[1] = (char) (letters[0]++ + 1);
    boolean[] flags = new boolean[2];
    flags[note(1)] |= note(2) > 0;
    LOG.append(sum(values, TABLE))
      .append(trace(new double[2][3]))
      .append(letters)
      .append(flags[1])
      .append('\n');
    try {
      values[note(3)] = note(4);
    } catch (ArrayIndexOutOfBoundsException e) {
      LOG.append("stored too late\n");
    }
    try {
      values[note(-1)] += note(5);
    } catch (ArrayIndexOutOfBoundsException e) {
      LOG.append("read first\n");
    }
    try {
      LOG.append(new int[0][note(-2)].length);
    } catch (NegativeArraySizeException e) {
      LOG.append(e.getMessage());
    }
    int last = Integer.MAX_VALUE;
    try {
      LOG.append(values.clone()[last++]);
    } catch (ArrayIndexOutOfBoundsException e) {
      LOG.append(last);
    }
    return LOG.toString();
  }
}
