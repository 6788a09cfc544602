package org.keelmark.submission;

import java.util.List;
import java.util.Map;
import org.keelmark.core.Database;
import org.keelmark.datasheet.edit.Example;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.project.Project;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.springframework.stereotype.Component;

/** Figures that came from "Load example" must not pass for the ship's own. */
@Component
class ExampleCheck implements ProjectCheck {
  static final String ID = "project-example";

  private final Database db;

  ExampleCheck(Database db) {
    this.db = db;
  }

  @Override
  public List<Finding> findings(
      Project project, Revision revision, Declaration declaration, Map<String, ?> input) {
    String loaded =
        "from RevisionSheet where revisionId = ?1 and calculator = ?2 and fromExample = true";
    if (db.count(loaded, revision.id(), declaration.id()) == 0) {
      return List.of();
    }
    List<String> left = new Example(declaration).leftIn(Worksheet.of(input, Map.of(), true));
    return left.isEmpty()
        ? List.of()
        : List.of(
            Finding.stated(
                ID,
                null,
                "Figures of the fictional example",
                Verdict.REVIEW,
                "",
                "",
                "The example was loaded into this datasheet, and these are still its figures: "
                    + String.join("; ", left)
                    + ". The findings that rest on them may not be about this ship."));
  }
}
