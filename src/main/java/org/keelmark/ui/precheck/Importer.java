package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.dom.Style;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Derived;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Limits;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;
import org.keelmark.ui.Arrivals;

/** Brings files and pasted text into the form, and asks about whatever they leave open. */
final class Importer {

  private final Calculator calculator;
  private final DatasheetEditor editor;
  private final Button again = Parts.tool("Match columns", VaadinIcon.TABLE, this::matchAgain);

  /** Opens the matching step on the files that were loaded last. */
  private Runnable reopen = () -> {};

  Importer(Calculator calculator, DatasheetEditor editor) {
    this.calculator = calculator;
    this.editor = editor;
    again.setVisible(false);
    again.setTooltipText("See or change how the last file was read.");
  }

  Component upload() {
    BlockingQueue<DatasheetFile> received = new LinkedBlockingQueue<>(Limits.FILES);
    Upload upload =
        new Upload(
            (UploadHandler)
                event -> {
                  try (InputStream content = event.getInputStream()) {
                    if (!received.offer(DatasheetFile.of(event.getFileName(), content))) {
                      throw new IOException("More than " + Limits.FILES + " files at once");
                    }
                  }
                });
    upload.addClassName("datasheet-upload");
    Arrivals.watch(upload, false);
    Button button = Parts.tool("Load file", VaadinIcon.UPLOAD, () -> {});
    button.setTooltipText(
        "XLSX, XLS, JSON, CSV or TSV. Choose several files to load them together.");
    upload.setUploadButton(button);
    upload.setDropLabel(new Span());
    upload.setMaxFiles(Limits.FILES);
    upload.setMaxFileSize(Limits.FILE_BYTES);
    upload.setI18n(
        new UploadI18N()
            .setError(
                new UploadI18N.Error()
                    .setFileIsTooBig(Limits.fileTooLarge())
                    .setTooManyFiles("Load at most " + Limits.FILES + " files at once.")));
    upload.addFileRejectedListener(
        rejected ->
            editor.refuse(List.of(Problem.at(rejected.getFileName(), rejected.getErrorMessage()))));
    Runnable reset =
        () -> {
          received.clear();
          upload.clearFileList();
        };
    upload
        .getElement()
        .addEventListener(
            "upload-success",
            event -> {
              List<DatasheetFile> files =
                  received.stream().sorted(Comparator.comparing(DatasheetFile::name)).toList();
              reset.run();
              if (!files.isEmpty()) {
                read(files, setting().options(), Function.identity(), editor::refuse);
              }
            })
        .setFilter("element.files.every(file => file.complete)");
    upload
        .getElement()
        .addEventListener(
            "upload-error",
            event -> {
              reset.run();
              editor.refuse(List.of(Problem.at("", "The upload was interrupted. Try again.")));
            });
    Div tools = new Div(upload, again);
    tools.getStyle().setDisplay(Style.Display.CONTENTS);
    return tools;
  }

  void openPaste(Table table) {
    openPaste(table, "");
  }

  /** Opens it with these cells in it, for the user to check. */
  void openPaste(Table table, String cells) {
    Dialog dialog = new Dialog("Paste " + table.label());
    TextArea text = new TextArea("Cells copied from a spreadsheet, with their header row");
    text.setHelperText(
        "Columns, in any order: "
            + table.columns().stream().map(Cells::heading).collect(Collectors.joining(", "))
            + ".");
    text.addClassName("datasheet-paste");
    text.setValue(cells);
    text.setAutofocus(true);
    Div refusal = new Div();
    Consumer<UnaryOperator<Map<String, Object>>> paste =
        merge -> {
          List<DatasheetFile> files = List.of(DatasheetFile.ofText("Pasted text", text.getValue()));
          read(
              files,
              setting().options().withTable(table.id()),
              merge.andThen(
                  values -> {
                    dialog.close();
                    return values;
                  }),
              problems -> {
                refusal.removeAll();
                refusal.add(Parts.notice("error", "Nothing was pasted", problems));
              });
        };
    Button replace = new Button("Replace rows", click -> paste.accept(UnaryOperator.identity()));
    Button update =
        new Button("Update by id", click -> paste.accept(values -> updated(table, values)));
    update.setTooltipText("Rows keep their other cells, and new ids are added.");
    update.setVisible(table.hasIds());
    // A table on a drawing seldom has all the columns.
    (cells.isEmpty() || !table.hasIds() ? replace : update)
        .addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Button append =
        new Button("Add to rows", click -> paste.accept(values -> appended(table, values)));
    dialog.add(text, refusal);
    dialog.setWidth("44rem");
    dialog.getFooter().add(new Button("Cancel", click -> dialog.close()), append, update, replace);
    dialog.open();
  }

