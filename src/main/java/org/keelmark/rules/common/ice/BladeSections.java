package org.keelmark.rules.common.ice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The cylindrical sections of a propeller blade, and its tip. Bounds read the diameter as D. */
public final class BladeSections {
  public static final double OUTER = 0.6;

  public static final Field<Double> RADIUS =
      Field.number("radiusRatio", "Radius, r/R", Unit.NONE, 0.05, 1);
  public static final Field<Double> CHORD =
      Field.number("chord", "Expanded width", Unit.M, 0.01, 15).symbol("W");
  public static final Field<Double> THICKNESS =
      Field.number("thickness", "Greatest thickness", Unit.MM, 1, 2000).symbol("T");
  public static final Field<Double> PITCH =
      Field.number("pitch", "Pitch", Unit.M, 0.05, 30).symbol("P").optional();
  public static final Table TABLE =
      Table.of("sections", "Blade sections", RADIUS, CHORD, THICKNESS, PITCH).essential();

  public static final Field<Double> TIP =
      Field.number("tipThickness", "Thickness at the tip", Unit.MM, 0, 500).optional();
  public static final Field<Double> EDGE =
      Field.number("edgeThickness", "Least thickness at the edges", Unit.MM, 0, 500).optional();
  public static final Field<Boolean> BUILT_UP =
      Field.flag("builtUp", "Blades bolted to the hub").help("Asked of a fixed-pitch propeller.");

  public static final String NO_FORMULA =
      "The rule has no formula at this radius for this propeller. The section must lie on a fair curve through the rule sections.";

  private BladeSections() {}

  public static void validate(Datasheet sheet, Problems problems) {
    Set<Long> radii = new HashSet<>();
    for (Row section : sheet.rows(TABLE)) {
      if (!radii.add(thousandths(section.get(RADIUS)))) {
        problems.add(section, RADIUS, "is that of another section");
      }
    }
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row section : sheet.rows(TABLE)) {
      new PropellerForm(doubts).pitch(section, PITCH).section(section, CHORD, THICKNESS);
      if (section.get(RADIUS) < OUTER) {
        doubts.between(section, CHORD, "0.08 D", "", "the propeller's diameter");
        at(sheet, OUTER)
            .ifPresent(
                outer ->
                    doubts.between(
                        outer, THICKNESS, 0, section.get(THICKNESS), "the sections inside it"));
      }
    }
    Stream.of(TIP, EDGE)
        .forEach(
            field -> doubts.between(sheet, field, "", "40 + 12 D", "the propeller's diameter"));
  }

  /** Asks for the sections that a table which has been begun lacks. */
  public static void askFor(Datasheet sheet, List<Double> radii, Findings findings) {
    for (double radius : radii) {
      if (!sheet.rows(TABLE).isEmpty() && at(sheet, radius).isEmpty()) {
        findings.lacks(TABLE, wanted(radius));
      }
    }
  }

  public static String wanted(double radius) {
    return "Give the blade section at " + radius + " R.";
  }

  public static Optional<Row> at(Datasheet sheet, double radius) {
    return sheet.rows(TABLE).stream().filter(section -> isAt(section, radius)).findFirst();
  }

  public static boolean isAt(Row section, double radius) {
    return thousandths(section.get(RADIUS)) == thousandths(radius);
  }

  private static long thousandths(double radius) {
    return Math.round(1000 * radius);
  }
}
