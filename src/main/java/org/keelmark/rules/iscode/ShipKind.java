package org.keelmark.rules.iscode;

import java.util.Set;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.Weather;

/** The kinds of ship for which the Code has criteria beside, or in place of, those of 2.2. */
enum ShipKind implements Choice {
  CARGO("Cargo ship, or any other", ""),
  PASSENGER(
      "Passenger ship",
      "A passenger ship must also keep within 10° of heel when passengers crowd to one side, and in a turn (Part A, 3.1)."),
  FISHING(
      "Fishing vessel",
      "Part B, 2.1 recommends more for a fishing vessel, such as a GM of 0.35 m with a single deck."),
  CONTAINER(
      "Container ship",
      "Over 100 m, a container ship may be held to Part B, 2.3 in place of Part A, 2.2."),
  OFFSHORE_SUPPLY(
      "Offshore supply vessel",
      "Up to 100 m, an offshore supply vessel that cannot meet Part A, 2.2 may be held to the equivalent criteria of Part B, 2.4.5."),
  SPECIAL_PURPOSE(
      "Special purpose ship",
      "Under Part B, 2.5 a special purpose ship may have to meet the criteria for passenger ships too, and a small one may be held to those for offshore supply vessels."),
  PONTOON("Pontoon", "An unmanned pontoon for deck cargo may be held to Part B, 2.2 instead."),
  DRILLING_UNIT(
      "Mobile offshore drilling unit",
      "A drilling unit is held to the MODU Code instead (Part B, 2.6)."),
  HIGH_SPEED(
      "High-speed craft", "A high-speed craft is held to the HSC Code instead (Part A, 3.5).");

  private static final Set<Check> EASED_OFFSHORE =
      Set.of(IntactCriteria.AREA_30, IntactCriteria.AREA_40);

  private final String label;
  private final String otherCriteria;

  ShipKind(String label, String otherCriteria) {
    this.label = label;
    this.otherCriteria = otherCriteria;
  }

  @Override
  public String label() {
    return label;
  }

  /** A sentence, or nothing. */
  String otherCriteria() {
    return otherCriteria;
  }

  /** Whether a ship of this length that misses the check may still meet its own criteria. */
  boolean mayMiss(Check check, double length) {
    return switch (this) {
      case CARGO, PASSENGER, FISHING -> false;
      case CONTAINER ->
          length > 100
              && !check.equals(Weather.HEEL)
              && !check.equals(Weather.AREAS)
              && !check.equals(IntactCriteria.INITIAL_GM);
      case OFFSHORE_SUPPLY, SPECIAL_PURPOSE -> length <= 100 && EASED_OFFSHORE.contains(check);
      case PONTOON, DRILLING_UNIT, HIGH_SPEED -> true;
    };
  }
}
