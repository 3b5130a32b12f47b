import java.util.Arrays;

/** Sound, colour, position and statistics from a field recorder. */
public final class Sensors {

  private Sensors() {}

  public static short[] mix(short[] left, short[] right) {
    short[] mixed = new short[Math.max(left.length, right.length)];
    for (int i = 0; i < mixed.length; i++) {
      int sum = (i < left.length ? left[i] : 0) + (i < right.length ? right[i] : 0);
      mixed[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sum));
    }
    return mixed;
  }

  public static void fadeIn(float[] samples, int length) {
    for (int i = 0; i < Math.min(length, samples.length); i++) samples[i] *= (float) i / length;
  }

  public static double decibels(double amplitude) {
    return amplitude < 1e-5 ? -100 : 20 * Math.log10(amplitude);
  }

  public static double noteHertz(int midiNote) {
    if (midiNote < 0 || midiNote > 127) throw new IllegalArgumentException("not a MIDI note");
    return 440 * Math.pow(2, (midiNote - 69) / 12.0);
  }

  public static int premultiply(int argb) {
    int alpha = argb >>> 24;
    int result = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) result |= ((((argb >> shift) & 0xff) * alpha + 127) / 255) << shift;
    return result;
  }

  public static long tenthsCelsius(double fahrenheit) {
    return Math.round((((fahrenheit - 32) * 5) / 9) * 10);
  }

  public static double northing(double metres, double bearingDegrees) {
    return metres * Math.cos(Math.toRadians(bearingDegrees));
  }

  public static double median(double[] readings) {
    if (readings.length == 0) return Double.NaN;
    double[] sorted = readings.clone();
    Arrays.sort(sorted);
    int middle = sorted.length / 2;
    return sorted.length % 2 == 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
  }

  public static double rainfall(double[] millimetres) {
    return Arrays.stream(millimetres)
      .filter(each -> each > 0)
      .sum();
  }

  public static int[] blockPeaks(short[] samples) {
    int[] peaks = new int[(samples.length + 127) / 128];
    for (int block = 0; block < peaks.length; block++) {
      int peak = 0;
      int end = Math.min(samples.length, (block + 1) * 128);
      for (int i = block * 128; i < end; i++) peak = Math.max(peak, Math.abs(samples[i]));
      peaks[block] = peak;
    }
    return peaks;
  }

  public static int longestSilence(int[] levels, int threshold) {
    int longest = 0;
    int run = 0;
    for (int level : levels) {
      run = level < threshold ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  public static String describe(double value, String unit) {
    return unit == null || unit.isEmpty() ? String.valueOf(value) : value + " " + unit;
  }
}
