package org.keelmark.submission.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.drawing.BoxedTable;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Link;
import org.keelmark.drawing.Place;
import org.keelmark.drawing.Pointing;
import org.keelmark.rules.Table;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.SheetLinks;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.ChosenCell;
import org.keelmark.ui.precheck.DrawnFindings;
import org.keelmark.ui.viewer.DrawingViewer;
import org.keelmark.ui.viewer.Flag;
import org.keelmark.ui.viewer.Mark;

/** A draft's drawing, on which a click fills the chosen cell and a box imports a table. */
final class PointingPane extends Div {
  private static final String PICK = "Pick a cell of the datasheet, then click its figure here.";

  private record Target(DraftSheet sheet, Table table) {}

  private final UUID draftId;
  private final transient DrawingReadings readings;
  private final transient SheetLinks links;
  private final DrawingViewer viewer = new DrawingViewer();
  private final Div none = Ui.empty("Upload the drawing at the left, and it shows here.");
  private final Span said = new Span(PICK);
  private final Span summary = Ui.muted("");
  private final Button unlink = Ui.quiet("Remove the link", this::unlink);
  private final Div bar = Ui.div("km-pointing-bar", said, unlink, summary);
  private final Div frame = Ui.div("km-drawing", viewer);
  private final transient List<DrawnFindings> drawn = new ArrayList<>();
  private transient Collection<DraftSheet> sheets = List.of();
  private transient @Nullable StoredFile drawing;
  private @Nullable DraftSheet chosen;

  PointingPane(UUID draftId, DrawingReadings readings, SheetLinks links) {
    this.draftId = draftId;
    this.readings = readings;
    this.links = links;
    addClassName("km-pointing");
    said.getElement().setAttribute("role", "status");
    viewer.offerPointing(
        click -> attempt(() -> point(click)), box -> attempt(() -> importTable(box)));
    viewer.onFlagSelected(
        id ->
            drawn.stream()
                .flatMap(each -> each.findingAt(id).stream())
                .forEach(finding -> say(finding.statement())));
    add(none, bar, frame);
    unlink.setVisible(false);
    bar.setVisible(false);
    frame.setVisible(false);
    setVisible(false);
  }

  /** Works on the datasheets that are in this collection at any time. */
  void serve(Collection<DraftSheet> open) {
    sheets = open;
  }

  /** Shows the draft's drawing, and says whether it is another than before. */
  boolean show(Optional<StoredFile> file) {
    if (file.equals(Optional.ofNullable(drawing))) {
      return false;
    }
    drawing = file.orElse(null);
    none.setVisible(file.isEmpty());
    bar.setVisible(file.isPresent());
    frame.setVisible(file.isPresent());
    // A draft's address stays the same when its file changes.
    file.ifPresent(now -> viewer.show(Links.drawing(draftId) + "?file=" + now.sha256()));
    return true;
  }

  /** Comes into view, or leaves it. Nothing is worked out while it is hidden. */
  void open(boolean wanted) {
    setVisible(wanted);
    refresh();
    chosenSheet().ifPresent(this::choose);
  }

  /** The user has gone to a cell of this datasheet. */
  void choose(DraftSheet sheet) {
    chosen = sheet;
    if (!isVisible() || drawing == null) {
      return;
    }
    prompt(sheet).ifPresent(link -> viewer.showFlag(flagId(sheet, link)));
  }

  /** Says what a click will do to the chosen cell, and gives its link. */
  private Optional<Link> prompt(DraftSheet sheet) {
    Optional<Link> link = ofChosenCell(links.standing(Ui.actor(), draftId, sheet.calculator()));
    boolean adrift =
        ofChosenCell(links.adrift(Ui.actor(), draftId, sheet.calculator())).isPresent();
    String name = sheet.editor().chosenCell().map(ChosenCell::name).orElse("");
    say(
        link.isPresent()
            ? name + " is linked. Click another figure to change that."
            : name
                + (adrift ? ": the sheet has changed at its link. Click" : ": click")
                + " its figure on the drawing.");
    unlink.setVisible(link.isPresent() || adrift);
    return link;
  }

  /** Lays the findings and links over the drawing, as they now are. */
  void refresh() {
    if (!isVisible() || drawing == null) {
      return;
    }
    List<Flag> flags = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    drawn.clear();
    for (DraftSheet sheet : sheets) {
      DrawnFindings findings = sheet.drawn(readings);
      drawn.add(findings);
      flags.addAll(findings.flags(Set.of()));
      for (Link link : links.standing(Ui.actor(), draftId, sheet.calculator())) {
        flags.add(
            Flag.at(
                flagId(sheet, link),
                "Linked to " + link.row(),
                Flag.Tone.LINK,
                List.of(link.place())));
      }
      remarks.add(sheet.summary());
      List<String> adrift =
          links.adrift(Ui.actor(), draftId, sheet.calculator()).stream()
              .map(Link::row)
              .distinct()
              .toList();
      if (!adrift.isEmpty()) {
        remarks.add(
            0,
            "The sheet has changed at the links of "
                + String.join(", ", adrift)
                + ": point at them again.");
      }
    }
    summary.setText(String.join(" ", remarks));
    viewer.setFlags(flags);
  }

