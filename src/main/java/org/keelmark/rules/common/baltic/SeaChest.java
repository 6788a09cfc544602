package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The sea chest for cooling water in ice: FSICR 7.2, INTLREG Ch 1, 3.11.2 and ABS 6-1-2/35.3. */
public final class SeaChest {
  private static final String INTLREG_ONLY = " Only INTLREG has a check on it.";

  public static final Field<Double> AUXILIARY_POWER =
      number("auxiliaryPower", "Power of the auxiliary engines", KW, 0, 60_000)
          .symbol("P_aux")
          .help("Those needed to run the ship, less any power that is counted as propulsion.")
          .optional();
  public static final Field<Double> VOLUME =
      number("seaChestVolume", "Volume of the ice sea chest", M3, 0.05, 500).symbol("V").optional();
  public static final Field<Double> PIPE_AREA =
      number("seaInletPipeArea", "Sectional area of its inlet pipes", M2, 0.001, 10)
          .symbol("A_pipe")
          .optional();
  public static final Field<Double> STRAINER_AREA =
      number("strainerOpenArea", "Open area of its strainer plates", M2, 0.001, 50).optional();
  public static final Field<Boolean> RECIRCULATES =
      Field.flag("dischargeToSeaChest", "The whole cooling water discharge can be led to the chest")
          .help("Where two chests are used in turn, to each of them.")
          .optional();
  public static final Field<Boolean> FEEDS_FIRE_PUMP =
      Field.flag(
              "firePumpOnSeaChest", "A fire pump draws from a sea chest that is kept clear of ice")
          .help("Only INTLREG and ABS have a check on it.")
          .optional();
  public static final Field<Double> HEIGHT =
      number("seaChestHeight", "Height of the chest", M, 0.1, 30)
          .symbol("h_c")
          .help("Inside." + INTLREG_ONLY)
          .optional();
  public static final Field<Double> SUCTION_DEPTH =
      number("suctionBelowTop", "Depth of the suction inlet below the top of the chest", M, 0, 30)
          .help("To its upper edge." + INTLREG_ONLY)
          .optional();
  public static final Field<Boolean> TWO_CHESTS =
      Field.flag("twoSeaChests", "Two smaller chests take intake and discharge in turn")
          .help("Give the figures of the smaller." + INTLREG_ONLY);

  public static final Check CAPACITY =
      Check.of("sea-chest-volume", "Volume of the sea chest", "", M3);
  public static final Check STRAINER =
      Check.of("sea-chest-strainer", "Open area of the strainer", "", M2);
  public static final Check DISCHARGE =
      Check.of("sea-chest-discharge", "Cooling water discharge to the sea chest", "");
  public static final Check FIRE_PUMP =
      Check.of("sea-chest-fire-pump", "Fire pump supplied in ice", "");

  public static final Part PART =
      Part.of("sea-chest", "Sea chest")
          .fields(AUXILIARY_POWER, VOLUME, PIPE_AREA, STRAINER_AREA, RECIRCULATES)
          .checks(CAPACITY, STRAINER, DISCHARGE);

  private SeaChest() {}

  /** Checks what every edition asks: the volume, the strainer and the discharge. */
  public static void check(Datasheet sheet, Citations citations, Findings findings) {
    findings.check(
        citations.of(CAPACITY),
        w ->
            Demand.atLeast(w, VOLUME, guideVolume(w, sheet))
                .orReview(
                    "The figure is guidance, and two smaller chests that take intake and discharge in turn may replace it."));
    findings.check(citations.of(STRAINER), Demand.atLeast(STRAINER_AREA, "4 A_pipe"));
    checkDischarge(citations, findings);
  }

  public static void checkDischarge(Citations citations, Findings findings) {
    findings.check(
        citations.of(DISCHARGE),
        w ->
            w.holds(
                w.get(RECIRCULATES),
                "A pipe must lead the full discharge of cooling water back to the chest."));
  }

  public static void checkFirePump(Citations citations, Findings findings) {
    findings.check(
        citations.of(FIRE_PUMP),
        w ->
            w.holds(
                w.get(FEEDS_FIRE_PUMP),
                "At least one fire pump must have its supply of sea water in ice."));
  }

  /** Records Vs, the volume that the power calls for. */
  public static double guideVolume(Working w, Datasheet sheet) {
    boolean further = sheet.declaration().field(IcePower.ADDITIONAL.id()).isPresent();
    return w.step(
        "Vs",
        "Volume for the power installed",
        further ? "(P + P_add + P_aux) / 750" : "(P + P_aux) / 750",
        M3);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    String power = "the propulsion power";
    String size = "the chest's volume";
    if (sheet.find(AUXILIARY_POWER).orElse(0.0) > 0) {
      doubts.between(sheet, AUXILIARY_POWER, "10 + P / 500", "", power);
    }
    doubts.between(sheet, VOLUME, "", "10 + (P + P_aux) / 100", power);
    // A narrower pipe would need its water at more than 5 m/s to carry the heat away.
    doubts.between(sheet, PIPE_AREA, "P / 1000000", "", power);
    doubts.between(sheet, STRAINER_AREA, "", "3 V^(2 / 3)", size);
    doubts.between(sheet, HEIGHT, "", "5 V^(1 / 3)", size);
    doubts.between(sheet, SUCTION_DEPTH, "", "h_c", "the chest's height");
  }
}
