package org.keelmark.datasheet;

import static org.keelmark.datasheet.Markdown.code;
import static org.keelmark.datasheet.Markdown.link;
import static org.keelmark.datasheet.Markdown.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelmark.rules.Check;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/**
 * One calculator's reference page: its checks, their readings, what it leaves, and its datasheet.
 */
final class CalculatorPage {
  private static final List<String> FIELD_HEADINGS =
      List.of("Field", "Meaning", "Takes", "If left empty");

  private CalculatorPage() {}

  static String file(String calculator) {
    return calculator + ".md";
  }

  static String of(Declaration declaration) {
    Markdown page =
        new Markdown()
            .add("# " + plain(declaration.title()))
            .add(
                "%s, version %d. %s."
                    .formatted(
                        code(declaration.id()),
                        declaration.version(),
                        plain(declaration.rules().citation())))
            .add(
                "Document: %s. See also %s."
                    .formatted(
                        plain(declaration.document()), link("all calculators", CoveragePage.FILE)))
            .add("## Checks")
            .table(
                List.of("Check", "Subject", "Unit", "Clause"),
                declaration.checks().stream()
                    .map(
                        check ->
                            List.of(
                                code(check.id()),
                                plain(check.title()),
                                plain(check.unit().symbol()),
                                plain(check.clause()))));
    if (!declaration.parts().isEmpty()) {
      page.add("## Parts")
          .list(
              declaration.parts().stream()
                  .map(part -> code(part.id()) + ": " + plain(part.label())));
    }
    Map<String, List<String>> readings = readings(declaration);
    if (!readings.isEmpty()) {
      page.add("## Readings")
          .list(
              readings.entrySet().stream()
                  .map(
                      reading ->
                          String.join(", ", reading.getValue()) + ": " + plain(reading.getKey())));
    }
    page.add("## Not checked")
        .list(declaration.notChecked().stream().map(Markdown::plain))
        .add("## Datasheet");
    for (Declaration.Section section : declaration.sections()) {
      page.add("### " + plain(section.title()))
          .table(FIELD_HEADINGS, section.fields().stream().map(CalculatorPage::row));
    }
    for (Table table : declaration.tables()) {
      page.add("### " + plain(table.label()))
          .add(
              "Table %s, %s. %s"
                  .formatted(
                      code(table.id()),
                      table.isEssential()
                          ? "which every ship has"
                          : "or " + noneFitted(table.fitting()) + " if the ship has none",
                      plain(table.help()))
                  .strip())
          .table(FIELD_HEADINGS, table.columns().stream().map(CalculatorPage::row));
    }
    return page.text();
  }

  /** Each reading once, with the checks that rest on it. */
  static Map<String, List<String>> readings(Declaration declaration) {
    Map<String, List<String>> readings = new LinkedHashMap<>();
    for (Check check : declaration.checks()) {
      check
          .readings()
          .forEach(
              reading ->
                  readings
                      .computeIfAbsent(reading, unused -> new ArrayList<>())
                      .add(code(check.id())));
    }
    declaration
        .readings()
        .forEach(reading -> readings.putIfAbsent(reading, List.of("Where it applies")));
    return readings;
  }

  private static List<String> row(Field<?> field) {
    String name = field.symbol().isEmpty() ? field.label() : field.label() + ", " + field.symbol();
    return List.of(
        code(field.id()),
        plain(field.help().isEmpty() ? name : name + ". " + field.help()),
        takes(field),
        field.isRequired() ? "**required**" : ifEmpty(field));
  }

  private static String ifEmpty(Field<?> field) {
    return field.basis().isPresent()
        ? plain(Guidance.ifEmpty(field))
        : "asked" + field.fitting().map(fitting -> ", or " + noneFitted(fitting)).orElse("");
  }

  private static String noneFitted(Fitting fitting) {
    return code(fitting.id()) + " in " + code(Declaration.NONE_FITTED);
  }

  private static String takes(Field<?> field) {
    String range =
        field.range().map(limits -> limits.describe(field.unit())).orElse("")
            + field
                .usual()
                .map(usual -> " (usually " + usual.describe(field.unit()) + ")")
                .orElse("");
    return switch (field.kind()) {
      case NUMBER -> plain(range);
      case INTEGER -> plain(range) + ", whole";
      case FLAG -> "yes or no";
      case TEXT -> "text";
      case DATE -> "YYYY-MM-DD";
      case REFERENCE -> "an id in " + code(field.target().orElseThrow());
      case CHOICE ->
          field.options().stream().map(CalculatorPage::option).collect(Collectors.joining(", "));
    };
  }

  private static String option(Field.Option option) {
    boolean obvious = Names.fold(option.id()).equals(Names.fold(option.label()));
    return code(option.id()) + (obvious ? "" : " (" + plain(option.label()) + ")");
  }
}