  private void point(Mark click) {
    DraftSheet sheet = chosenSheet().orElseThrow(() -> RefusedException.invalid(PICK));
    ChosenCell cell = sheet.editor().chosenCell().orElseThrow();
    Pointing found = Pointing.at(text(), click.page(), click.x(), click.y(), cell.field());
    String table = cell.table();
    StoredFile file = drawing;
    Runnable fill =
        () ->
            Optional.of(found.entry())
                .filter(entry -> !entry.isEmpty())
                .ifPresent(sheet.editor()::fillChosen);
    boolean linked = false;
    if (table != null && file != null && cell.field().isDrawn() && !cell.item().isBlank()) {
      Link link = new Link(table, cell.item().strip(), cell.field().id(), found.place());
      Optional<Link> earlier =
          ofChosenCell(links.standing(Ui.actor(), draftId, sheet.calculator()));
      link(sheet, file, link);
      sheet
          .editor()
          .editWith(
              fill,
              () ->
                  earlier.ifPresentOrElse(old -> link(sheet, file, old), () -> unlink(sheet, link)),
              () -> link(sheet, file, link));
      linked = true;
    } else {
      fill.run();
    }
    unlink.setVisible(linked);
    if (found.entry().isEmpty()) {
      say(
          "Nothing can be read there, so type the figure."
              + (linked ? " " + cell.name() + " is linked to the place, for the surveyor." : ""));
    } else {
      say(
          "%s is filled from “%s”%s."
              .formatted(cell.name(), found.entry(), linked ? " and linked to it" : ""));
    }
  }

  private void unlink() {
    DraftSheet sheet = chosenSheet().orElseThrow(() -> RefusedException.invalid(PICK));
    StoredFile file = Objects.requireNonNull(drawing);
    ofChosenCell(links.adrift(Ui.actor(), draftId, sheet.calculator()))
        .ifPresent(link -> unlink(sheet, link));
    ofChosenCell(links.standing(Ui.actor(), draftId, sheet.calculator()))
        .ifPresent(
            link ->
                sheet
                    .editor()
                    .editWith(
                        () -> unlink(sheet, link),
                        () -> link(sheet, file, link),
                        () -> unlink(sheet, link)));
  }

  private void link(DraftSheet sheet, StoredFile file, Link link) {
    sheet.show(links.link(Ui.actor(), draftId, sheet.calculator(), file, link));
    prompt(sheet);
  }

  private void unlink(DraftSheet sheet, Link link) {
    sheet.show(links.unlink(Ui.actor(), draftId, sheet.calculator(), link));
    prompt(sheet);
  }

  private void importTable(Mark box) {
    String cells =
        BoxedTable.read(text(), new Place(box.page(), box.x(), box.y(), box.width(), box.height()));
    List<Target> targets =
        sheets.stream()
            .flatMap(sheet -> sheet.tables().stream().map(table -> new Target(sheet, table)))
            .toList();
    if (targets.isEmpty()) {
      throw RefusedException.invalid("This draft has no datasheet with a table.");
    }
    Select<Target> into = Ui.select("Into", targets, target -> target.table().label());
    into.setWidthFull();
    into.setValue(targets.stream().filter(this::isChosen).findFirst().orElse(targets.get(0)));
    new FormDialog("Import the table from the drawing", into)
        .open(
            "Look it over",
            () -> into.getValue().sheet().editor().paste(into.getValue().table(), cells));
  }

  private boolean isChosen(Target target) {
    return target.sheet().equals(chosen)
        && target
            .sheet()
            .editor()
            .chosenCell()
            .map(ChosenCell::table)
            .filter(target.table().id()::equals)
            .isPresent();
  }

  private Optional<DraftSheet> chosenSheet() {
    return Optional.ofNullable(chosen).filter(sheets::contains);
  }

  private Optional<Link> ofChosenCell(List<Link> among) {
    return chosenSheet()
        .flatMap(sheet -> sheet.editor().chosenCell())
        .flatMap(
            cell ->
                among.stream()
                    .filter(
                        link ->
                            link.table().equals(cell.table())
                                && link.row().equals(cell.item().strip())
                                && link.field().equals(cell.field().id()))
                    .findFirst());
  }

  private DrawingText text() {
    return readings.text(Ui.actor(), draftId);
  }

  /** A click that misses is answered where the user is looking. */
  private void attempt(Runnable act) {
    try {
      act.run();
    } catch (RefusedException refusal) {
      say(String.valueOf(refusal.getMessage()));
      said.addClassName("km-refused");
    }
  }

  private void say(String words) {
    said.setText(words);
    said.removeClassName("km-refused");
  }

  private static String flagId(DraftSheet sheet, Link link) {
    return String.join("/", "link", sheet.calculator(), link.table(), link.row(), link.field());
  }
}
