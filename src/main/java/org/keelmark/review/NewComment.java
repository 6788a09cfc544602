package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.Markup;
import org.keelmark.rules.Book;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;

/**
 * What a surveyor enters for a comment.
 *
 * @param clause the rule that it rests on, if any
 * @param spot a point or a box, which counts only if there are no marks
 * @param hulls the ids of those that it is for; none stands for all that the revision is for
 */
public record NewComment(
    Comment.Kind kind,
    String text,
    @Nullable String clause,
    @Nullable Spot spot,
    @Nullable List<Markup> marks,
    @Nullable List<UUID> hulls) {

  /** A comment for all hulls, with one pin or none. */
  public NewComment(Comment.Kind kind, String text, @Nullable String clause, @Nullable Spot spot) {
    this(kind, text, clause, spot, List.of(), List.of());
  }

  /** A comment to the designer that carries a finding's figures and clause. */
  public static NewComment about(Report report, Finding finding) {
    String book =
        Choice.find(Book.class, report.rulebook()).map(Book::label).orElse(report.rulebook());
    String advice = finding.advice() == null ? "" : " Provide " + finding.advice() + ".";
    String rule = requireNonNullElse(finding.rule(), book);
    String clause = finding.clause().isEmpty() ? "" : rule + ", " + finding.clause();
    return new NewComment(Comment.Kind.DESIGNER, finding.statement() + advice, clause, null);
  }

  public static NewComment toDesigner(String text) {
    return new NewComment(Comment.Kind.DESIGNER, text, "", null);
  }
}
