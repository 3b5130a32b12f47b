/** Prints a checksum of Float.toString for each block of 2^24 bit patterns, from the first to the last one given. */
public final class Checksums {
  public static void main(String[] args) {
    for (int block = Integer.parseInt(args[0]); block <= Integer.parseInt(args[1]); block++) {
      int checksum = 0;
      for (int low = 0; low < 1 << 24; low++) {
        String text = Float.toString(Float.intBitsToFloat(block << 24 | low));
        // FNV-1a over the characters, and then over the bits that the text reads back as.
        for (int i = 0; i < text.length(); i++) checksum = (checksum ^ text.charAt(i)) * 0x01000193;
        checksum = (checksum ^ Float.floatToIntBits(Float.parseFloat(text))) * 0x01000193;
      }
      System.out.println(checksum);
    }
  }
}
