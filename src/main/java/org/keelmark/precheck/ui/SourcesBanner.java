package org.keelmark.precheck.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Derived;
import org.keelmark.identity.Actor;
import org.keelmark.review.ui.RevisionBanner;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetSources;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/**
 * Tells the surveyor which files a revision's figures came from, and what was derived or left out
 * on the way.
 */
@org.springframework.stereotype.Component
class SourcesBanner implements RevisionBanner {
  private final SheetSources sources;

  SourcesBanner(SheetSources sources) {
    this.sources = sources;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    List<SheetSources.Source> all =
        Revisions.mayOpen(actor, revision) ? sources.of(actor, revision.id()) : List.of();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<String> warnings = all.stream().flatMap(source -> source.warnings().stream()).toList();
    String label =
        "Source of the figures"
            + (warnings.isEmpty() ? "" : ": " + Texts.count(warnings.size(), "reading note"))
            + (warnings.stream().anyMatch(warning -> warning.startsWith(Derived.PREFIX))
                ? ", some values derived"
                : "");
    return Optional.of(
        Ui.quiet(
            label,
            () -> {
              Div content = Ui.div("km-form");
              all.forEach(source -> content.add(describe(revision, source)));
              Dialog dialog = Ui.display("Source of the figures", content);
              dialog.setWidth("min(60rem, 96vw)");
              dialog.open();
            }));
  }

  private static Component describe(Revision revision, SheetSources.Source source) {
    Div files = Ui.row();
    source
        .files()
        .forEach(
            file ->
                files.add(
                    Ui.download(
                        Links.revision(revision.id()) + "/sources/" + file.id(), file.name())));
    String standing =
        source.unchanged() == source.values()
            ? "All its values stand as they were read."
            : "%d of its %d values stand as they were read; the others have been changed, removed or loaded again."
                .formatted(source.unchanged(), source.values());
    return new Div(
        Ui.lines(
            files,
            "%s. Loaded into revision %s by %s, %s. %s"
                .formatted(
                    Calculators.get(source.calculator()).declaration().title(),
                    source.revision(),
                    source.loadedBy(),
                    Times.moment(source.loadedAt()),
                    standing)),
        new UnorderedList(source.warnings().stream().map(ListItem::new).toArray(ListItem[]::new)));
  }
}
