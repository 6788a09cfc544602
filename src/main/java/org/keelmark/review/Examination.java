package org.keelmark.review;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Objection;

/**
 * All that a decision on a revision must answer, with the answers given so far.
 *
 * @param claims none if the revision was sent outside the register
 * @param objections accepting any of these takes an equivalence and a second person
 */
public record Examination(List<Claim> claims, List<Objection> objections, List<Matter> matters) {
  /** Of a decision that says nothing of these. */
  public static final Examination NONE = new Examination(List.of(), List.of(), List.of());

  /** What the reviewers say to a requirement that the yard proposes. */
  public enum Answer implements Choice {
    CONFIRMED,
    STRUCK,
    /** Taken as the yard proposed it, without a word on it. */
    ASSUMED
  }

  /** A requirement that the yard proposes the revision for. */
  public record Claim(RegisterEntry entry, Answer answer) {}

  /**
   * Something that the pre-check and the checklist leave to the surveyor.
   *
   * @param key names it in a {@link Proposal}
   * @param settlement the surveyor's word on it; empty while it is not settled
   * @param requirements those that it arises from; none if it is the revision's whatever it covers
   */
  public record Matter(
      String key, Kind kind, String text, String settlement, List<UUID> requirements) {
    /** Where it comes from. */
    public enum Kind implements Choice {
      /** It may hide a failure, so a second person verifies the decision. */
      DOUBT("Doubt"),
      NO_PRECHECK("No pre-check"),
      QUESTION("Open question"),
      REVIEW("For review"),
      POINT("Not ticked");

      private final String label;

      Kind(String label) {
        this.label = label;
      }

      @Override
      public String label() {
        return label;
      }
    }

    /** Whether it is still to be settled once these requirements are struck. */
    public boolean arisesDespite(Collection<UUID> struck) {
      return requirements.isEmpty() || !struck.containsAll(requirements);
    }

    public boolean isSettled() {
      return !settlement.isEmpty();
    }
  }

  /** Whether accepting the revision takes a second person, whatever it is sent for. */
  public boolean needsSecondPerson() {
    return !objections.isEmpty()
        || matters.stream().anyMatch(matter -> matter.kind() == Matter.Kind.DOUBT);
  }

  /** The claims that are for a reviewer in these disciplines to answer. */
  public List<Claim> claimsIn(Set<Discipline> disciplines) {
    return claims.stream()
        .filter(claim -> !Collections.disjoint(claim.entry().disciplines(), disciplines))
        .toList();
  }

  /** What an acceptance leaves unanswered, as the letter will say. */
  public List<String> warnings() {
    return Stream.concat(
            claims.stream()
                .filter(claim -> claim.answer() == Answer.ASSUMED)
                .map(
                    claim ->
                        "Taken as the yard proposed it, and not confirmed: "
                            + claim.entry().title()
                            + "."),
            matters.stream()
                .filter(matter -> !matter.isSettled())
                .map(matter -> "Not settled. " + matter.kind().label() + ": " + matter.text()))
        .toList();
  }

  /** The ids of the requirements with this answer. */
  public List<UUID> requirements(Answer answer) {
    return claims.stream()
        .filter(claim -> claim.answer() == answer)
        .map(claim -> claim.entry().id())
        .toList();
  }
}
