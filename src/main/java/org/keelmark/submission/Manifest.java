package org.keelmark.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;

/**
 * All that sending a draft would send, as it stood when someone was asked to confirm it.
 *
 * @param name its number and revision
 * @param requirements their titles
 * @param hulls their numbers
 * @param disciplines who is to review it, if it is outside the register
 */
public record Manifest(
    UUID draftId,
    String name,
    String title,
    List<String> requirements,
    List<String> hulls,
    Set<Discipline> disciplines,
    @Nullable StoredFile drawing,
    List<StoredFile> attachments,
    List<Sheet> sheets) {

  /**
   * A datasheet with its pre-check.
   *
   * @param edition differs after each edit of the datasheet
   * @param verdict null if the datasheet cannot be checked
   * @param fromExample whether figures of the fictional example still stand in it
   */
  public record Sheet(
      String title,
      String edition,
      @Nullable Verdict verdict,
      String summary,
      boolean fromExample) {}

  public boolean fails() {
    return sheets.stream().anyMatch(sheet -> sheet.verdict() == Verdict.FAIL);
  }

  /** In words, what a later manifest of the same draft has that this one does not. */
  List<String> changesIn(Manifest later) {
    List<String> changes = new ArrayList<>();
    note(changes, later, Manifest::name, "the number or revision");
    note(changes, later, Manifest::title, "the title");
    note(changes, later, Manifest::requirements, "the requirements");
    note(changes, later, Manifest::hulls, "the hulls");
    note(changes, later, Manifest::disciplines, "the reviewers");
    note(changes, later, Manifest::drawing, "the drawing");
    note(changes, later, Manifest::attachments, "the attachments");
    note(changes, later, Manifest::sheets, "a datasheet or its pre-check");
    return changes;
  }

  private void note(
      List<String> changes,
      Manifest later,
      Function<Manifest, @Nullable Object> part,
      String words) {
    if (!Objects.equals(part.apply(this), part.apply(later))) {
      changes.add(words);
    }
  }
}
