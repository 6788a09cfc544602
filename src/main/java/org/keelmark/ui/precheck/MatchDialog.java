package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.datasheet.CodePages;
import org.keelmark.datasheet.Derived;
import org.keelmark.datasheet.FrameTable;
import org.keelmark.datasheet.Question;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.datasheet.SheetMatch;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.ui.Ui;

/**
 * The matching step: shows a file as it is understood, and takes the answers to what it leaves
 * open.
 */
final class MatchDialog extends Dialog {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BUTTONS = 5;

  private final transient Declaration declaration;
  private final transient ImportSetting setting;
  private final transient Function<ReadOptions, Reading> reader;
  private final transient Consumer<ReadOptions> onLoad;
  private final Div content = Parts.box("match");
  private final Span status = Parts.text("match-status", "");
  private final Button load = Ui.primary("Load", this::load);

  /** Questions keep their places as they are answered. */
  private final transient List<String> order = new ArrayList<>();

  private transient ReadOptions options = ReadOptions.NONE;
  private transient List<Question> open = List.of();

  /** Questions such as that of the decimal mark, which a reading forgets once they are answered. */
  private final transient Map<String, Question> general = new HashMap<>();

  private final transient Map<String, String> given = new HashMap<>();
  private String sheetShown = "";
  private boolean onlyAsksTheDecimalMark;

  MatchDialog(
      Declaration declaration,
      ImportSetting setting,
      Function<ReadOptions, Reading> reader,
      Consumer<ReadOptions> onLoad) {
    this.declaration = declaration;
    this.setting = setting;
    this.reader = reader;
    this.onLoad = onLoad;
    setHeaderTitle("Match the file to the datasheet");
    setWidth("min(82rem, 96vw)");
    setCloseOnOutsideClick(false);
    status.getElement().setAttribute("role", "status");
    add(content);
    getFooter()
        .add(
            status,
            Ui.quiet("Forget my answers", this::forget),
            Ui.quiet("Cancel", this::close),
            load);
  }

  void start(Reading reading, ReadOptions known) {
    options = known;
    onlyAsksTheDecimalMark =
        reading.questions().stream()
            .map(Question::id)
            .toList()
            .equals(List.of(ReadOptions.DECIMAL));
    show(reading);
    open();
  }

  private void answer(Map<String, String> answers) {
    options = options.withAnswers(answers);
    given.putAll(answers);
    Reading reading = reader.apply(options);
    show(reading);
    if (onlyAsksTheDecimalMark
        && answers.containsKey(ReadOptions.DECIMAL)
        && open.isEmpty()
        && load.isEnabled()) {
      load();
    }
  }

  private void forget() {
    setting.forget();
    String table = options.table();
    options = table == null ? setting.options() : setting.options().withTable(table);
    given.clear();
    general.clear();
    show(reader.apply(options));
  }

  private void load() {
    if (!isOpened()) {
      return;
    }
    Map<String, String> left = new HashMap<>();
    open.stream()
        .filter(Question::mayBeLeft)
        .forEach(question -> left.put(question.id(), Question.NONE));
    if (!left.isEmpty()) {
      answer(left);
    }
    if (open.isEmpty() && load.isEnabled()) {
      onLoad.accept(options);
      close();
    }
  }

  private void show(Reading reading) {
    open = reading.questions();
    open.stream()
        .filter(question -> Set.of(ReadOptions.DECIMAL, ReadOptions.FRAMES).contains(question.id()))
        .forEach(question -> general.put(question.id(), question));
    Map<String, Question> asked = new LinkedHashMap<>(general);
    Stream.concat(open.stream(), reading.answered().stream())
        .filter(question -> !question.mayBeLeft())
        .forEach(question -> asked.put(question.id(), question));
    asked.keySet().stream().filter(id -> !order.contains(id)).toList().forEach(order::add);
    content.removeAll();
    if (!reading.faults().isEmpty()) {
      content.add(
          Parts.notice(
              "error",
              "Choose another range or other columns below, or mend the file",
              reading.faults()));
    }
    Div questions = Parts.box("match-questions");
    order.stream()
        .map(asked::get)
        .filter(Objects::nonNull)
        .forEach(question -> questions.add(row(question)));
    content.add(questions);
    showSheet(reading);
    if (!reading.derived().isEmpty()) {
      content.add(
          Parts.notice(
              "warning",
              "Not in the file, and derived",
              reading.derived().stream().map(Derived::statement).toList()));
    }
    long unknown = open.stream().filter(Question::mayBeLeft).count();
    long waiting = open.size() - unknown;
    load.setEnabled(waiting == 0 && reading.faults().isEmpty());
    if (waiting > 0) {
      status.setText(Parts.count(waiting, "question") + " to answer.");
    } else if (unknown > 0) {
      status.setText(
          "Say what the marked columns hold. "
              + Parts.count(unknown, "column")
              + " would be left out.");
    } else {
      status.setText(
          reading.faults().isEmpty()
              ? "Ready. Your answers about columns, units and words are kept for the next file."
              : "Nothing can be loaded yet.");
    }
  }

