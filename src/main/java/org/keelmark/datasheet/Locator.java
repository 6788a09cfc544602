package org.keelmark.datasheet;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problem;

/** Restates a calculator's problems, which go by ids, in terms of the files that were read. */
final class Locator {
  /** How calculators mention another table than the one that the problem is in. */
  private static final Pattern OTHER_TABLE =
      Pattern.compile("(a row of|in the table) (\\w+)(?=\\.$|[,;] )");

  private final Assembly assembly;

  Locator(Assembly assembly) {
    this.assembly = assembly;
  }

  /** The problem under its place in the file; nothing if its cause has been reported already. */
  Optional<Problem> locate(Problem problem) {
    String table = problem.table();
    String field = problem.field();
    Assembly.Item item = assembly.itemOf(problem).orElse(null);
    if (field == null || item == null) {
      String place =
          problem.place().equals(table) ? assembly.nameOf(problem.place()) : problem.place();
      return Optional.of(restated(problem, problem.row(), place));
    }
    if (Reading.REPORTED.equals(item.values().get(field))) {
      return Optional.empty();
    }
    String cell = item.origin().place(field);
    if (!item.origin().hasColumn(field)) {
      return Optional.of(restated(problem, null, cell + " (no column " + field + ")"));
    }
    String id =
        table == null || field.equals("id") || Reading.REPORTED.equals(item.values().get("id"))
            ? ""
            : Cells.text(item.values().get("id"));
    String owner = id.isEmpty() ? "" : " of " + Names.quote(id);
    return Optional.of(restated(problem, problem.row(), cell + " (" + field + owner + ")"));
  }

  private Problem restated(Problem problem, @Nullable Integer row, String place) {
    String message =
        OTHER_TABLE
            .matcher(problem.message())
            .replaceAll(found -> "$1 " + Matcher.quoteReplacement(assembly.nameOf(found.group(2))));
    return new Problem(problem.table(), row, problem.field(), place, message);
  }
}
