public class Circles {

  public static String run() {
    return Branch.of(2).size() + " " + Tree.EMPTY.size() + " " + Tree.LIMIT + " " + Branch.DOUBLE_LIMIT;
  }
}
