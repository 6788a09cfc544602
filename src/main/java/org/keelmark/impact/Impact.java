package org.keelmark.impact;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/**
 * What a change does to a project's approved revisions and those under review.
 *
 * @param caveats what the re-run does not cover
 */
public record Impact(
    List<Design.Difference> differences, List<Drawing> drawings, List<String> caveats) {
  /** What becomes of one revision, the gravest first. */
  public enum Effect implements Choice {
    FAILS("Would fail"),
    UNCHECKABLE("Can no longer be checked"),
    NEEDS_REVIEW("Needs a surveyor's judgement"),
    OTHER_NOTATION("Made for other notations"),
    /** Under a corrected calculator nothing fails, but something is no longer sure to pass. */
    OPEN_QUESTIONS("Has open questions"),
    NOT_ASSESSED("Not assessed"),
    PARTLY_ASSESSED("Partly assessed"),
    FIGURES_CHANGE("Figures change"),
    UNCHANGED("No finding changes");

    private final String label;

    Effect(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    /** Whether accepting the change flags the revision. */
    public boolean flags() {
      return compareTo(OTHER_NOTATION) <= 0;
    }
  }

  /** One revision; {@code approved} is false for one under review. */
  public record Drawing(
      UUID revisionId,
      String name,
      String title,
      boolean approved,
      Effect effect,
      List<String> notes,
      List<Shift> findings) {
    /** Why it is flagged, in a sentence or two. */
    String why() {
      List<Shift> worse = findings.stream().filter(Shift::worse).toList();
      if (worse.isEmpty()) {
        return effect.label() + ". " + String.join(" ", notes);
      }
      String more = worse.size() == 1 ? "" : " In all, " + worse.size() + " findings are worse.";
      return effect.label() + ". " + worse.get(0).statement() + more;
    }
  }

  /** A finding that changes. A side is null where the finding has come or gone. */
  public record Shift(
      String heading,
      String statement,
      boolean worse,
      @Nullable Result before,
      @Nullable Result after) {}

  /** A finding's verdict and figures. */
  public record Result(Verdict verdict, String required, String offered) {
    static @Nullable Result of(@Nullable Finding finding) {
      return finding == null
          ? null
          : new Result(finding.verdict(), finding.requiredText(), finding.offeredText());
    }
  }

  public List<Drawing> flagged() {
    return drawings.stream().filter(drawing -> drawing.effect().flags()).toList();
  }

  Impact plus(List<String> moreCaveats) {
    return new Impact(
        differences, drawings, Stream.concat(moreCaveats.stream(), caveats.stream()).toList());
  }

  /** An owner is shown no figure of a revision that is not approved. */
  Impact seenBy(Actor actor) {
    return actor.is(Role.OWNER)
        ? new Impact(differences, drawings.stream().filter(Drawing::approved).toList(), caveats)
        : this;
  }
}
