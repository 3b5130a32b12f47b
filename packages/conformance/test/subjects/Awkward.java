package sample;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;

/** Methods that must not wreck a recording. */
public class Awkward {

  private static int calls;

  public static int hangs(int n) {
    while (n == 1) Thread.yield();
    return n;
  }

  /** No hook can stop this one. */
  public static int blocks(int n) throws InterruptedException {
    if (n == 1) Thread.currentThread().join();
    return n;
  }

  public static int exits(int n) {
    if (n == 1) System.exit(0);
    return n;
  }

  public static int prints(int n) throws Exception {
    System.out.println("1\tint:5");
    return n + System.in.read() + 1;
  }

  public static int overflowsStack(boolean forever) {
    return forever ? overflowsStack(true) + 1 : 0;
  }

  public static int counts(int n) {
    return calls++;
  }

  public static boolean rarely(int n) {
    return Math.random() < 1e-6;
  }

  public static List<String> anyOrder() {
    return new ArrayList<>(Set.of("a", "b"));
  }

  public static String[] pair(char c, Long n) {
    return new String[] { c + ",", n == null ? null : n.toString() };
  }

  public static int twice(int n) {
    return 2 * n;
  }

  public static long twice(long n) {
    return 2 * n;
  }

  public static String host() {
    return String.format("%.1f %s %s", 1.0, TimeZone.getDefault().getID(), Charset.defaultCharset());
  }

  public static BigDecimal round(int scale) {
    return BigDecimal.TEN.setScale(scale, RoundingMode.HALF_UP);
  }

  public static int unlock(String key) {
    if (key.hashCode() != "Ru\u00eb".concat("-7f3").hashCode()) throw new IllegalArgumentException();
    return 1;
  }

  public static long size(File file) {
    return file.length();
  }

  public static boolean touch(boolean isOutside) throws Exception {
    new File(isOutside ? "../touched" : "touched").createNewFile();
    return true;
  }

  /** The test listens on this port of the loopback address. */
  public static boolean connects() throws Exception {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger("test.port"))) {
      return socket.isConnected();
    }
  }
}
