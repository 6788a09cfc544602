package org.keelmark.rules.common.firefighting;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.common.demand.Demand;

/** The checks of what serves the monitors and protects the ship, under one book's clauses. */
public record Auxiliaries(
    Check suction, Check station, Check hydrants, Check outfits, Check portableFoam, Check spray) {
  /** Takes the clauses in the order of the checks. */
  public static Auxiliaries of(
      String suction,
      String station,
      String hydrants,
      String outfits,
      String portableFoam,
      String spray) {
    return new Auxiliaries(
        Check.of("suction-head", "Net positive suction head", suction, M),
        Check.of("station-keeping-power", "Propulsion needed to hold station", station, PERCENT),
        Check.of("hydrant-count", "Hose connections on each side", hydrants),
        Check.of("outfit-count", "Firefighter's outfits", outfits),
        Check.of("portable-foam", "Portable foam generator", portableFoam, FireGear.M3_MIN),
        Check.of("spray-capacity", "Capacity of the water spray", spray, M3_H));
  }

  public List<Check> checks() {
    return List.of(suction, station, hydrants, outfits, portableFoam, spray);
  }

  /**
   * Makes the checks that apply to a grade.
   *
   * @param sets the least number of hose connections on each side, and of outfits
   */
  public void check(Findings findings, int sets, boolean needsPortableFoam, boolean needsSpray) {
    findings.check(
        suction,
        w -> {
          double head = w.step("H", "Head to be exceeded", "NPSH_R + 1", M);
          return w.compare(w.get(FireGear.NPSH_AVAILABLE), Limit.ABOVE, head);
        });
    findings.check(station, Demand.atMost(FireGear.STATION, 80));
    findings.check(hydrants, Demand.atLeast(FireGear.HYDRANTS, sets));
    findings.check(outfits, Demand.atLeast(FireGear.OUTFITS, sets));
    if (needsPortableFoam) {
      findings.check(portableFoam, Demand.atLeast(FireGear.PORTABLE, 100));
    }
    if (needsSpray) {
      findings.check(
          spray,
          w ->
              Demand.atLeast(
                  w,
                  FireGear.SPRAY,
                  w.step(
                      "Q",
                      "10 l/min on each m², or 5 where insulated",
                      "0.06 (10 A + 5 A_60)",
                      M3_H)));
    }
  }
}
