package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** Says in one warning what a pre-check does not show against a draft or a revision. */
public final class ObjectionWarning {
  private ObjectionWarning() {}

  public static Optional<Component> of(Revision revision, List<Objection> objections) {
    int more = objections.size() - 1;
    return objections.stream()
        .findFirst()
        .map(
            first ->
                Ui.warning(
                    "%s can be accepted only with an equivalence. %s%s"
                        .formatted(
                            revision.name(),
                            first.statement(),
                            more > 0 ? " And " + more + " more." : "")));
  }
}
