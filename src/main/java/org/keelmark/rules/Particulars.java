package org.keelmark.rules;

import static org.keelmark.rules.Field.number;

import java.util.List;
import java.util.Optional;

/**
 * The figures that a project states once for the ship. A datasheet field that is the very same
 * quantity says so with {@link Field#sameAs}; it is then prefilled, compared and re-run.
 */
public final class Particulars {
  public static final Field<Double> RULE_LENGTH =
      number("ruleLength", "Rule length", Unit.M, 5, 500);
  public static final Field<Double> LOAD_LINE_LENGTH =
      number("loadLineLength", "Load line length", Unit.M, 5, 500);
  public static final Field<Double> BREADTH = number("breadth", "Moulded breadth", Unit.M, 2, 90);
  public static final Field<Double> DEPTH = number("depth", "Moulded depth", Unit.M, 1, 50);
  public static final Field<Double> DRAUGHT = number("draught", "Summer draught", Unit.M, 0.3, 30);
  public static final Field<Double> DISPLACEMENT =
      number("displacement", "Displacement at the summer draught", Unit.T, 10, 700_000);
  public static final Field<Double> DEADWEIGHT =
      number("deadweight", "Deadweight", Unit.T, 1, 600_000);
  public static final Field<Double> GROSS_TONNAGE =
      number("grossTonnage", "Gross tonnage", Unit.NONE, 1, 500_000);
  public static final Field<Double> ENGINE_POWER =
      number("enginePower", "Propulsion power, all shafts", Unit.KW, 10, 150_000);
  public static final Field<Double> ADDITIONAL_POWER =
      number(
          "additionalPower", "Further propulsion power, such as shaft motors", Unit.KW, 0, 60_000);
  public static final Field<Double> SERVICE_SPEED =
      number("serviceSpeed", "Service speed", Unit.KNOT, 1, 50);
  public static final Field<Double> BOLLARD_PULL =
      number("bollardPull", "Design bollard pull", Unit.KN, 5, 6000);
  public static final Field<Double> ESCORT_TOWLINE_FORCE =
      number("escortTowlineForce", "Greatest steady escort towline force", Unit.KN, 5, 6000);
  public static final Field<Double> ICE_DISPLACEMENT =
      number("iceDisplacement", "Displacement at the upper ice waterline", Unit.T, 10, 700_000);
  public static final Field<Double> UPPER_ICE_DRAUGHT_AFT =
      number("upperDraughtAft", "Upper ice draught aft", Unit.M, 0.3, 30);
  public static final Field<Double> UPPER_ICE_DRAUGHT_FWD =
      number("upperDraughtFwd", "Upper ice draught forward", Unit.M, 0.3, 30);
  public static final Field<Double> LOWER_ICE_DRAUGHT_AFT =
      number("lowerDraughtAft", "Lower ice draught aft", Unit.M, 0.3, 30);
  public static final Field<Double> LOWER_ICE_DRAUGHT_FWD =
      number("lowerDraughtFwd", "Lower ice draught forward", Unit.M, 0.3, 30);

  /** All of them; a project states those that apply. */
  public static final List<Field<Double>> ALL =
      List.of(
          RULE_LENGTH,
          LOAD_LINE_LENGTH,
          BREADTH,
          DEPTH,
          DRAUGHT,
          DISPLACEMENT,
          DEADWEIGHT,
          GROSS_TONNAGE,
          ENGINE_POWER,
          ADDITIONAL_POWER,
          SERVICE_SPEED,
          BOLLARD_PULL,
          ESCORT_TOWLINE_FORCE,
          ICE_DISPLACEMENT,
          UPPER_ICE_DRAUGHT_AFT,
          UPPER_ICE_DRAUGHT_FWD,
          LOWER_ICE_DRAUGHT_AFT,
          LOWER_ICE_DRAUGHT_FWD);

  private Particulars() {}

  public static Optional<Field<Double>> find(String id) {
    return ALL.stream().filter(field -> field.id().equals(id)).findFirst();
  }
}
