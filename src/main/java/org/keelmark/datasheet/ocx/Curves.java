package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;

/** Turns a contour or a trace line into points along it. */
final class Curves {
  private static final int MOST_POINTS = 500_000;
  private static final int ARC_STEPS = 16;
  private static final Vector UNKNOWN = new Vector(Double.NaN, Double.NaN, Double.NaN);

  private final ModelUnits units;
  private final Vector origin;

  Curves(ModelUnits units, double aftPerpendicular) {
    this.units = units;
    origin = new Vector(aftPerpendicular, 0, 0);
  }

  /** One list of points for each curve. A curve that cannot be read gives a point that is NaN. */
  List<List<Vector>> read(Xml contour) throws IOException {
    Gathered gathered = new Gathered();
    contour.children(xml -> curve(xml, gathered));
    return gathered.curves;
  }

  Optional<Box> box(Xml contour) throws IOException {
    return Box.around(read(contour).stream().flatMap(List::stream).toList());
  }

  private static final class Gathered {
    final List<List<Vector>> curves = new ArrayList<>();
    int points;

    void add(List<Vector> curve) throws Refusal {
      curves.add(curve.size() < 2 ? List.of(UNKNOWN) : curve);
      points += curve.size() + 1;
      Refusal.ifOver(points, 4 * MOST_POINTS, "points in one contour");
    }
  }

  private void curve(Xml xml, Gathered gathered) throws IOException {
    switch (xml.name()) {
      case "CompositeCurve3D" -> xml.children(part -> curve(part, gathered));
      case "Line3D", "PolyLine3D" -> gathered.add(points(xml));
      case "CircumArc3D" -> gathered.add(arc(points(xml)));
      case "NURBS3D" -> gathered.add(nurbs(xml));
      default -> {
        if (xml.name().endsWith("3D")) {
          gathered.add(List.of());
        }
      }
    }
  }

  private List<Vector> points(Xml curve) throws IOException {
    List<Vector> points = new ArrayList<>();
    curve.children(
        xml -> {
          if (xml.name().contains("Point")) {
            points.add(point(xml));
            Refusal.ifOver(points.size(), MOST_POINTS, "points in one curve");
          }
        });
    return points;
  }

  private Vector point(Xml xml) throws IOException {
    double[] xyz = {Double.NaN, Double.NaN, Double.NaN};
    coordinates(xml, xyz);
    return new Vector(xyz[0], xyz[1], xyz[2]).minus(origin);
  }

  /** Schema 3 lists them in an attribute; 2.8 has X, Y and Z, sometimes a level down. */
  private void coordinates(Xml point, double[] xyz) throws IOException {
    double[] listed = numbers(point.attribute("coordinates"));
    if (listed.length == 3) {
      double metres = units.metres(point.attribute("unit"));
      Arrays.setAll(xyz, axis -> listed[axis] * metres);
      return;
    }
    point.children(
        xml -> {
          int axis = xml.name().length() == 1 ? "XYZ".indexOf(xml.name()) : -1;
          if (axis >= 0) {
            xyz[axis] =
                Measure.parse(xml.attribute("numericvalue")) * units.metres(xml.attribute("unit"));
          } else {
            coordinates(xml, xyz);
          }
        });
  }

  private List<Vector> nurbs(Xml curve) throws IOException {
    Nurbs nurbs = new Nurbs();
    curve.children(
        xml -> {
          switch (xml.name()) {
            case "NURBSproperties" -> nurbs.degree((int) Measure.parse(xml.attribute("degree")));
            case "KnotVector" -> nurbs.knots(numbers(xml.attribute("value")));
            case "ControlPtList" ->
                xml.children(
                    "ControlPoint",
                    control -> {
                      String weight = control.attribute("weight");
                      Refusal.ifOver(
                          nurbs.add(point(control), weight.isEmpty() ? 1 : Measure.parse(weight)),
                          MOST_POINTS,
                          "points in one curve");
                    });
            default -> {}
          }
        });
    return nurbs.points();
  }

  /** The circular arc from the first point through the second to the third. */
  private static List<Vector> arc(List<Vector> three) {
    if (three.size() != 3) {
      return List.of();
    }
    Vector start = three.get(0);
    Vector a = three.get(1).minus(start);
    Vector b = three.get(2).minus(start);
    Vector normal = a.cross(b);
    if (normal.length() < 1e-9) {
      return three;
    }
    Vector centre =
        start.plus(
            b.times(a.dot(a))
                .minus(a.times(b.dot(b)))
                .cross(normal)
                .times(0.5 / normal.dot(normal)));
    Vector u = start.minus(centre);
    Vector v = normal.times(1 / normal.length()).cross(u);
    Vector end = three.get(2).minus(centre);
    double sweep = (Math.atan2(end.dot(v), end.dot(u)) + 2 * Math.PI) % (2 * Math.PI);
    List<Vector> points = new ArrayList<>();
    for (int i = 0; i <= ARC_STEPS; i++) {
      double angle = sweep * i / ARC_STEPS;
      points.add(centre.plus(u.times(Math.cos(angle))).plus(v.times(Math.sin(angle))));
    }
    return points;
  }

  private static double[] numbers(String list) {
    StringTokenizer words = new StringTokenizer(list);
    double[] numbers = new double[words.countTokens()];
    Arrays.setAll(numbers, index -> Measure.parse(words.nextToken()));
    return numbers;
  }
}
