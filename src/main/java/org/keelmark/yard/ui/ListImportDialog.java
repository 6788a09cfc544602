package org.keelmark.yard.ui;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.upload.Upload;
import java.io.InputStream;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.CodePages;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FileReceiver;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.yard.DocumentLine;
import org.keelmark.yard.DrawingList;
import org.keelmark.yard.ListColumn;
import org.keelmark.yard.PlanImport;

/** Takes the yard's drawing list, and shows what it would plan before planning it. */
final class ListImportDialog {
  private final UUID projectId;
  private final PlanImport imports;
  private final Upload upload = FileField.limited("Choose the list", Notices::problem);
  private final Div columns = Ui.div("km-list-columns");
  private final Div preview = Ui.div("km-form");
  private final Map<ListColumn, String> told = new EnumMap<>(ListColumn.class);
  private String encoding = "";
  private @Nullable DrawingList list;

  ListImportDialog(UUID projectId, PlanImport imports) {
    this.projectId = projectId;
    this.imports = imports;
  }

  void open() {
    upload.setDropLabel(new Span("or drop it here"));
    upload.setUploadHandler(
        (FileReceiver)
            event -> {
              try (InputStream content = event.getInputStream()) {
                DatasheetFile file = DatasheetFile.of(event.getFileName(), content);
                event.getUI().accessSynchronously(() -> take(file));
              }
            });
    upload.addAllFinishedListener(finished -> upload.clearFileList());
    FormDialog dialog =
        new FormDialog(
            "Import a drawing list",
            Ui.prose(
                "Choose your own list, as a workbook or CSV. Its drawing numbers, titles and planned dates are read. Nothing changes until you say so."),
            Ui.div("km-file", upload),
            columns,
            preview);
    dialog.setWidth("min(68rem, 96vw)");
    dialog.open(
        "Plan these documents",
        () -> {
          long planned =
              imports.apply(Ui.actor(), projectId, Texts.given(list, "The list")).items().stream()
                  .filter(item -> item.fate() != PlanImport.Fate.UNCHANGED)
                  .count();
          Notices.done("Planned " + Texts.count(planned, "document") + ".");
        });
  }

  private void take(DatasheetFile file) {
    told.clear();
    encoding = "";
    columns.removeAll();
    read(file);
  }

  private void read(DatasheetFile file) {
    list = null;
    preview.removeAll();
    try {
      DrawingList read = DrawingList.read(file, told, encoding);
      list = read;
      askColumns(file, read);
      show(imports.preview(Ui.actor(), projectId, read));
    } catch (RefusedException | InvalidDatasheetException refusal) {
      preview.add(Ui.warning(Notices.explain(refusal)));
    }
  }

  private void askColumns(DatasheetFile file, DrawingList read) {
    columns.removeAll();
    for (ListColumn column : ListColumn.values()) {
      Select<String> select = Ui.select(column.label() + " column", read.headings(), text -> text);
      select.setEmptySelectionAllowed(true);
      select.setEmptySelectionCaption("None");
      select.setValue(read.columns().get(column));
      select.addValueChangeListener(
          change -> {
            told.put(column, requireNonNullElse(change.getValue(), ""));
            read(file);
          });
      columns.add(select);
    }
    if (read.isInCodePage()) {
      Map<String, String> pages = CodePages.usual();
      Select<String> select =
          Ui.select(
              "Code page", List.copyOf(pages.keySet()), name -> pages.getOrDefault(name, name));
      select.setValue(encoding.isEmpty() ? null : encoding);
      select.addValueChangeListener(
          change -> {
            encoding = requireNonNullElse(change.getValue(), "");
            told.clear();
            read(file);
          });
      columns.add(select);
    }
  }

  private void show(PlanImport.Result result) {
    String counts =
        Stream.of(PlanImport.Fate.values())
            .flatMap(fate -> count(result, fate))
            .collect(joining(", "));
    preview.add(
        new Span(
            "%s. %s of the register would still have no document."
                .formatted(counts, Texts.count(result.unplanned().size(), "requirement"))));
    if (!result.notes().isEmpty()) {
      preview.add(Ui.warning(String.join("\n", result.notes().stream().limit(20).toList())));
    }
    DataTable<PlanImport.Item> table =
        new DataTable<PlanImport.Item>("")
            .column("Result", item -> badge(item.fate()).of(item.fate().label()))
            .column("Number", item -> Ui.div("km-nowrap", new Span(item.number())))
            .text("Title", PlanImport.Item::title)
            .column(
                "Planned",
                item ->
                    Ui.div(
                        "km-nowrap",
                        new Span(item.planned() == null ? "" : Times.day(item.planned()))))
            .text(
                "Requirements",
                item ->
                    item.requirements().stream()
                        .map(DocumentLine.Requirement::title)
                        .collect(joining("; ")))
            .column(
                "Remark",
                item ->
                    item.fate() == PlanImport.Fate.ERROR
                        ? Ui.prose(item.place() + ": " + item.remark())
                        : Ui.muted(item.remark()));
    turn(
        table,
        result.items().stream().sorted(Comparator.comparing(PlanImport.Item::fate)).toList(),
        new Paging(0, 100));
    preview.add(table);
  }

  private static void turn(
      DataTable<PlanImport.Item> table, List<PlanImport.Item> items, Paging paging) {
    table.show(paging.of(items), next -> turn(table, items, next));
  }

  private static Stream<String> count(PlanImport.Result result, PlanImport.Fate fate) {
    long count = result.items().stream().filter(item -> item.fate() == fate).count();
    String word =
        fate == PlanImport.Fate.ERROR ? "with an error" : fate.label().toLowerCase(Locale.ROOT);
    return count == 0 ? Stream.empty() : Stream.of(count + " " + word);
  }

  private static Badge badge(PlanImport.Fate fate) {
    return switch (fate) {
      case ERROR -> Badge.BAD;
      case CHANGED -> Badge.ATTENTION;
      case NEW -> Badge.GOOD;
      case UNCHANGED -> Badge.IDLE;
    };
  }
}
