package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The geometry and strakes of a corrugated bulkhead, and the section modulus of a half pitch. */
final class Corrugation {
  /** The corrosion addition, in mm. */
  static final double CORROSION = 3.5;

  static final Field<Double> STOOL =
      number("lowerStoolHeight", "Mean height of the lower stool", M, 0, 20)
          .symbol("hls")
          .help("0 without a stool.");
  static final Field<Double> SPAN =
      number("span", "Span of the corrugations", M, 4, 25).symbol("l");
  static final Field<Double> FLANGE =
      number("flangeWidth", "Width of a flange", M, 0.3, 2).symbol("a");
  static final Field<Double> WEB =
      number("webWidth", "Width of a web", M, 0.3, 2).symbol("c").help("Measured along the plate.");
  static final Field<Double> ANGLE =
      number("corrugationAngle", "Angle between web and flange", DEGREE, 30, 90).symbol("φ");

  static final Field<Double> LOWER_EDGE = number("lowerEdge", "Lower edge above base", M, 0, 50);
  static final Field<Double> FLANGE_THICKNESS =
      number("flangeThickness", "Flange thickness as built", MM, 4, 60).usual(6, 50).symbol("tF");
  static final Field<Double> WEB_THICKNESS =
      number("webThickness", "Web thickness as built", MM, 4, 60).usual(6, 50).symbol("tW");
  static final Table STRAKES =
      Table.of("strakes", "Strakes", LOWER_EDGE, FLANGE_THICKNESS, WEB_THICKNESS, BulkFields.YIELD)
          .required();

  private final Datasheet sheet;
  private final List<Row> strakes;

  Corrugation(Datasheet sheet) {
    this.sheet = sheet;
    this.strakes =
        sheet.rows(STRAKES).stream()
            .sorted(Comparator.comparing(strake -> strake.get(LOWER_EDGE)))
            .toList();
  }

  /** From the bottom up. */
  List<Row> strakes() {
    return strakes;
  }

  Row lowest() {
    return strakes.get(0);
  }

  /** The height above base at this share of the span. */
  double level(double share) {
    return sheet.get(BulkFields.DOUBLE_BOTTOM) + sheet.get(STOOL) + share * sheet.get(SPAN);
  }

  /** The height above base at which shedders or gussets end; without them, the lower end. */
  double shedderTop() {
    return level(0)
        + (sheet.get(LowerEnd.KIND) == LowerEnd.Kind.PLAIN ? 0 : sheet.get(LowerEnd.HEIGHT));
  }

  Row at(double height) {
    return strakes.stream()
        .filter(strake -> Limit.AT_MOST.isMet(strake.get(LOWER_EDGE), height))
        .reduce(lowest(), (below, above) -> above);
  }

  List<Row> lowerPart() {
    return strakes.stream()
        .filter(strake -> strake.equals(lowest()) || startsBelow(strake, 0.15))
        .toList();
  }

  /** The strake at mid-span, and all that begin between the lower part and 0.3 l from the top. */
  List<Row> middlePart() {
    Row midspan = at(level(0.5));
    List<Row> lower = lowerPart();
    return strakes.stream()
        .filter(
            strake ->
                strake.equals(midspan) || (!lower.contains(strake) && startsBelow(strake, 0.7)))
        .toList();
  }

  /** On a sloping stool the plating may begin up to a web's width from the mean height. */
  boolean lacksLowestStrake() {
    return lowest().get(LOWER_EDGE) > level(0) + sheet.get(WEB);
  }

  void scrutinise(Doubts doubts) {
    doubts.between(sheet, STOOL, "", "0.4 D", "the depth");
    // An upper stool shortens the span by up to three depths of the corrugation.
    doubts.between(
        sheet,
        SPAN,
        "D − hdb − hls − 3 c sin(φ) − 1",
        "D − hdb − hls + 2.5",
        "the height between the lower end and the deck");
    for (Row strake : strakes) {
      doubts.between(
          strake,
          LOWER_EDGE,
          "hdb + hls − c",
          "D + 1",
          "the lower end of the corrugations and the deck");
    }
  }

  boolean isUpper(Row strake) {
    return !startsBelow(strake, 0.7);
  }

  /**
   * Records the least net thicknesses {@code tf} and {@code tw} and yield stress {@code R} of some
   * strakes.
   */
  static void scantlings(Working w, String name, List<Row> part) {
    w.value("tf", "Net flange thickness, " + name, least(part, FLANGE_THICKNESS) - CORROSION, MM);
    w.value("tw", "Net web thickness, " + name, least(part, WEB_THICKNESS) - CORROSION, MM);
    w.value("R", "Yield stress, " + name, least(part, BulkFields.YIELD), N_MM2);
  }

  /**
   * The modulus away from the lower end, where webs are fully effective and nothing adds to the
   * flanges.
   */
  static double modulus(Working w, String symbol, String name, List<Row> part) {
    scantlings(w, name, part);
    return modulus(w, symbol, name, false);
  }

  /**
   * After {@link #scantlings}. At the lower end it also reads the web share {@code e} and the added
   * area {@code X}.
   */
  static double modulus(Working w, String symbol, String name, boolean lowerEnd) {
    double slenderness =
        w.step("β", "Slenderness of the flange", "1000 (a / tf) √(R / 206000)", NONE);
    w.step(
        "Ce",
        "Effective share of the compression flange",
        slenderness > 1.25 ? "2.25 / β − 1.25 / β²" : "1",
        NONE);
    w.step("H", "Depth of the corrugation", "100 c sin(φ)", CM);
    w.step(
        "Ac",
        "Half the compression flange",
        lowerEnd ? "(10 Ce a tf + X) / 2" : "10 Ce a tf / 2",
        CM2);
    w.step("At", "Half the tension flange", lowerEnd ? "(10 a tf + X) / 2" : "10 a tf / 2", CM2);
    w.step("Aw", "Effective web", lowerEnd ? "10 e c tw" : "10 c tw", CM2);
    w.step("y", "Neutral axis from the compression flange", "H (At + Aw / 2) / (Ac + At + Aw)", CM);
    return w.step(
        symbol,
        "Section modulus, " + name,
        "(Ac y² + At (H − y)² + Aw (H² / 12 + (H / 2 − y)²)) / y",
        CM3);
  }

  private boolean startsBelow(Row strake, double share) {
    return Limit.BELOW.isMet(strake.get(LOWER_EDGE), level(share));
  }

  private static double least(List<Row> part, Field<Double> column) {
    return part.stream().mapToDouble(strake -> strake.get(column)).min().orElseThrow();
  }
}
