package org.keelmark.rules.common.baltic.hull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Rectangle;

/** Tells a plate's region from its place among the zones. */
final class PlateRegions {

  private PlateRegions() {}

  static Region weakestRegion(Rectangle box, Map<Zone, Band> bands, HullRules rules) {
    double length = rules.sheet().get(Ship.LENGTH);
    // A transom, a flat bottom or a bulb beyond the perpendicular has no area on the map, but meets
    // ice all the same.
    double aft = Math.max(0, Math.min(box.xAft(), length - 0.25));
    Rectangle probe =
        new Rectangle(
            aft,
            Math.max(box.xFwd(), aft + 0.25),
            box.zLow(),
            Math.max(box.zHigh(), Math.max(0, box.zLow()) + 0.1));
    List<Zone> entered =
        bands.entrySet().stream()
            .filter(zone -> zone.getValue().inside(probe).area() > BeltMap.TOLERANCE)
            .map(Map.Entry::getKey)
            .toList();
    if (entered.isEmpty()) {
      return Region.OUTSIDE;
    }
    Region weakest =
        Stream.concat(entered.stream().map(Zone::region), Stream.of(Region.MIDBODY))
            .filter(region -> entered.stream().allMatch(zone -> zone.counts(region, rules)))
            .findFirst()
            .orElse(Region.BOW);
    boolean athwartships = box.xFwd() - box.xAft() < 0.25 * (box.zHigh() - box.zLow());
    return weakest == Region.STERN && athwartships ? Region.TRANSOM : weakest;
  }
}
