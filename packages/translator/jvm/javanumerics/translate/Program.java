package javanumerics.translate;

import com.sun.source.tree.CompilationUnitTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.messages.Message;
import javanumerics.translate.sources.Compilation;
import javanumerics.translate.symbols.Table;
import javanumerics.translate.syntax.FileWriter;
import javax.lang.model.element.TypeElement;

/** Writes the files of the asked classes, and then those of each class that turns up in what has been written. */
final class Program {

  private final Compilation compilation;
  private final Table table;

  Program(Compilation compilation) {
    this.compilation = compilation;
    this.table = new Table(compilation.elements, compilation.types);
  }

  Message write() throws IOException {
    List<Message> asked = compilation.askedClasses().stream().map(table::symbol).toList();
    List<Message> files = new ArrayList<>();
    List<String> withoutSource = new ArrayList<>();
    Set<CompilationUnitTree> written = new HashSet<>();
    for (TypeElement next = table.nextTopLevelClass(); next != null; next = table.nextTopLevelClass()) {
      CompilationUnitTree unit = compilation.attributedUnitOf(next);
      if (unit == null) {
        if (!compilation.isInJdk(next)) withoutSource.add(next.getQualifiedName().toString());
      } else if (written.add(unit)) {
        files.add(new FileWriter(compilation, table, unit).write());
      }
    }
    return new Message()
      .with("table", table.entries())
      .with("program", new Message().with("asked", asked).with("files", files))
      .with("withoutSource", withoutSource);
  }
}
