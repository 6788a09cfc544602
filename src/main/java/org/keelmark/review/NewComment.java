package org.keelmark.review;

import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Book;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;

/**
 * What a surveyor enters for a comment.
 *
 * @param clause the rule that it rests on, if any
 */
public record NewComment(
    Comment.Kind kind, String text, @Nullable String clause, @Nullable Spot spot) {

  /** A comment to the designer that carries a finding's figures and clause. */
  public static NewComment about(Report report, Finding finding) {
    String book =
        Choice.find(Book.class, report.rulebook()).map(Book::label).orElse(report.rulebook());
    String advice = finding.advice() == null ? "" : " Provide " + finding.advice() + ".";
    String clause = finding.clause().isEmpty() ? "" : book + ", " + finding.clause();
    return new NewComment(Comment.Kind.DESIGNER, finding.statement() + advice, clause, null);
  }

  public static NewComment toDesigner(String text) {
    return new NewComment(Comment.Kind.DESIGNER, text, "", null);
  }
}