  private Map<String, Object> appended(Table table, Map<String, Object> values) {
    List<Map<String, Object>> rows =
        new ArrayList<>(Json.rows(editor.getValues().get(table.id())).orElse(List.of()));
    // A curve pasted for one condition comes with the other conditions' rows, which are here
    // already.
    Set<Map<String, Object>> present = new HashSet<>(rows);
    Json.rows(values.get(table.id())).orElse(List.of()).stream()
        .filter(row -> !present.contains(row))
        .forEach(rows::add);
    values.put(table.id(), rows);
    return values;
  }

  private Map<String, Object> updated(Table table, Map<String, Object> values) {
    List<Map<String, Object>> rows =
        new ArrayList<>(Json.rows(editor.getValues().get(table.id())).orElse(List.of()));
    Map<String, Map<String, Object>> byId = new HashMap<>();
    rows.forEach(row -> byId.putIfAbsent(Cells.text(row.get(Table.ID.id())).strip(), row));
    byId.remove("");
    for (Map<String, Object> row : Json.rows(values.get(table.id())).orElse(List.of())) {
      // An id that comes twice is added the second time, for the pre-check to refuse.
      Map<String, Object> known = byId.remove(Cells.text(row.get(Table.ID.id())).strip());
      if (known == null) {
        rows.add(row);
      } else {
        known.putAll(row);
      }
    }
    values.put(table.id(), rows);
    return values;
  }

  private void read(
      List<DatasheetFile> files,
      ReadOptions options,
      Function<Map<String, Object>, Map<String, Object>> merge,
      Consumer<List<Problem>> onRefusal) {
    Function<ReadOptions, Reading> reader =
        each -> Datasheets.readOver(calculator, editor.getValues(), files, each);
    Reading reading = reader.apply(options);
    boolean settled =
        reading.questions().isEmpty()
            && reading.faults().isEmpty()
            && !(reading.isInCodePage() && options.encoding() == null);
    if (settled) {
      load(files, reading, options, merge);
    } else if (reading.sheets().isEmpty() && reading.question().isEmpty()) {
      onRefusal.accept(reading.problems());
    } else {
      match(files, reader, merge).start(reading, options);
    }
  }

  private MatchDialog match(
      List<DatasheetFile> files,
      Function<ReadOptions, Reading> reader,
      Function<Map<String, Object>, Map<String, Object>> merge) {
    // The form may have changed while the dialog was open, so the files are read over it afresh.
    return new MatchDialog(
        calculator.declaration(),
        setting(),
        reader,
        answered -> load(files, reader.apply(answered), answered, merge));
  }

  private void load(
      List<DatasheetFile> files,
      Reading reading,
      ReadOptions options,
      Function<Map<String, Object>, Map<String, Object>> merge) {
    if (!reading.problems().isEmpty()) {
      editor.refuse(reading.problems());
      return;
    }
    setting().loaded(files, reading, options);
    String names = files.stream().map(DatasheetFile::name).collect(Collectors.joining(", "));
    editor.replace(
        merge.apply(reading.values()),
        names + ": the values below are as they were read.",
        reading.warnings());
    markDerived(reading);
    again.setVisible(!reading.sheets().isEmpty() && options.table() == null);
    Function<ReadOptions, Reading> reader =
        each -> Datasheets.readOver(calculator, editor.getValues(), files, each);
    reopen = () -> match(files, reader, merge).start(reader.apply(options), options);
  }

  private void markDerived(Reading reading) {
    Map<String, Object> values = editor.getValues();
    List<DerivedCell> cells = new ArrayList<>();
    for (Derived derived : reading.derived()) {
      Set<String> ids = Set.copyOf(derived.rows());
      List<Map<String, Object>> rows = Json.rows(values.get(derived.table())).orElse(List.of());
      for (int row = 0; row < rows.size(); row++) {
        if (ids.contains(Cells.text(rows.get(row).get(Table.ID.id())))) {
          cells.add(
              new DerivedCell(
                  derived.table(),
                  row,
                  derived.field(),
                  Cells.text(rows.get(row).get(derived.field())),
                  Derived.PREFIX + derived.statement()));
        }
      }
    }
    editor.showDerived(cells);
  }

  private void matchAgain() {
    reopen.run();
  }

  private ImportSetting setting() {
    return ImportSetting.of(editor);
  }
}