  private Component row(Question question) {
    boolean waits = open.contains(question);
    String chosen =
        waits
            ? ""
            : options.answers().getOrDefault(question.id(), given.getOrDefault(question.id(), ""));
    Div answers = Parts.box("match-answers");
    if (question.answers().isEmpty()) {
      answers.add(typed(question, chosen));
    }
    // The likeliest answers come first, and take one click.
    boolean few = question.answers().size() <= MOST_BUTTONS;
    List<Question.Answer> buttons =
        question.answers().stream().limit(few ? MOST_BUTTONS : MOST_BUTTONS - 2).toList();
    for (Question.Answer answer : buttons) {
      Button button =
          Ui.button(answer.label(), () -> answer(Map.of(question.id(), answer.value())));
      button
          .getElement()
          .setAttribute("aria-pressed", String.valueOf(answer.value().equals(chosen)));
      if (answer.value().equals(chosen)) {
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
      }
      answers.add(button);
    }
    if (!few) {
      Map<String, String> others = new LinkedHashMap<>();
      question.answers().stream()
          .skip(buttons.size())
          .forEach(answer -> others.put(answer.value(), answer.label()));
      Select<String> more =
          SheetPreview.select(
              "Other answers: " + question.text(),
              others,
              chosen,
              value -> answer(Map.of(question.id(), value)));
      more.setPlaceholder("Other…");
      answers.add(more);
    }
    Div row =
        Parts.box(
            "match-question",
            (waits ? VaadinIcon.QUESTION_CIRCLE : VaadinIcon.CHECK).create(),
            Ui.lines(new Span(question.text()), question.place()),
            answers);
    row.setClassName("open", waits);
    return row;
  }

  private Component typed(Question question, String chosen) {
    TextField field = new TextField();
    field.setAriaLabel(question.id().equals(ReadOptions.FRAMES) ? "Frame table" : question.text());
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setValue(chosen);
    field.setManualValidation(true);
    field.addValueChangeListener(
        typed -> {
          try {
            answer(Map.of(question.id(), typed.getValue()));
          } catch (InvalidDatasheetException wrong) {
            field.setErrorMessage(wrong.problems().get(0).message().replace(FrameTable.HOW, ""));
            field.setInvalid(true);
            load.setEnabled(false);
          }
        });
    field.setHelperText("Press Enter to use it.");
    return field;
  }

  private void showSheet(Reading reading) {
    List<SheetMatch> sheets = reading.sheets();
    if (sheets.isEmpty()) {
      return;
    }
    SheetMatch sheet =
        sheets.stream()
            .filter(each -> each.place().equals(sheetShown))
            .findFirst()
            .or(
                () ->
                    sheets.stream()
                        .filter(
                            each ->
                                open.stream()
                                    .anyMatch(
                                        question -> question.place().startsWith(each.place())))
                        .findFirst())
            .or(() -> sheets.stream().filter(each -> !each.table().isEmpty()).findFirst())
            .orElse(sheets.get(0));
    sheetShown = sheet.place();
    Div controls = Parts.box("match-controls");
    Map<String, String> places = new LinkedHashMap<>();
    sheets.forEach(each -> places.put(each.place(), each.place()));
    controls.add(
        labelled(
            "Sheet",
            places,
            sheet.place(),
            place -> {
              sheetShown = place;
              show(reading);
            }));
    if (options.table() == null) {
      Map<String, String> tables = new LinkedHashMap<>();
      declaration.tables().forEach(table -> tables.put(table.id(), table.label()));
      tables.put(Question.NONE, "Leave it out");
      controls.add(
          labelled(
              "It holds",
              tables,
              options.answers().getOrDefault(sheet.tableId(), sheet.table()),
              table -> answer(Map.of(sheet.tableId(), table))));
    }
    TextField range = new TextField("Range, with the header", "All, or as B4:K310");
    range.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    range.setValue(options.answers().getOrDefault(sheet.rangeId(), ""));
    range.addValueChangeListener(typed -> answer(Map.of(sheet.rangeId(), typed.getValue())));
    controls.add(range);
    if (reading.isInCodePage()) {
      Charset encoding = options.encoding();
      controls.add(
          labelled(
              "Code page",
              CodePages.usual(),
              encoding == null ? "windows-1252" : encoding.name(),
              name -> answer(Map.of(ReadOptions.ENCODING, name))));
    }
    content.add(
        controls,
        new SheetPreview(
            sheet, open.stream().map(Question::id).collect(Collectors.toSet()), this::answer));
  }

  private static Component labelled(
      String label, Map<String, String> choices, String chosen, Consumer<String> onChoice) {
    Select<String> select = SheetPreview.select(label, choices, chosen, onChoice);
    select.setAriaLabel(null);
    select.setLabel(label);
    return select;
  }
}
