package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.common.gas.GasFindings;

/** The equipment that protects the crew. */
public final class Personnel {
  public static final Field<Double> PERSONS =
      Field.count("personsOnBoard", "Persons on board", 0, 1000).symbol("N").usual(1, 200);
  public static final Field<Double> OUTFITS =
      Field.count("firefighterOutfits", "Firefighters' outfits", 0, 1000).optional();
  public static final Field<Double> SAFETY_SETS =
      Field.count("safetySets", "Sets of safety equipment", 0, 1000)
          .optional()
          .help("Not counting the firefighters' outfits.");
  public static final Field<Double> AIR =
      number("breathingApparatusAir", "Free air in each breathing apparatus", LITRE, 0, 100_000)
          .optional()
          .usual(0, 6000);
  public static final Field<Double> DETECTORS =
      Field.count("portableDetectors", "Portable gas detectors", 0, 1000).optional();
  public static final Field<Double> ESCAPE_SETS =
      Field.count("escapeSets", "Emergency escape sets", 0, 2000).optional();
  public static final Field<Double> ESCAPE_DURATION =
      number("escapeSetDuration", "Duration of an escape set", MINUTE, 0, 1000)
          .optional()
          .usual(0, 120);
  public static final Field<Boolean> SHOWERS =
      Field.flag("decontaminationShowers", "Decontamination showers and an eyewash on deck")
          .optional();
  public static final Field<Boolean> HAVEN =
      Field.flag("safeHaven", "Refuge from a major release of cargo").optional();

  public static final Check OUTFIT_COUNT =
      Check.of("firefighter-outfits", "Firefighters' outfits", "11.6.1");
  public static final Check SET_COUNT =
      Check.of("safety-sets", "Sets of safety equipment", "14.2.1, 14.4.4");
  public static final Check APPARATUS =
      Check.of("breathing-apparatus", "Air in the breathing apparatus", "14.2.2.1", LITRE);
  public static final Check DETECTOR_COUNT =
      Check.of("portable-detectors", "Portable gas detectors", "13.6.13");
  public static final Check ESCAPE_COUNT =
      Check.of("escape-sets", "Emergency escape sets", "14.4.2");
  public static final Check ESCAPE_TIME =
      Check.of("escape-duration", "Duration of the escape sets", "14.4.2", MINUTE);
  public static final Check DECONTAMINATION =
      Check.of("decontamination-showers", "Decontamination showers", "14.4.3");
  public static final Check REFUGE =
      Check.of("safe-haven", "Refuge from a major release", "14.4.5");

  private Personnel() {}

  public static void check(Cargo cargo, SafetyClauses clauses, GasFindings findings) {
    findings.check(
        SET_COUNT,
        w -> {
          boolean more = cargo.refersTo(clauses.moreSets()) && w.get(Cargo.CAPACITY) >= 2000;
          if (more) {
            w.note("From 2000 m³, one of the products calls for two more sets.");
          }
          return w.atLeast(w.get(SAFETY_SETS), more ? 4 : 2);
        });
    findings.check(APPARATUS, w -> w.atLeast(w.get(AIR), 1200));
    findings.check(DETECTOR_COUNT, w -> w.atLeast(w.get(DETECTORS), 2));
    if (cargo.refersTo(clauses.escapeSets())) {
      findings.check(
          ESCAPE_COUNT,
          w ->
              w.atLeast(
                  w.get(ESCAPE_SETS),
                  w.step("n", "One each, and two more for the bridge", "N + 2", NONE)));
      findings.check(ESCAPE_TIME, w -> w.atLeast(w.get(ESCAPE_DURATION), 15));
    }
    if (cargo.refersTo(clauses.showers())) {
      findings.check(
          DECONTAMINATION,
          w ->
              w.holds(
                  w.get(SHOWERS), "One of the products calls for showers and an eyewash on deck."));
    }
    if (cargo.refersTo(clauses.refuge())) {
      findings.check(
          REFUGE,
          w ->
              w.holds(
                  w.get(HAVEN), "One of the products calls for a refuge in the accommodation."));
    }
  }
}
