package org.keelmark.review;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Objection;

/**
 * A reviewer's decision, which is a draft until it is issued.
 *
 * @param summary words for the letter
 * @param equivalence why the revision is accepted in spite of what stands against it
 * @param confirmed the requirements that the reviewer finds it to cover. If this is null, those
 *     that are not struck are taken as the yard proposed them, and the letter says so
 * @param struck the requirements that it does not cover
 * @param settlements the reviewer's word on each {@link Examination.Matter}, by its key
 * @param objections those that the reviewer had in view. An acceptance is refused if another has
 *     come since; null takes them as they stand
 */
public record Proposal(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable Decision outcome,
    @Nullable String summary,
    @Nullable String equivalence,
    @Nullable List<UUID> confirmed,
    @Nullable List<UUID> struck,
    @Nullable Map<String, @Nullable String> settlements,
    @Nullable List<Objection> objections) {
  /** A decision on the objections as they stand. */
  public Proposal(
      @Nullable Decision outcome,
      @Nullable String summary,
      @Nullable String equivalence,
      @Nullable List<UUID> confirmed,
      @Nullable List<UUID> struck,
      @Nullable Map<String, String> settlements) {
    this(outcome, summary, equivalence, confirmed, struck, settlements, null);
  }

  /** A decision that says nothing of the requirements, and settles no matter. */
  public Proposal(
      @Nullable Decision outcome, @Nullable String summary, @Nullable String equivalence) {
    this(outcome, summary, equivalence, null, null, null);
  }

  public static Proposal of(Decision outcome) {
    return new Proposal(outcome, "", "");
  }
}
