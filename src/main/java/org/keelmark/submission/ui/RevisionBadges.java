package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.project.Hull;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** The badges of revisions and requirements. */
public final class RevisionBadges {
  private RevisionBadges() {}

  public static Component of(Revision revision) {
    String status = revision.status().label();
    return switch (revision.status()) {
      case DRAFT -> Badge.DRAFT.of(status);
      case IN_REVIEW -> Badge.UNDER_WAY.of(status);
      case SUPERSEDED, WITHDRAWN -> Badge.IDLE.of(status);
      case DECIDED -> decided(revision);
    };
  }

  public static Component of(Coverage.State state) {
    Badge badge =
        switch (state) {
          case APPROVED, NOTED -> Badge.GOOD;
          case RETURNED -> Badge.BAD;
          case REAPPRAISAL -> Badge.ATTENTION;
          case IN_REVIEW -> Badge.UNDER_WAY;
          case NOT_SENT, WAIVED -> Badge.IDLE;
        };
    return badge.of(state.label());
  }

  /** The pre-check's verdict, or the plain fact that there is none. */
  public static Component precheck(Revision revision) {
    return revision.verdict().map(VerdictBadge::of).orElseGet(() -> Ui.muted("None"));
  }

  /** A link to the draft's or the revision's page. */
  public static Component link(Revision revision) {
    boolean draft = revision.status() == Revision.Status.DRAFT;
    Anchor link =
        Ui.link(
            draft ? Links.draft(revision.id()) : Links.revision(revision.id()), revision.name());
    link.addClassName("km-nowrap");
    return link;
  }

  /** The link, with the revision's hulls if they are not all of these. */
  static Component link(Revision revision, List<Hull> building) {
    return Ui.row(link(revision), Ui.muted(only(revision, building)));
  }

  /** The link, with the hulls for which it is in force if they are not all of these. */
  static Component inForce(Revision revision, List<Hull> building) {
    boolean noted = revision.outcome().equals(Optional.of(Decision.NOTED));
    return Ui.row(
        link(revision),
        Ui.muted((noted ? "noted " : "") + only(revision.inForceHullIds(), building)));
  }

  /**
   * The hulls for which it is in force, or else those that it is for, if they are not all of these.
   */
  public static String only(Revision revision, List<Hull> building) {
    return only(revision.isInForce() ? revision.inForceHullIds() : revision.hullIds(), building);
  }

  /** As "hull 702 only"; nothing for all of the hulls, or for a draft that names none. */
  private static String only(List<UUID> hullIds, List<Hull> building) {
    List<String> numbers =
        building.stream().filter(hull -> hullIds.contains(hull.id())).map(Hull::number).toList();
    if (hullIds.isEmpty() || numbers.size() == building.size()) {
      return "";
    }
    return numbers.isEmpty()
        ? "for a cancelled hull"
        : (numbers.size() == 1 ? "hull " : "hulls ") + String.join(", ", numbers) + " only";
  }

  private static Component decided(Revision revision) {
    String word = revision.outcome().orElseThrow().label();
    if (!revision.wasAccepted()) {
      return Badge.BAD.of(word);
    }
    if (!revision.isInForce()) {
      return Badge.IDLE.of(word + ", since superseded");
    }
    return revision.reappraisal().isPresent()
        ? of(Coverage.State.REAPPRAISAL)
        : Badge.GOOD.of(word);
  }
}
