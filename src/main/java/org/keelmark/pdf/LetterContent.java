package org.keelmark.pdf;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a decision's letter and its stamped copies say.
 *
 * @param outcome in words, as "Approved with comments"
 * @param auditHead the hash of the audit trail's last entry when the letter was issued
 * @param verifyUrl the public page that tells whether the decision is still current
 * @param hullIds those of {@code hulls}; empty on letters of release 0.1.0, which were for all
 * @param examined null on an extension letter, and on letters of release 0.1.0
 * @param replaces the number of the letter on the same revision that this one replaces
 * @param extended on an extension letter, the approvals that now cover its hull too
 * @param warnings what the reader must know although it did not stop the letter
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
    String verifyUrl,
    List<UUID> hullIds,
    Letterhead letterhead,
    @Nullable Examined examined,
    @Nullable String replaces,
    List<Extended> extended,
    List<String> warnings) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);

  /** Letters that were stored before these parts existed have none of them. */
  public LetterContent {
    hullIds = requireNonNullElse(hullIds, List.of());
    letterhead = requireNonNullElse(letterhead, Letterhead.PLAIN);
    extended = requireNonNullElse(extended, List.of());
    warnings = requireNonNullElse(warnings, List.of());
  }

  /** A letter on plain paper that gives the decision alone. */
  public LetterContent(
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
    this(
        number,
        date,
        society,
        project,
        yard,
        owner,
        hulls,
        rulebook,
        notations,
        drawingNumber,
        title,
        revision,
        files,
        outcome,
        summary,
        equivalences,
        comments,
        conditions,
        reviewers,
        verifier,
        auditHead,
        verifyUrl,
        List.of(),
        Letterhead.PLAIN,
        null,
        null,
        List.of(),
        List.of());
  }

  /**
   * What the society puts on every letter.
   *
   * @param logo the SHA-256 of its image
   */
  public record Letterhead(String address, String standingWords, @Nullable String logo) {
    public static final Letterhead PLAIN = new Letterhead("", "", null);
  }

  /**
   * What was examined, and against what.
   *
   * @param sheets the drawing's pages; null if they could not be counted
   * @param requirements none if the drawing was sent outside the register
   * @param prechecks each with its verdict as its label; none if there was no datasheet
   * @param matters what was open before the decision, and how the surveyor settled it
   * @param reasons the failed findings and flags behind a return
   */
  public record Examined(
      String transmittal,
      @Nullable Integer sheets,
      List<Item> requirements,
      List<Item> prechecks,
      List<Item> matters,
      List<Item> reasons) {}

  /** An approval that is extended, with the number of the letter that gave it. */
  public record Extended(UUID revisionId, String letter, String document, String outcome) {}

  /** A file to which the decision applies. */
  public record FileHash(String name, String sha256) {}

  /**
   * An equivalence, a comment or a condition.
   *
   * @param label its short number, which its pin shows
   * @param detail a second line in small print, such as the clause or the due date; may be empty
   */
  public record Item(
      String label, String text, String detail, @Nullable Place place, List<Markup> marks) {
    /** Letters that were stored before marks existed have none. */
    public Item {
      marks = requireNonNullElse(marks, List.of());
    }

    public Item(String label, String text, String detail, @Nullable Place place) {
      this(label, text, detail, place, List.of());
    }
  }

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
