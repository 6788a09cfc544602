package org.keelmark.rules.common.firefighting;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.demand.Demand;

/**
 * The checks of fixed foam monitors, under one book's clause and figures.
 *
 * @param concentrate a formula for half an hour's concentrate, in the monitors' capacity Q and the
 *     admixture c
 */
public record FoamSystem(String clause, int greatestExpansion, String concentrate) {
  private static final Check COUNT = Check.of("foam-monitor-count", "Number of foam monitors", "");
  private static final Check CAPACITY =
      Check.of("foam-monitor-capacity", "Capacity of the foam monitor", "", M3_H);
  private static final Check HEIGHT =
      Check.of("foam-throw-height", "Height of the foam's throw", "", M);
  private static final Check EXPANSION = Check.of("foam-expansion", "Foam expansion ratio", "");
  private static final Check CONCENTRATE = Check.of("foam-concentrate", "Foam concentrate", "", M3);

  public List<Check> checks() {
    return Stream.of(COUNT, CAPACITY, HEIGHT, EXPANSION, CONCENTRATE)
        .map(check -> check.at(clause))
        .toList();
  }

  /** Checks the system. Where the notation does not demand one, a miss is a matter for review. */
  public void check(Datasheet sheet, Findings findings, boolean demanded) {
    UnaryOperator<Outcome> relax =
        outcome ->
            outcome.orReviewIf(
                !demanded,
                "The society may relax this for a foam system that the notation does not demand.");
    List<Row> monitors = FireGear.monitors(sheet, FireGear.Medium.FOAM);
    findings.check(
        COUNT.at(clause),
        w ->
            relax.apply(w.atLeast(w.value("n", "Foam monitors fitted", monitors.size(), NONE), 2)));
    for (Row monitor : monitors) {
      findings.check(
          CAPACITY.at(clause), monitor, w -> relax.apply(w.atLeast(FireGear.CAPACITY, 300)));
      findings.check(
          HEIGHT.at(clause),
          monitor,
          w -> relax.apply(Demand.atLeast(w, FireGear.THROW_HEIGHT, 50)));
    }
    if (monitors.isEmpty()) {
      return;
    }
    findings.check(
        EXPANSION.at(clause),
        w -> relax.apply(Demand.atMost(w, FireGear.EXPANSION, greatestExpansion)));
    findings.check(
        CONCENTRATE.at(clause),
        w -> {
          w.value(
              "Q",
              "Capacity of the two largest foam monitors",
              monitors.stream()
                  .map(monitor -> w.get(monitor, FireGear.CAPACITY))
                  .sorted(Comparator.reverseOrder())
                  .limit(2)
                  .mapToDouble(capacity -> capacity)
                  .sum(),
              M3_H);
          return relax.apply(
              Demand.atLeast(
                  w,
                  FireGear.CONCENTRATE,
                  w.step("V", "Concentrate for 30 minutes", concentrate, M3)));
        });
  }
}
