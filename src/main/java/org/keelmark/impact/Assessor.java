package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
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
  private final Hulls hulls;

  Assessor(Database db, RuleBooks books, Hulls hulls) {
    this.db = db;
    this.books = books;
    this.hulls = hulls;
  }

  RulesInForce rules(Project project) {
    return books.inForce(project, hulls.of(project.id()));
  }

  /** {@code widened} are the register's entries that the new notations ask more of. */
  Impact assess(Project project, Design before, Design after, Set<UUID> widened) {
    RulesInForce rules = rules(project);
    List<Impact.Drawing> drawings = new ArrayList<>();
    List<Declaration> datasheets = new ArrayList<>();
    for (Current current : Current.of(db, project.id())) {
      Revision revision = current.revision();
      Rerun rerun = new Rerun(rules, revision);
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
        before.differences(after, rules.book()),
        drawings,
        Dependants.caveats(before, after, datasheets));
  }
}
