package org.keelmark.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.picture.Picture;

/** Runs a calculator's checks, each in a {@link Working} of its own, and collects the results. */
public final class Findings {
  private final Datasheet sheet;
  private final Scope scope;
  private final boolean trial;
  private final List<Attempt.Result> results = new ArrayList<>();
  private final Set<OpenQuestion> gaps = new LinkedHashSet<>();

  /** The tables of which the calculator has itself said whether this ship needs them. */
  private final Set<String> settled = new HashSet<>();

  private final List<Picture> pictures = new ArrayList<>();
  private final Footprint footprint = new Footprint();
  private final Reads drawn = new Reads();
  private final List<String> remarks = new ArrayList<>();

  Findings(Datasheet sheet, Scope scope, boolean trial) {
    this.sheet = sheet;
    this.scope = scope;
    this.trial = trial;
  }

  /** A run of which only the verdicts and figures are wanted. */
  static Attempt trial(Calculator calculator, Datasheet sheet, Scope scope) {
    return new Findings(sheet, scope, true).collect(calculator);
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
    Working working = new Working(subject, !trial);
    Outcome outcome;
    try {
      outcome = rule.apply(working);
    } catch (MissingValueException missing) {
      outcome = working.missing(working.lack(missing));
    } catch (UndefinedFigureException undefined) {
      outcome = working.review(undefined.explanation());
    }
    footprint.add(working.steps, results.size());
    Finding finding = Finding.of(check, item, working, outcome);
    boolean lacks = finding.verdict() == Verdict.MISSING_DATA;
    results.add(new Attempt.Result(finding, subject, lacks ? working.lacking : List.of()));
    return finding;
  }

  /**
   * Makes the same checks on each row, computing them once for rows that differ only in their ids
   * and in columns that those checks do not read. A long table then shares its working.
   */
  public void checkAlike(List<Row> rows, Set<Field<?>> unread, Consumer<Row> checks) {
    record Made(Row row, List<Attempt.Result> results) {}
    if (rows.isEmpty()) {
      return;
    }
    // By id, since a table may hold its own variant of a field.
    Set<String> skipped = unread.stream().map(Field::id).collect(Collectors.toSet());
    List<Field<?>> columns =
        rows.get(0).table().columns().stream()
            .filter(column -> !column.id().equals(Table.ID.id()) && !skipped.contains(column.id()))
            .toList();
    Map<List<Object>, Made> made = new HashMap<>();
    for (Row row : rows) {
      List<Object> inputs = new ArrayList<>(columns.size());
      columns.forEach(column -> inputs.add(Objects.requireNonNullElse(row.peek(column), "")));
      Made alike = made.get(inputs);
      if (alike == null) {
        int first = results.size();
        checks.accept(row);
        List<Attempt.Result> fresh = List.copyOf(results.subList(first, results.size()));
        // A note about a missing value names its row, so it cannot be shared.
        if (fresh.stream().noneMatch(each -> each.finding().verdict() == Verdict.MISSING_DATA)) {
          made.put(inputs, new Made(row, fresh));
        }
      } else {
        columns.forEach(column -> sheet.reads().copy(alike.row().cell(column), row.cell(column)));
        for (Attempt.Result result : alike.results()) {
          results.add(new Attempt.Result(result.finding().about(row.id()), row, List.of()));
        }
      }
    }
  }

  /**
   * Says that this ship must have rows in the table, so that "none fitted" is no answer.
   *
   * @param reason a sentence that says why, with its clause
   */
  public void require(Table table, String reason) {
    if (settled.add(table.id()) && sheet.isEmpty(table) && scope.asks(table)) {
      String lacking =
          sheet.isNoneFitted(table.fitting()) ? " cannot be \"none fitted\"." : " has no rows.";
      gaps.add(gap(table.id(), "The table " + Names.quote(table.label()) + lacking, reason, null));
    }
  }

  /** Says that this ship need not be asked about the table, although the checks look into it. */
  public void notNeeded(Table table) {
    settled.add(table.id());
  }

  /** Holds up the verdict for rows that the table lacks. The sentence says which, and why. */
  public void lacks(Table table, String sentence) {
    if (scope.asks(table)) {
      gaps.add(gap(table.id(), sentence, "", null));
    }
  }

  /** The same for what one part lacks, where its table also serves other parts. */
  public void lacks(Part part, String sentence) {
    if (scope.asks(part)) {
      lacks(sentence);
    }
  }

  /** The same for what every drawing must give. */
  public void lacks(String sentence) {
    gaps.add(gap(null, sentence, "", null));
  }

  /** Shows a picture beside the findings. One without shapes is left out. */
  public void draw(Picture picture) {
    if (!picture.shapes().isEmpty()) {
      pictures.add(picture);
    }
  }

  /** The same, where what the picture reads does not count as checked. Trials skip the work. */
  public void draw(Supplier<Picture> picture) {
    if (!trial) {
      Reads reads = sheet.reads();
      sheet.watch(drawn);
      draw(picture.get());
      sheet.watch(reads);
    }
  }

  /** Tells the reader something that belongs to no single finding. */
  public void remark(String text) {
    remarks.add(text);
  }

  Attempt collect(Calculator calculator) {
    Reads reads = new Reads();
    sheet.watch(reads);
    try {
      calculator.calculate(sheet, this);
    } finally {
      sheet.watch(new Reads());
    }
    sheet.declaration().tables().forEach(table -> askFor(table, reads));
    if (gaps.isEmpty() && scope.isEmptyHanded(sheet) && !isAnyPartJudged()) {
      lacks(
          "The datasheet gives nothing of what this document answers for. If the ship has no such thing, the lead waives the document.");
    }
    Map<String, Attempt.Result> kept = new LinkedHashMap<>();
    for (Attempt.Result result : results) {
      if (scope.keeps(result.finding(), result.subject())) {
        String key = result.finding().key();
        // Rows of two tables may share an id, and neither finding may be lost.
        kept.put(kept.containsKey(key) ? key + "/" + kept.size() : key, result);
      }
    }
    if (gaps.isEmpty()
        && kept.values().stream().allMatch(each -> each.finding().verdict() == Verdict.INFO)) {
      lacks("Nothing on the datasheet is compared with a rule. Enter what the ship has.");
    }
    return new Attempt(kept, List.copyOf(gaps), reads);
  }

  List<Picture> pictures() {
    return List.copyOf(pictures);
  }

  /** The cells of the figures that the pictures show. */
  BitSet drawn() {
    return drawn.figures();
  }

  List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** A part may be judged on figures that every drawing gives. */
  private boolean isAnyPartJudged() {
    return results.stream()
        .anyMatch(
            result ->
                scope.asked().stream()
                    .anyMatch(part -> part.checks().contains(result.finding().check())));
  }

  /** An empty table that the checks looked into is a question. */
  private void askFor(Table table, Reads reads) {
    if (table.isEssential()) {
      require(table, "");
    } else if (reads.tables().contains(table.id())
        && !settled.contains(table.id())
        && sheet.isEmpty(table)
        && !sheet.isNoneFitted(table.fitting())
        && scope.asks(table)) {
      gaps.add(
          gap(
              table.id(),
              "The table " + Names.quote(table.label()) + " has no rows.",
              "Fill it in, or say that none is fitted.",
              table.id()));
    }
  }

  private static OpenQuestion gap(
      @Nullable String table, String text, String reason, @Nullable String noneFitted) {
    return new OpenQuestion(table, null, List.of(), text, reason, List.of(), noneFitted);
  }
}
