package org.keelmark.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.picture.Picture;

/** Runs a calculator's checks, each in a {@link Working} of its own, and collects the results. */
public final class Findings {
  private final Datasheet sheet;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  Findings(Datasheet sheet) {
    this.sheet = sheet;
  }

  /** Checks the ship as a whole. */
  public Finding check(Check check, Function<Working, Outcome> rule) {
    return check(check, null, sheet, rule);
  }

  /** Checks one row. */
  public Finding check(Check check, Row row, Function<Working, Outcome> rule) {
    return check(check, row.id(), row, rule);
  }

  /** Checks an item that is not a row, such as a zone, reading fields from {@code subject}. */
  public Finding check(
      Check check, @Nullable String item, Values subject, Function<Working, Outcome> rule) {
    Working working = new Working(subject);
    Outcome outcome;
    try {
      outcome = rule.apply(working);
    } catch (MissingValueException missing) {
      outcome = working.missing(missing.explanation());
    } catch (UndefinedFigureException undefined) {
      outcome = working.review(undefined.explanation());
    }
    Finding finding = Finding.of(check, item, working, outcome);
    findings.add(finding);
    return finding;
  }

  /**
   * Makes the same checks on each row, computing them once for rows that differ only in their ids
   * and in columns that those checks do not read. A long table then shares its working.
   */
  public void checkAlike(List<Row> rows, Set<Field<?>> unread, Consumer<Row> checks) {
    Map<List<Object>, List<Finding>> made = new HashMap<>();
    for (Row row : rows) {
      List<Object> inputs = new ArrayList<>();
      for (Field<?> column : row.table().columns()) {
        if (!column.id().equals(Table.ID.id()) && !unread.contains(column)) {
          inputs.add(row.has(column) ? row.get(column) : Optional.empty());
        }
      }
      List<Finding> alike = made.get(inputs);
      if (alike == null) {
        int first = findings.size();
        checks.accept(row);
        List<Finding> fresh = List.copyOf(findings.subList(first, findings.size()));
        // A note about a missing value names its row, so it cannot be shared.
        if (fresh.stream().noneMatch(finding -> finding.verdict() == Verdict.MISSING_DATA)) {
          made.put(inputs, fresh);
        }
      } else {
        alike.forEach(finding -> findings.add(finding.about(row.id())));
      }
    }
  }

  /** Shows a picture beside the findings. One without shapes is left out. */
  public void draw(Picture picture) {
    if (!picture.shapes().isEmpty()) {
      pictures.add(picture);
    }
  }

  /** Tells the reader something that belongs to no single finding. */
  public void remark(String text) {
    remarks.add(text);
  }

  Report report(List<String> warnings) {
    Declaration declaration = sheet.declaration();
    List<String> notChecked = new ArrayList<>();
    for (Table table : declaration.tables()) {
      if (table.hasIds() && sheet.rows(table).isEmpty()) {
        notChecked.add(table.label() + ": the datasheet lists none.");
      }
    }
    notChecked.addAll(declaration.notChecked());
    return new Report(
        declaration.id(),
        declaration.version(),
        declaration.title(),
        declaration.book().id(),
        declaration.book().citation(),
        Verdict.overall(findings.stream().map(Finding::verdict)),
        List.copyOf(findings),
        warnings,
        List.copyOf(remarks),
        List.copyOf(notChecked),
        List.copyOf(pictures));
  }
}
