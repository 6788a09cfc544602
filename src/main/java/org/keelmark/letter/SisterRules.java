package org.keelmark.letter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.core.Database;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Component;

/** Holds an approval to the later rules that bind a sister, and did not bind her elders. */
@Component
class SisterRules {
  private final Database db;
  private final RuleBooks books;
  private final Hulls hulls;
  private final Revisions revisions;

  SisterRules(Database db, RuleBooks books, Hulls hulls, Revisions revisions) {
    this.db = db;
    this.books = books;
    this.hulls = hulls;
    this.revisions = revisions;
  }

  /** Whether such a rule leaves nothing failed or open on the approval's datasheets. */
  boolean areMet(Revision approved, Hull sister) {
    Project project = db.get(Project.class, sister.projectId());
    RulesInForce hers = books.inForce(project, List.of(sister));
    RulesInForce elders =
        books.inForce(project, hulls.of(project.id())).forHulls(approved.inForceHullIds());
    return revisions.sheets(approved).stream()
        .allMatch(
            sheet ->
                Calculators.get(sheet.calculator())
                    .laterRule()
                    .filter(rule -> hers.applies(rule) && !elders.applies(rule))
                    .map(rule -> meets(sheet, rule, hers))
                    .orElse(true));
  }

  /** She is built to the project's present figures, which the datasheet may not state. */
  private static boolean meets(RevisionSheet sheet, LaterRule rule, RulesInForce hers) {
    Calculator both = Calculators.get(sheet.calculator()).withLaterRule();
    String label = rule.declaration().rules().label();
    Project project = hers.project();
    Map<String, Object> input = new LinkedHashMap<>(sheet.input());
    input.putAll(Prechecks.prefill(hers.book(), project.selection(), project.particulars(), both));
    try {
      return both.run(input, sheet.parts()).findings().stream()
          .noneMatch(finding -> isFurtherObjection(finding, label));
    } catch (InvalidDatasheetException refused) {
      return false;
    }
  }

  /** What both rules object to alike was settled with the approval. */
  private static boolean isFurtherObjection(Finding finding, String rule) {
    Finding.Other other = finding.other();
    if (other == null) {
      return false;
    }
    Verdict verdict = rule.equals(finding.rule()) ? finding.verdict() : other.verdict();
    return verdict != null && verdict.needsAttention();
  }
}
