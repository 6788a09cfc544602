package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Works out what a change would do. It stores nothing, and its callers authorise. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
class Assessor {
  private final Database db;
  private final RuleBooks books;

  Assessor(Database db, RuleBooks books) {
    this.db = db;
    this.books = books;
  }

  /** {@code widened} are the register's entries that the new notations ask more of. */
  Impact assess(Project project, Design before, Design after, Set<UUID> widened) {
    RuleBook book = books.of(project);
    List<Impact.Drawing> drawings = new ArrayList<>();
    List<Declaration> datasheets = new ArrayList<>();
    for (Current current : Current.of(db, project.id())) {
      Revision revision = current.revision();
      Rerun rerun = new Rerun(book, revision);
      for (RevisionSheet sheet : current.sheets()) {
        rerun.change(sheet, before, after);
        datasheets.add(Calculators.get(sheet.calculator()).declaration());
      }
      if (current.sheets().isEmpty()) {
        rerun.note(Impact.Effect.NOT_ASSESSED, "It has no datasheet.");
      }
      if (!Collections.disjoint(revision.requirementIds(), widened)) {
        rerun.note(
            Impact.Effect.OTHER_NOTATION,
            "It was submitted before the new notations were asked for.");
      }
      drawings.add(rerun.result());
    }
    drawings.sort(Comparator.comparing(Impact.Drawing::effect));
    return new Impact(
        before.differences(after, book), drawings, Dependants.caveats(before, after, datasheets));
  }
}
