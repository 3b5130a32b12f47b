/** Prints the simple name of each class that an argument names in full, and fails if the JDK has no such class. */
public class ClassNames {

  public static void main(String[] args) throws ClassNotFoundException {
    for (String name : args) {
      System.out.println(Class.forName(name).getSimpleName());
    }
  }
}
