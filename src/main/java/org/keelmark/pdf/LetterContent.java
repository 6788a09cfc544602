package org.keelmark.pdf;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a decision's letter and its stamped copies say.
 *
 * @param outcome in words, as "Approved with comments"
 * @param auditHead the hash of the audit trail's last entry when the letter was issued
 * @param verifyUrl the public page that tells whether the decision is still current
 */
public record LetterContent(
    String number,
    LocalDate date,
    String society,
    String project,
    String yard,
    String owner,
    List<String> hulls,
    String rulebook,
    List<String> notations,
    String drawingNumber,
    String title,
    String revision,
    List<FileHash> files,
    String outcome,
    String summary,
    List<Item> equivalences,
    List<Item> comments,
    List<Item> conditions,
    List<String> reviewers,
    @Nullable String verifier,
    String auditHead,
    String verifyUrl) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);

  /** A file to which the decision applies. */
  public record FileHash(String name, String sha256) {}

  /**
   * An equivalence, a comment or a condition.
   *
   * @param label its short number, which its pin shows
   * @param detail a second line in small print, such as the clause or the due date; may be empty
   */
  public record Item(String label, String text, String detail, @Nullable Place place) {}

  /**
   * A box in the user space of the unrotated page, or a point if its size is zero.
   *
   * @param page counted from 1
   */
  public record Place(int page, double x, double y, double width, double height) {}

  String dateInWords() {
    return DATE.format(date);
  }

  /** Red for a drawing that is returned, so that nobody builds from it at a glance. */
  int colour() {
    return outcome.toLowerCase(Locale.ROOT).contains("return") ? 0xB3261E : Flow.NAVY;
  }
}
