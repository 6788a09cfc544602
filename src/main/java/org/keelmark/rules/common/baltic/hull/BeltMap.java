package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.M2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Coverage;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellMap;
import org.keelmark.rules.picture.Picture;

/**
 * Lays the plates over the zones that must be strengthened: is each zone covered, and is each plate
 * declared for the zone it is in?
 */
public final class BeltMap {
  public static final Check COVERAGE =
      Check.of("belt-coverage", "Ice belt covered by strengthened plates", "", M2);
  public static final Check PLATE_REGION =
      Check.of("plate-region", "Plate declared for the region it lies in", "");

  /** An area, in m², that is put down to the rounding of coordinates. */
  static final double TOLERANCE = 0.01;

  private record Placed(Row row, Region region, Rectangle box) {}

  private final HullRules rules;
  private final List<Zone> zones;
  private final Map<Zone, Band> located = new EnumMap<>(Zone.class);
  private final List<Placed> plates = new ArrayList<>();
  private final Map<Zone, List<Band>> bareParts = new EnumMap<>(Zone.class);

  private BeltMap(HullRules rules) {
    this.rules = rules;
    zones = rules.zones();
    located.putAll(locate(rules));
    List<Row> rows = rules.sheet().rows(Plates.TABLE);
    for (Row row : rows) {
      Region region = row.get(Member.REGION);
      // The rudder overlaps the stern on the map, but is no part of the shell.
      if (region != Region.RUDDER) {
        Rectangle.of(row).ifPresent(box -> plates.add(new Placed(row, region, box)));
      }
    }
  }

  /**
   * Tells the region of a plate from its place; nothing if the datasheet does not fix the zones.
   */
  public static Function<Rectangle, Optional<String>> regions(HullRules rules) {
    Map<Zone, Band> bands = locate(rules);

    boolean fixed = bands.size() == rules.zones().size();
    return box ->
        fixed ? Optional.of(PlateRegions.weakestRegion(box, bands, rules).id()) : Optional.empty();
  }

  private static Map<Zone, Band> locate(HullRules rules) {
    Map<Zone, Band> bands = new EnumMap<>(Zone.class);
    for (Zone zone : rules.zones()) {
      Working.attempt(rules.sheet(), w -> zone.band(w, rules))
          .ifPresent(band -> bands.put(zone, band));
    }
    return bands;
  }

  static void check(HullRules rules, Findings findings) {
    new BeltMap(rules).check(findings);
  }

  private void check(Findings findings) {
    Datasheet sheet = rules.sheet();
    for (Zone zone : zones) {
      findings.check(rules.cite(COVERAGE), zone.item(), sheet, w -> coverage(w, zone));
    }
    for (Placed plate : plates) {
      findings.check(rules.cite(PLATE_REGION), plate.row(), w -> region(w, plate));
    }
    if (!plates.isEmpty()) {
      findings.draw(this::picture);
    }
  }

  private Outcome coverage(Working w, Zone zone) {
    Band band = zone.band(w, rules);
    if (plates.isEmpty()) {
      return w.missing("No plate has coordinates.");
    }
    Coverage coverage =
        Coverage.of(
            band,
            plates.stream()
                .filter(plate -> zone.counts(plate.region(), rules))
                .map(Placed::box)
                .toList());
    double area = w.value("A", "Area of the zone, following the trim", band.area(), M2);
    double bare = area - coverage.covered();
    double covered =
        w.value(
            "A_c",
            "Area under plates that count in the zone",
            bare < 1e-7 ? area : coverage.covered(),
            M2);
    Outcome outcome = w.atLeast(covered, area);
    if (Limit.AT_MOST.isMet(w.step("A_bare", "Bare area", "A − A_c", M2), TOLERANCE)) {
      return outcome.passes()
          ? outcome
          : outcome.as(Verdict.PASS, "Up to 0.01 m² is put down to rounding.");
    }
    bareParts.put(zone, coverage.bare());
    coverage.bare().stream()
        .max(Comparator.comparingDouble(Band::area))
        .map(Band::strips)
        .ifPresent(
            strips ->
                w.note(
                    "The largest bare part marked runs from x = %s to %s."
                        .formatted(
                            Unit.M.format(strips.get(0).x0()),
                            Unit.M.format(strips.get(strips.size() - 1).x1()))));
    if (!coverage.allBareListed()) {
      w.note(
          "There are too many bare parts to mark them all on the shell map. The area counts every one.");
    }
    return outcome;
  }

  private Outcome region(Working w, Placed plate) {
    w.get(Member.REGION);
    List<String> wrong = new ArrayList<>();
    located.forEach(
        (zone, band) -> {
          double area = zone.counts(plate.region(), rules) ? 0 : band.inside(plate.box()).area();
          if (Limit.ABOVE.isMet(area, TOLERANCE)) {
            wrong.add(M2.format(area) + " in the " + zone.item() + " zone");
          }
        });
    if (!wrong.isEmpty()) {
      if (plate.region() == Region.BOW_BOTTOM && zones.contains(Zone.LOWER_BOW)) {
        w.note(
            "Bow bottom plating lies below the lower turn of bilge. Give the height of that turn if it is above the baseline.");
      }
      return w.fail(
          "The plate is declared \"%s\" but has %s. Declare and size it for that zone, or move its edge."
              .formatted(plate.region().id(), String.join(" and ", wrong)));
    }
    return located.size() < zones.size()
        ? w.missing(
            "The limits of a zone cannot be found; its coverage finding says what is needed.")
        : w.pass("The plate lies in no zone that asks for a stronger region.");
  }

  private Picture picture() {
    ShellMap map = new ShellMap(rules.sheet().rows(Plates.TABLE));
    bareParts.forEach(
        (zone, parts) ->
            parts.forEach(
                part -> map.fault("Bare part of the ice belt", part, zone.item(), COVERAGE)));
    map.waterline("Upper ice waterline", Ship.upperWaterline(rules.sheet()));
    map.waterline("Lower ice waterline", Ship.lowerWaterline(rules.sheet()));
    located.forEach(
        (zone, band) -> map.zone("Area to be strengthened", band, zone.item(), COVERAGE));
    double height = map.top() * 1.05;
    located.forEach(
        (zone, band) -> {
          List<Band.Strip> strips = band.strips();
          if (zone.region().isMain() && !strips.isEmpty()) {
            map.caption(
                zone.region().label(),
                (strips.get(0).x0() + strips.get(strips.size() - 1).x1()) / 2,
                height);
          }
        });
    return map.picture();
  }
}
