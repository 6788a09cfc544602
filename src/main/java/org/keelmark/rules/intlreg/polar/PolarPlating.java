package org.keelmark.rules.intlreg.polar;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;

/** The thickness of the shell. */
final class PolarPlating {
  private static final Field<Boolean> SHARP_STEM =
      Field.flag("sharpStem", "Side plate of a sharp-edged stem");

  static final Table TABLE =
      PlateTable.of(
          "Shell plates",
          HullArea.REGION,
          HullArea.ZONE,
          Framing.ANY,
          Obliquity.ANGLE,
          IceFields.SPACING,
          IceFields.SPAN.help("Between the frames' supports, not reduced for brackets."),
          IceFields.THICKNESS,
          IceFields.ROW_YIELD,
          SHARP_STEM);

  private static final Check THICKNESS =
      Check.of("plate-thickness", "Plate thickness", "Ch 1, 8.3.1", Unit.MM);
  private static final Check RENEWAL =
      Check.of(
          "plate-renewal-thickness",
          "Gauged thickness below which the plate is renewed",
          "Ch 1, 8.8.1.4",
          Unit.MM);

  private PolarPlating() {}

  static void validate(Row plate, Problems problems) {
    HullArea.validate(plate, problems);
    Obliquity.validate(plate, problems);
    if (plate.get(IceFields.SPAN) <= plate.get(IceFields.SPACING) / 4) {
      problems.add(plate, IceFields.SPAN, "must exceed a quarter of the frame spacing");
    }
    if (plate.get(SHARP_STEM) && plate.get(HullArea.REGION) != HullArea.Region.BOW) {
      problems.warn(plate, HullArea.REGION, "should be the bow for a side plate of the stem");
    }
  }

  /** Doubts a plate that lies outside the area for which it is declared. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    double bowStart = length - BowLoads.aftmost(sheet);
    List<Row> plates = sheet.rows(TABLE);
    double beltTop =
        plates.stream()
            .filter(plate -> HullArea.of(plate).zone() == HullArea.Zone.ICEBELT)
            .flatMap(plate -> plate.find(Rectangle.Z_HIGH).stream())
            .max(Comparator.naturalOrder())
            .orElse(Double.POSITIVE_INFINITY);
    for (Row plate : plates) {
      HullArea area = HullArea.of(plate);
      double end =
          switch (area.region()) {
            case BOW -> Double.POSITIVE_INFINITY;
            case BOW_INTERMEDIATE, MIDBODY -> bowStart;
            case STERN_INTERMEDIATE -> 0.55 * length;
            case STERN -> 0.45 * length;
          };
      PlateTable.scrutinise(plate, length, end, doubts);
      if (area.isBottom() && area.region() == HullArea.Region.MIDBODY) {
        // The bottom ends where the shell rises at 7°, which even in a wide ship is near the keel.
        doubts.between(plate, Rectangle.Z_HIGH, "", "1 + 0.015 L", "its place in the bottom");
      }
      if (area.zone() != HullArea.Zone.ICEBELT) {
        doubts.between(
            plate,
            Rectangle.Z_HIGH,
            Double.NEGATIVE_INFINITY,
            beltTop - 2,
            "the plates of the ice belt");
      }
    }
  }

  static void check(LoadedMember plate, Findings findings) {
    if (!plate.isStrengthened()) {
      findings.check(THICKNESS, plate.row(), w -> w.pass(LoadedMember.UNSTRENGTHENED));
      return;
    }
    findings.check(
        THICKNESS,
        plate.row(),
        w -> {
          netThickness(w, plate);
          plate.area().shellAddition(w);
          w.under("Ch 1, 8.3.1.1");
          double required = w.step("t_req", "Required thickness", "tnet + ts", Unit.MM);
          return plate.qualify(w.atLeast(IceFields.THICKNESS, required));
        });
    findings.check(
        RENEWAL,
        plate.row(),
        w -> {
          netThickness(w, plate);
          w.under(RENEWAL.clause());
          return plate.qualify(
              w.figure(w.step("t_ren", "Renewal thickness", "tnet + 0.5", Unit.MM)));
        });
  }

  private static void netThickness(Working w, LoadedMember plate) {
    plate.showLoad(w);
    panel(w, plate);
    if (plate.area().region() == HullArea.Region.BOW && plate.row().get(SHARP_STEM)) {
      w.under("Ch 1, 8.3.8.2")
          .step("tnet", "Net thickness at a sharp-edged stem", "1.2 tnet", Unit.MM);
    }
  }

  /** Records tnet for a panel of length l, once its load is in the working. */
  static void panel(Working w, LoadedMember plate) {
    w.under("Ch 1, 8.3.1.2");
    List<Framing> directions =
        plate.area().isBottom()
            ? List.of(Framing.TRANSVERSE)
            : Obliquity.directions(w, plate.row());
    List<Double> results =
        directions.stream()
            .map(each -> each == Framing.TRANSVERSE ? transverse(w) : longitudinal(w))
            .toList();
    Obliquity.blend(w, "tnet", results, Unit.MM);
  }

  private static double transverse(Working w) {
    w.step("PPFp", "Peak pressure factor, Table 8.2.2", "max(1.8 − s, 1.2)", Unit.NONE);
    w.step("b'", "Patch height within the panel", "min(b, l − s / 4)", Unit.M);
    return w.step(
        "tnet",
        "Net thickness, transverse framing or bottom",
        "500 s √(AF PPFp Pavg / σF) / (1 + s / (2 b'))",
        Unit.MM);
  }

  private static double longitudinal(Working w) {
    w.step("PPFp", "Peak pressure factor, Table 8.2.2", "max(2.2 − 1.2 s, 1.5)", Unit.NONE);
    return w.step(
        "tnet",
        "Net thickness, longitudinal framing",
        w.symbol("b") < w.symbol("s")
            ? "500 s √(AF PPFp Pavg / σF) √(2 b / s − (b / s)²) / (1 + s / (2 l))"
            : "500 s √(AF PPFp Pavg / σF) / (1 + s / (2 l))",
        Unit.MM);
  }
}
