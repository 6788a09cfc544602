package org.keelmark.rules.common.ice;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.shell.Panels;

/** Holds the plates and frames of a hull to the areas into which a rule divides it. */
public final class Areas {
  private static final double ROUNDING = 1.05;

  private Areas() {}

  /** Asks for the areas of which a table that has been begun has no row. */
  public static <A> void askFor(
      Datasheet sheet,
      Table table,
      Collection<A> needed,
      Function<Row, A> area,
      Function<A, String> name,
      Findings findings) {
    Set<A> listed = sheet.rows(table).stream().map(area).collect(Collectors.toSet());
    for (A each : needed) {
      if (!listed.isEmpty() && !listed.contains(each)) {
        findings.lacks(
            table,
            "The table %s has no row for the %s."
                .formatted(Names.quote(table.label()), name.apply(each)));
      }
    }
  }

  /** Doubts a spacing or a shell thickness on which the plates and frames of an area disagree. */
  public static void scrutinise(
      List<Row> plates, List<Row> frames, Function<Row, ?> area, Doubts doubts) {
    Map<Object, List<Row>> shell = plates.stream().collect(Collectors.groupingBy(area));
    Map<Object, List<Row>> framed = frames.stream().collect(Collectors.groupingBy(area));
    framed.forEach(
        (key, inArea) -> {
          List<Row> over = shell.getOrDefault(key, List.of());
          for (Framing framing : Framing.values()) {
            Panels.scrutinise(
                running(framing, over), running(framing, inArea), IceFields.SPACING, doubts);
          }
          Panels.scrutiniseFraming(
              over,
              Framing.ANY,
              plate -> !running(plate.get(Framing.ANY), inArea).isEmpty(),
              doubts);
          if (!over.isEmpty()) {
            DoubleSummaryStatistics thickness =
                over.stream()
                    .mapToDouble(plate -> plate.get(IceFields.THICKNESS))
                    .summaryStatistics();
            inArea.forEach(
                frame ->
                    doubts.between(
                        frame,
                        IceFields.ATTACHED_PLATE,
                        thickness.getMin() / ROUNDING,
                        thickness.getMax() * ROUNDING,
                        "the plates of its area"));
          }
        });
  }

  private static List<Row> running(Framing framing, List<Row> rows) {
    return rows.stream().filter(row -> row.get(Framing.ANY) == framing).toList();
  }
}
