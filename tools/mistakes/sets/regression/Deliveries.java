import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Distances, times and charges of a delivery fleet. */
public final class Deliveries {

  private Deliveries() {}

  public static long metresBetween(double lat1, double lon1, double lat2, double lon2) {
    if (Math.abs(lat1) > 90 || Math.abs(lat2) > 90) throw new IllegalArgumentException("latitude");
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double chord = north * north + Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2)) * east * east;
    return Math.round(12742000 * Math.asin(Math.sqrt(Math.min(1, chord))));
  }

  public static int gridCell(double metres, double cellSize) {
    return (int) Math.floor(metres / cellSize);
  }

  public static long doubledArea(int[] xs, int[] ys) {
    if (xs.length != ys.length) throw new IllegalArgumentException("corners");
    long area = 0;
    for (int i = 0; i < xs.length; i++) {
      int next = (i + 1) % xs.length;
      area += (long) xs[i] * ys[next] - (long) xs[next] * ys[i];
    }
    return Math.abs(area);
  }

  public static double residualValue(double price, double yearlyLoss, int months) {
    return price * StrictMath.pow(1 - yearlyLoss, months / 12.0);
  }

  public static float fuelUsed(float[] legs, float litresPerKm) {
    float litres = 0;
    for (float leg : legs) litres += leg * litresPerKm;
    return litres;
  }

  public static boolean isColdEnough(float celsius) {
    return celsius >= 2.0f && celsius <= 7.9f;
  }

  public static int weekday(long epochSeconds, int offsetMinutes) {
    long day = Math.floorDiv(epochSeconds + offsetMinutes * 60, 86400L);
    return Math.floorMod(day + 3, 7) + 1;
  }

  public static long retryDelay(int attempt, int baseMillis) {
    if (attempt < 1 || baseMillis < 1) throw new IllegalArgumentException("not positive");
    return Math.min((long) baseMillis << Math.min(attempt - 1, 20), 86_400_000L);
  }

  public static long medianMinutes(long[] minutes) {
    if (minutes.length == 0) throw new ArithmeticException("no trips");
    long[] sorted = minutes.clone();
    Arrays.sort(sorted);
    int middle = sorted.length / 2;
    return sorted.length % 2 == 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
  }

  public static BigDecimal surcharge(BigDecimal freight, double percent) {
    if (!(percent >= 0.01 && percent <= 100)) throw new IllegalArgumentException("percent");
    if (freight.compareTo(BigDecimal.ZERO) == 0) return BigDecimal.ZERO;
    return freight.multiply(BigDecimal.valueOf(percent)).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
  }

  public static String distanceLabel(double metres) {
    if (metres < 1000) return Math.round(metres) + " m";
    if (metres < 1e6) return String.format(Locale.US, "%.2f km", metres / 1000);
    return "out of area";
  }

  public static int[] places(int[] points) {
    int[] places = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      places[i] = 1;
      for (int other : points) if (other > points[i]) places[i]++;
    }
    return places;
  }
}
