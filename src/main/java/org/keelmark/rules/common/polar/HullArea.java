package org.keelmark.rules.common.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** A hull area, with its area factor and its addition for corrosion and abrasion. */
public record HullArea(Region region, Zone zone) {
  public enum Region implements Choice {
    BOW,
    BOW_INTERMEDIATE,
    MIDBODY,
    STERN_INTERMEDIATE,
    STERN
  }

  public enum Zone implements Choice {
    ICEBELT,
    LOWER,
    BOTTOM
  }

  static final Field<Region> REGION =
      Field.choice("region", "Region", Region.class)
          .help("Enter a member that crosses a boundary under the area with the higher factor.");
  static final Field<Zone> ZONE =
      Field.choice("zone", "Zone", Zone.class).help("Needed everywhere but in the bow.").optional();

  public static final HullArea BOW = new HullArea(Region.BOW, Zone.ICEBELT);

  /** The factor of an area that needs no ice strengthening. */
  private static final double NONE = 0;

  /** The bow is one area from keel to belt. */
  public static HullArea of(Row row) {
    Region region = row.get(REGION);
    return new HullArea(region, region == Region.BOW ? Zone.ICEBELT : row.get(ZONE));
  }

  /** The areas that every ship has. A stern intermediate region is not among them. */
  public static List<HullArea> all() {
    List<HullArea> areas = new ArrayList<>(List.of(BOW));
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

  public boolean isBottom() {
    return zone == Zone.BOTTOM;
  }

  public boolean isSternSide() {
    return region == Region.STERN && !isBottom();
  }

  public boolean takesBowPatch(PolarClass iceClass) {
    boolean intermediate = region == Region.BOW_INTERMEDIATE || region == Region.STERN_INTERMEDIATE;
    return region == Region.BOW || (intermediate && zone == Zone.ICEBELT && iceClass.isSeasonal());
  }

  /** Records the shell's addition for corrosion and abrasion as ts. */
  double shellAddition(Working w, Edition edition) {
    PolarClass iceClass = edition.under(w, Provision.SHELL_ADDITION).get(PolarClass.FIELD);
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
    return w.value(
        "ts",
        "Addition for corrosion and abrasion, " + edition.clause(Provision.SHELL_ADDITION_TABLE),
        addition,
        Unit.MM);
  }

  /**
   * The area factor of a ship that is no icebreaker and goes ahead; 0 where no strengthening is
   * needed.
   */
  public double ordinaryFactor(PolarClass pc) {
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
          byZone(
              pc.pick(0.75, 0.70, 0.65, 0.60, 0.50, 0.40, 0.35),
              pc.pick(0.45, 0.40, 0.35, 0.30, 0.25, 0.25, 0.25),
              pc.pick(0.35, 0.30, 0.30, 0.25, 0.15, NONE, NONE));
    };
  }

  /** This area's entry in a column of factors. */
  public double byZone(double icebelt, double lower, double bottom) {
    return switch (zone) {
      case ICEBELT -> icebelt;
      case LOWER -> lower;
      case BOTTOM -> bottom;
    };
  }
}
