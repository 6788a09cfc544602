package org.keelmark.rules.intlreg.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** A hull area, with its area factor and its addition for corrosion and abrasion. */
record HullArea(Region region, Zone zone) {
  static final String MISSING_ROW =
      "Table 8.8.1 has no row for the stern intermediate. The addition of the midbody and stern is used.";
  static final String MISPRINTED_FACTOR =
      "Table 8.2.5 prints 0.80, which is below the PC-3 value that 8.2.7.5 demands. The clause is followed.";

  enum Region implements Choice {
    BOW,
    BOW_INTERMEDIATE,
    MIDBODY,
    STERN_INTERMEDIATE,
    STERN
  }

  enum Zone implements Choice {
    ICEBELT,
    LOWER,
    BOTTOM
  }

  static final Field<Region> REGION =
      Field.choice("region", "Region", Region.class)
          .help("Enter a member that crosses a boundary under the area with the higher factor.");
  static final Field<Zone> ZONE =
      Field.choice("zone", "Zone", Zone.class).help("Needed everywhere but in the bow.").optional();

  /** The factor of an area that needs no ice strengthening. */
  private static final double NONE = 0;

  /** The bow is one area from keel to belt. */
  static HullArea of(Row row) {
    Region region = row.get(REGION);
    return new HullArea(region, region == Region.BOW ? Zone.ICEBELT : row.get(ZONE));
  }

  /** The areas that every ship has. A stern intermediate region is not among them. */
  static List<HullArea> all() {
    List<HullArea> areas = new ArrayList<>(List.of(new HullArea(Region.BOW, Zone.ICEBELT)));
    for (Region region : List.of(Region.BOW_INTERMEDIATE, Region.MIDBODY, Region.STERN)) {
      Arrays.stream(Zone.values()).forEach(zone -> areas.add(new HullArea(region, zone)));
    }
    return areas;
  }

  String name() {
    String name = region.id().replace('-', ' ');
    return region == Region.BOW ? name : name + " " + zone.id() + " area";
  }

  static void validate(Row row, Problems problems) {
    if (row.get(REGION) != Region.BOW) {
      problems.require(row, ZONE, "outside the bow");
    }
    if (row.get(REGION) == Region.STERN_INTERMEDIATE && !row.sheet().get(PolarShip.ASTERN)) {
      problems.add(row, REGION, "can be the stern intermediate only in a ship meant to go astern");
    }
  }

  boolean isBottom() {
    return zone == Zone.BOTTOM;
  }

  boolean isSternSide() {
    return region == Region.STERN && !isBottom();
  }

  boolean takesBowPatch(PolarClass iceClass) {
    boolean intermediate = region == Region.BOW_INTERMEDIATE || region == Region.STERN_INTERMEDIATE;
    return region == Region.BOW || (intermediate && zone == Zone.ICEBELT && iceClass.isSeasonal());
  }

  boolean isStrengthened(Datasheet sheet) {
    return Working.attempt(sheet, this::factor).orElseThrow() > NONE;
  }

  /** Records the area factor as AF. */
  double factor(Working w) {
    PolarClass iceClass = w.under("Ch 1, 8.2.7").get(PolarClass.FIELD);
    boolean astern = w.get(PolarShip.ASTERN);
    String table = astern ? "Table 8.2.4" : "Table 8.2.3";
    if (!w.get(IceFields.ICEBREAKER)) {
      return w.value("AF", "Area factor, " + table, tabulated(iceClass, astern), Unit.NONE);
    }
    w.under("Ch 1, 8.2.7.5");
    w.value("AF0", "Area factor of the class, " + table, tabulated(iceClass, astern), Unit.NONE);
    w.value("AF3", "Area factor of PC-3", tabulated(PolarClass.PC_3, astern), Unit.NONE);
    if (!isSternSide()) {
      if (region == Region.BOW_INTERMEDIATE
          && zone == Zone.ICEBELT
          && w.symbol("AF0") < w.symbol("AF3")) {
        w.note(MISPRINTED_FACTOR);
      }
      return w.step("AF", "Area factor of an icebreaker", "max(AF0, AF3)", Unit.NONE);
    }
    if (astern) {
      return w.step(
          "AF", "Area factor of an icebreaker's stern", "min(1.25 max(AF0, AF3), 1)", Unit.NONE);
    }
    double least =
        zone == Zone.ICEBELT
            ? iceClass.pick(0.94, 0.88, 0.81, 0.81, 0.81, 0.81, 0.81)
            : iceClass.pick(0.56, 0.50, 0.44, 0.44, 0.44, 0.44, 0.44);
    w.value("AFi", "Area factor, Table 8.2.5", least, Unit.NONE);
    return w.step("AF", "Area factor of an icebreaker's stern", "max(AF0, AF3, AFi)", Unit.NONE);
  }

  /** Records the shell's addition for corrosion and abrasion as ts. */
  double shellAddition(Working w) {
    PolarClass iceClass = w.under("Ch 1, 8.8.1.2").get(PolarClass.FIELD);
    boolean coated = w.get(PolarShip.PROTECTED);
    boolean forward = region == Region.BOW || region == Region.BOW_INTERMEDIATE;
    double addition;
    if (forward && zone == Zone.ICEBELT) {
      addition = coated ? iceClass.grouped(3.5, 2.5, 2.0) : iceClass.grouped(7.0, 5.0, 4.0);
    } else if (zone == (forward ? Zone.LOWER : Zone.ICEBELT)) {
      addition = coated ? iceClass.grouped(2.5, 2.0, 2.0) : iceClass.grouped(5.0, 4.0, 3.0);
    } else {
      addition = coated ? 2.0 : iceClass.grouped(4.0, 3.0, 2.5);
    }
    if (region == Region.STERN_INTERMEDIATE) {
      w.note(MISSING_ROW);
    }
    return w.value("ts", "Addition for corrosion and abrasion, Table 8.8.1", addition, Unit.MM);
  }

  private double tabulated(PolarClass pc, boolean astern) {
    return switch (region) {
      case BOW -> 1;
      case BOW_INTERMEDIATE, STERN_INTERMEDIATE ->
          byZone(
              pc.pick(0.90, 0.85, 0.85, 0.80, 0.80, 1.00, 1.00),
              pc.pick(0.70, 0.65, 0.65, 0.60, 0.55, 0.55, 0.50),
              pc.pick(0.55, 0.50, 0.45, 0.40, 0.35, 0.30, 0.25));
      case MIDBODY ->
          byZone(
              pc.pick(0.70, 0.65, 0.55, 0.55, 0.50, 0.45, 0.45),
              pc.pick(0.50, 0.45, 0.40, 0.35, 0.30, 0.25, 0.25),
              pc.pick(0.30, 0.30, 0.25, NONE, NONE, NONE, NONE));
      case STERN ->
          astern
              ? byZone(
                  1,
                  pc.pick(0.77, 0.72, 0.72, 0.66, 0.61, 0.61, 0.55),
                  pc.pick(0.61, 0.55, 0.50, 0.44, 0.39, 0.33, 0.28))
              : byZone(
                  pc.pick(0.75, 0.70, 0.65, 0.60, 0.50, 0.40, 0.35),
                  pc.pick(0.45, 0.40, 0.35, 0.30, 0.25, 0.25, 0.25),
                  pc.pick(0.35, 0.30, 0.30, 0.25, 0.15, NONE, NONE));
    };
  }

  private double byZone(double icebelt, double lower, double bottom) {
    return switch (zone) {
      case ICEBELT -> icebelt;
      case LOWER -> lower;
      case BOTTOM -> bottom;
    };
  }
}
