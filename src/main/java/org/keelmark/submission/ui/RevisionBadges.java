package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import org.keelmark.core.Links;
import org.keelmark.submission.Coverage;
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
