package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The local thickness of each strake. */
final class BulkheadPlating {

  static final Check FLANGE =
      Check.of("flange-thickness", "Thickness of the flange", "Ch 2, 8.4.3.8", MM);
  static final Check WEB = Check.of("web-thickness", "Thickness of the web", "Ch 2, 8.4.3.8", MM);

  private BulkheadPlating() {}

  static void check(Corrugation corrugation, List<FloodCase> cases, Findings findings) {
    for (Row strake : corrugation.strakes()) {
      double height =
          strake.equals(corrugation.lowest())
              ? corrugation.shedderTop()
              : strake.get(Corrugation.LOWER_EDGE);
      FloodCase worst = worst(cases, height);
      findings.check(
          FLANGE,
          strake,
          w -> w.atLeast(Corrugation.FLANGE_THICKNESS, thickness(w, worst, height, false)));
      findings.check(
          WEB,
          strake,
          w -> w.atLeast(Corrugation.WEB_THICKNESS, thickness(w, worst, height, true)));
    }
    findings.draw(() -> StrakePicture.of(corrugation, cases));
  }

  static FloodCase worst(List<FloodCase> cases, double height) {
    return cases.stream()
        .max(Comparator.comparingDouble(load -> load.pressureAt(height)))
        .orElseThrow();
  }

  private static double thickness(Working w, FloodCase worst, double height, boolean web) {
    w.value("z", "Load point above base", height, M);
    w.value(
        "p", "Greatest resultant pressure (" + worst.name() + ")", worst.pressureAt(height), KN_M2);
    w.step("u", "Load ratio", "1.05 p / R", NONE);
    w.step("t0", "Net thickness for the wider plate", "14.9 max(a, c) √u", MM);
    boolean webNarrower = w.get(Corrugation.FLANGE) >= w.get(Corrugation.WEB);
    String net;
    if (w.get(Corrugation.FLANGE_THICKNESS).equals(w.get(Corrugation.WEB_THICKNESS))) {
      net = "t0";
    } else if (web == webNarrower) {
      net = "14.9 min(a, c) √u";
    } else {
      w.step(
          "tnp",
          "Net thickness counted for the narrower plate",
          webNarrower ? "min(tW − 3.5, t0)" : "min(tF − 3.5, t0)",
          MM);
      net = "max(t0, √(440 max(a, c)² u − tnp²))";
    }
    w.step("t_net", "Least net thickness", net, MM);
    return w.step("t", "Least thickness as built", "t_net + 3.5", MM);
  }
}
