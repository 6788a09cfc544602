package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/** The local thickness of each strake, and a picture of the strakes beside the pressure on them. */
final class BulkheadPlating {
  private static final int SEGMENTS = 60;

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
    findings.draw(picture(corrugation, cases));
  }

  private static FloodCase worst(List<FloodCase> cases, double height) {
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

  private static Picture picture(Corrugation corrugation, List<FloodCase> cases) {
    List<Row> strakes = corrugation.strakes();
    double foot = corrugation.level(0);
    double top =
        Math.max(
            corrugation.level(1), strakes.get(strakes.size() - 1).get(Corrugation.LOWER_EDGE) + 1);
    List<Point> greatest = new ArrayList<>();
    List<Point> water = new ArrayList<>();
    for (int i = 0; i <= SEGMENTS; i++) {
      double height = foot + (top - foot) * i / SEGMENTS;
      greatest.add(new Point(worst(cases, height).pressureAt(height), height));
      water.add(new Point(cases.get(0).pressureAt(height), height));
    }
    double width = 0.25 * Math.max(greatest.get(0).x(), 10);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < strakes.size(); i++) {
      Row strake = strakes.get(i);
      double upper = i + 1 < strakes.size() ? strakes.get(i + 1).get(Corrugation.LOWER_EDGE) : top;
      shapes.add(
          Shape.box(
                  Shape.Style.ITEM,
                  strake.id(),
                  -width,
                  strake.get(Corrugation.LOWER_EDGE),
                  0,
                  upper)
              .about(strake.id()));
    }
    shapes.add(Shape.of(Shape.Style.CURVE, "Greatest of all cases", greatest));
    shapes.add(Shape.of(Shape.Style.WATER, "Flood water alone", water));
    return new Picture(
        "Strakes, and the pressure on them",
        "Resultant pressure (kN/m²)",
        "Above base (m)",
        false,
        shapes);
  }
}
