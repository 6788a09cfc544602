package org.keelmark.rules.common.towing;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;
import org.keelmark.rules.common.stability.Conditions;

/** The figures by which every book describes towing gear and its seats. */
public final class Gear {
  public static final Field<Double> BOLLARD_PULL =
      force("bollardPull", "Design bollard pull")
          .range(1, 20_000)
          .usual(30, 4500)
          .symbol("T_BP")
          .sameAs(Particulars.BOLLARD_PULL);
  public static final Field<Double> ESCORT_FORCE =
      force("escortTowlineForce", "Greatest steady escort towline force")
          .range(1, 20_000)
          .usual(100, 2500)
          .symbol("T_ESC")
          .help("Needed for an escort tug.")
          .optional()
          .sameAs(Particulars.ESCORT_TOWLINE_FORCE);
  public static final Field<Double> ENGINE_POWER =
      number("enginePower", "Propulsion power, all shafts", KW, 1, 200_000)
          .usual(100, 50_000)
          .symbol("P_S")
          .optional()
          .sameAs(Particulars.ENGINE_POWER);
  public static final Field<Double> DESIGN_LOAD =
      force("designLoad", "Design load")
          .help("The resultant force that the strength calculation applies.");
  public static final Field<Double> BRAKE_LOAD =
      force("brakeHoldingLoad", "Brake holding load")
          .symbol("BHL")
          .help("On the first (inner) layer.")
          .drawn("BHL", "brake", "brake load", "brake holding", "holding load");
  public static final Field<Double> RATED_PULL =
      force("ratedPull", "Rated pull")
          .symbol("RP")
          .help("The greatest hoisting pull, on the first layer.");
  public static final Field<Double> SAFE_WORKING_LOAD =
      force("safeWorkingLoad", "Safe working load").symbol("SWL").optional().drawn();
  public static final Field<Double> DEAD_TURNS =
      number("deadTurns", "Turns that always stay on the drum", NONE, 0, 1000)
          .usual(0, 200)
          .optional();
  public static final Field<Double> PAYOUT_LOAD =
      force("payoutLoad", "Tension at which the winch pays out").optional();
  public static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 50, 2500).usual(200, 900).symbol("ReH");

  private Gear() {}

  /** Holds a bollard pull to a condition's displacement, from a supply vessel to a compact tug. */
  public static void scrutinisePull(Row condition, Doubts doubts) {
    double size = Math.pow(condition.get(Conditions.DISPLACEMENT), 2.0 / 3);
    doubts.between(
        condition.sheet(),
        BOLLARD_PULL,
        1.3 * size,
        25 * size,
        "the displacement of " + Names.quote(condition.id()));
  }

  /** Holds an anchor handling winch to the ship's pull. */
  public static void scrutiniseAnchorWinch(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, RATED_PULL, "0.4 T_BP", "6 T_BP", "the bollard pull");
    doubts.between(sheet, BRAKE_LOAD, "0.6 T_BP", "9 T_BP", "the bollard pull");
  }

  /**
   * Gear many times stronger than any pull of the ship shows that one of them is in another unit.
   */
  public static void scrutiniseStrength(Values owner, Field<Double> strength, Doubts doubts) {
    Datasheet sheet = owner.sheet();
    sheet
        .find(BOLLARD_PULL)
        .map(pull -> Math.max(pull, sheet.find(ESCORT_FORCE).orElse(0.0)))
        .ifPresent(
            pull ->
                doubts.between(
                    owner,
                    strength,
                    Double.NEGATIVE_INFINITY,
                    12 * pull,
                    "the ship's pull of " + KN.format(pull)));
  }

  /** A force in kN. */
  public static Field<Double> force(String id, String label) {
    return number(id, label, KN, 0, 200_000);
  }

  /** A breaking load in kN, with the names that drawings give it. */
  public static Field<Double> breakingLoad(String id, String label) {
    return force(id, label)
        .drawn(
            "MBL",
            "MBF",
            "MBS",
            "BL",
            "BS",
            "breaking load",
            "breaking strength",
            "breaking force",
            "min breaking load",
            "min breaking strength",
            "minimum breaking strength",
            "Bruchlast");
  }

  /** An optional stress from the yard's calculation. */
  public static Field<Double> stress(String id, String label) {
    return number(id, label, N_MM2, 0, 10_000)
        .help("The greatest magnitude, without its sign.")
        .optional();
  }
}
