package org.keelmark.ui.precheck;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.drawing.Place;
import org.keelmark.drawing.RowOnDrawing;
import org.keelmark.drawing.Sighting;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;
import org.keelmark.ui.viewer.Flag;

/** One datasheet's findings, laid over the places where the drawing shows their rows. */
public final class DrawnFindings {
  private static final int MOST_PLACES = 6;
  private static final List<Verdict> VERDICTS =
      List.of(Verdict.FAIL, Verdict.REVIEW, Verdict.INFO, Verdict.PASS);
  private static final List<Agreement> AGREEMENTS =
      List.of(Agreement.DIFFERS, Agreement.DOUBTFUL, Agreement.AGREES);

  private final String calculator;
  private final Map<String, Long> namesakes;
  private final Map<String, List<Sighting>> sightings = new LinkedHashMap<>();
  private final Map<String, Verdict> agreement = new HashMap<>();
  private final Map<String, Finding> gravest = new HashMap<>();

  /** The findings may be none, as for a datasheet that is not finished. */
  public DrawnFindings(
      String calculator, Map<String, ?> input, List<Finding> findings, List<RowOnDrawing> rows) {
    this.calculator = calculator;
    namesakes =
        input.values().stream()
            .flatMap(value -> Json.rows(value).orElse(List.of()).stream())
            .collect(groupingBy(row -> Cells.text(row.get(Table.ID.id())).strip(), counting()));
    for (RowOnDrawing row : rows) {
      if (!row.sightings().isEmpty()) {
        sightings.computeIfAbsent(row.row(), id -> new ArrayList<>()).addAll(row.sightings());
        agreement.merge(
            row.row(),
            row.verdict(),
            BinaryOperator.minBy(Comparator.comparingInt(VERDICTS::indexOf)));
      }
    }
    findings.stream()
        .filter(finding -> finding.verdict().needsAttention() || isOfDrawing(finding))
        .sorted(Finding.GRAVEST_FIRST)
        .forEach(finding -> rowOf(finding).ifPresent(row -> gravest.putIfAbsent(row, finding)));
  }

  /**
   * One for each row that was found. A row that agrees only where the yard pointed is to be
   * checked.
   */
  public List<Flag> flags(Set<String> pointedRows) {
    return sightings.keySet().stream().map(row -> flag(row, pointedRows.contains(row))).toList();
  }

  /** The id of the flag on the finding's row. */
  public Optional<String> flagOf(Finding finding) {
    return rowOf(finding).map(this::flagId);
  }

  public Optional<Place> placeOf(Finding finding) {
    return rowOf(finding).map(row -> places(row).get(0));
  }

  /** The gravest finding on the flag's row, if the flag is one of these. */
  public Optional<Finding> findingAt(String flagId) {
    return gravest.entrySet().stream()
        .filter(each -> flagId(each.getKey()).equals(flagId))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** A rule's finding does not name its table, so it has no place if two rows have its id. */
  private Optional<String> rowOf(Finding finding) {
    return Optional.ofNullable(finding.item())
        .filter(sightings::containsKey)
        .filter(row -> isOfDrawing(finding) || namesakes.getOrDefault(row, 0L) == 1);
  }

  private Flag flag(String row, boolean pointed) {
    Finding finding = gravest.get(row);
    Verdict verdict =
        finding == null ? agreement.getOrDefault(row, Verdict.INFO) : finding.verdict();
    Flag.Tone tone =
        verdict == Verdict.FAIL
            ? Flag.Tone.FAIL
            : verdict == Verdict.PASS && !pointed ? Flag.Tone.PASS : Flag.Tone.CHECK;
    String words =
        switch (verdict) {
          case PASS -> pointed ? "agrees where the yard pointed" : "agrees with the datasheet";
          case INFO -> "not confirmed";
          case FAIL -> "fails";
          default -> "needs attention";
        };
    return Flag.at(flagId(row), row + " " + words, tone, places(row));
  }

  /**
   * A figure that differs comes first, and else the label on the view before a table's long line.
   */
  private List<Place> places(String row) {
    return sightings.getOrDefault(row, List.of()).stream()
        .sorted(
            Comparator.comparingInt(DrawnFindings::urgency)
                .thenComparingDouble(each -> box(each).width() + box(each).height()))
        .map(DrawnFindings::box)
        .distinct()
        .limit(MOST_PLACES)
        .toList();
  }

  private String flagId(String row) {
    return calculator + "/" + row;
  }

  private static Place box(Sighting sighting) {
    return sighting.figures().stream()
        .map(Sighting.Figure::place)
        .filter(place -> place.page() == sighting.place().page())
        .reduce(sighting.place(), Place::with);
  }

  private static int urgency(Sighting sighting) {
    return sighting.figures().stream()
        .mapToInt(figure -> AGREEMENTS.indexOf(figure.agreement()))
        .min()
        .orElse(AGREEMENTS.size());
  }

  private static boolean isOfDrawing(Finding finding) {
    return finding.check().equals(DrawingCheck.CHECK);
  }
}
