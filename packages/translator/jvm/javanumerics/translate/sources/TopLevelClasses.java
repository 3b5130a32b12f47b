package javanumerics.translate.sources;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;

/** Finds the classes of a file by parsing it apart, so that its errors count only if one of them is needed. */
record TopLevelClasses(JavaCompiler compiler, JavaFileManager files) {
  List<String> in(Source source) {
    JavacTask task = (JavacTask) compiler.getTask(
      Writer.nullWriter(),
      files,
      null,
      List.of("-proc:none"),
      null,
      List.of(source)
    );
    List<String> names = new ArrayList<>();
    try {
      for (CompilationUnitTree unit : task.parse()) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        for (Tree declared : unit.getTypeDecls()) {
          if (declared instanceof ClassTree type) names.add(prefix + type.getSimpleName());
        }
      }
    } catch (IOException | RuntimeException unreadable) {
      // It is refused if it turns out to be needed.
    }
    return names;
  }
}
