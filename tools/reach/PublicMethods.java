import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.isolation.ClassPath;

/**
 * Prints each public method that a public class of a package declares: its class, a tab, and its
 * signature.
 */
public final class PublicMethods {

  public static void main(String[] packageAndJars) throws Exception {
    String prefix = packageAndJars[0] + ".";
    ClassPath jars = new ClassPath(Arrays.asList(packageAndJars).subList(1, packageAndJars.length));
    Members members = new Members(jars.resources);
    for (String name : jars.classNames()) {
      if (
        !name.startsWith(prefix) || name.indexOf('.', prefix.length()) >= 0 || !isPublic(members.load(name))
      ) continue;
      Class<?> type = members.load(name);
      Map<Object, String> signatures = new HashMap<>();
      for (Member member : members.of(type)) signatures.put(member.declaration, member.signature);
      for (Method method : type.getDeclaredMethods()) {
        if (!Modifier.isPublic(method.getModifiers()) || method.isSynthetic()) continue;
        System.out.println(name + "\t" + signatures.getOrDefault(method, method.toString()));
      }
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }
}
