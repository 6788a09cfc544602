package org.keelmark.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says what a later rule would change, on a book's report that keeps its own answers. */
final class Outlook {
  private static final int NAMED = 3;

  private final Report own;
  private final String book;
  private final LaterRule later;
  private final RuleText instrument;

  Outlook(Report own, RuleText book, LaterRule later) {
    this.own = own;
    this.book = book.label();
    this.later = later;
    this.instrument = later.declaration().rules();
  }

  /**
   * The book's report, with a sentence on what the later rule would change.
   *
   * @param theirs what it makes of the figures as they stand, with no blank tried
   */
  Report on(Inquiry theirs) {
    Map<String, Finding> ours = new HashMap<>();
    own.findings().forEach(finding -> ours.put(finding.key(), finding));
    List<Finding> failing = new ArrayList<>();
    int open = 0;
    int raised = 0;
    for (Finding finding : BothRules.underEarlierIds(later, theirs.findings())) {
      Finding twin = ours.get(finding.key());
      boolean graver =
          finding.verdict().needsAttention()
              && (twin == null || finding.verdict().compareTo(twin.verdict()) < 0);
      if (graver && finding.verdict() == Verdict.FAIL) {
        failing.add(finding);
      } else if (graver) {
        open++;
      } else if (twin != null && Stricter.asksMore(finding, twin)) {
        raised++;
      }
    }
    List<String> changes = new ArrayList<>();
    changes.add(
        failing.isEmpty()
            ? "On the figures given it fails nothing more."
            : "It fails %s that %s does not: %s"
                .formatted(findings(failing.size()), book, some(failing)));
    if (raised > 0) {
      changes.add("It is stricter in " + findings(raised) + " without changing the verdict.");
    }
    if (open > 0) {
      changes.add(
          "It leaves %d more %s open.%s"
              .formatted(open, open == 1 ? "finding" : "findings", furtherQuestions(theirs)));
    }
    return withOutlook(String.join(" ", changes));
  }

  private String furtherQuestions(Inquiry theirs) {
    List<List<String>> asked = own.questions().stream().map(BothRules::key).toList();
    List<String> fields =
        theirs.questions().stream()
            .filter(
                question -> question.field() != null && !asked.contains(BothRules.key(question)))
            .map(OpenQuestion::text)
            .toList();
    return fields.isEmpty() ? "" : " It asks for " + Names.some(fields) + ".";
  }

  Report despite(InvalidDatasheetException refusal) {
    return withOutlook(BothRules.cannotRun(instrument, refusal));
  }

  private Report withOutlook(String changes) {
    String statement =
        "A later rule, %s, binds %s and is not part of this verdict. %s Its own check is %s."
            .formatted(instrument.label(), later.commencement().ships(), changes, later.id());
    return own.with(new Report.Later(later.id(), instrument.label(), false, statement));
  }

  private static String some(List<Finding> failing) {
    return failing.stream()
            .sorted(Finding.GRAVEST_FIRST)
            .limit(NAMED)
            .map(Finding::statement)
            .collect(joining(" "))
        + (failing.size() > NAMED ? " And " + (failing.size() - NAMED) + " more." : "");
  }

  private static String findings(int count) {
    return count + (count == 1 ? " finding" : " findings");
  }
}
