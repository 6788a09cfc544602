package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.review.Reaffirmations;
import org.keelmark.review.Reaffirmations.Waiting;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** The inbox's list of proposals to lift a flag, which wait for a second person. */
@SpringComponent
class WaitingFlags {
  private final Reaffirmations reaffirmations;

  WaitingFlags(Reaffirmations reaffirmations) {
    this.reaffirmations = reaffirmations;
  }

  /** Of one project or, given null, of all; nothing if none waits. */
  Optional<Component> table(Actor actor, @Nullable UUID projectId) {
    List<Waiting> waiting =
        reaffirmations.waitingFor(actor).stream()
            .filter(each -> projectId == null || projectId.equals(each.project().id()))
            .toList();
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new DataTable<Waiting>("")
            .text("Task", each -> "Verify lifting a flag")
            .column(
                "Document",
                each -> Ui.lines(RevisionBadges.link(each.revision()), each.revision().title()))
            .column(
                "Project",
                each -> Ui.lines(new Span(each.project().name()), each.project().yard().name()))
            .text("Proposed by", each -> each.proposal().proposer().name())
            .show(waiting));
  }
}
