package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.HOUR;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The limits, noise and fire equipment of a diving support vessel. */
public final class DivingSupport implements Calculator {
  private static final String SURFACE = "DSV-SD";
  static final Field<String> NOTATION = choice("notation", "Notation", List.of(SURFACE, "DSV-DD"));
  static final Field<Double> LENGTH =
      number("ruleLength", "Rule length", M, 2, 500).sameAs(Particulars.RULE_LENGTH);
  static final Field<Double> DEPTH =
      figure("divingDepth", "Greatest diving depth", Unit.of("msw"), 2000).usual(5, 700);
  static final Field<Double> TIME =
      figure("operatingTime", "Longest operating time", HOUR, 1e4).usual(0.5, 10_000);
  static final Field<Boolean> BELL = flag("closedBell", "Closed bell").optional();
  static final Field<Boolean> EVACUATION =
      flag("hyperbaricEvacuation", "Hyperbaric evacuation system").optional();
  static final Field<Boolean> COMFORT = flag("comfortNotation", "The ship has a comfort notation");
  static final Field<Double> INNER_NOISE =
      figure("innerAreaNoise", "Noise in the inner area", Unit.of("dB(A)"), 200).usual(30, 120);
  static final Field<Double> OUTER_NOISE =
      figure("outerAreaNoise", "Noise in the outer area", INNER_NOISE.unit(), 200).usual(30, 120);
  static final Field<Double> OUTFITS =
      tally("firefighterOutfits", "Additional fire-fighter's outfits");
  static final Field<Double> OPERATORS =
      tally("fireOperators", "Persons who work the diving system during a fire")
          .usual(1, 30)
          .symbol("n_op");
  static final Field<Double> POWER =
      figure("enginePower", "Engine power in the machinery space", KW, 1e6)
          .usual(50, 150_000)
          .symbol("P");
  static final Field<Double> IN_MACHINERY =
      tally("machineryExtinguishers", "Extinguishers in the machinery space").symbol("nm");
  static final Field<Double> EXTINGUISHERS =
      tally("extinguishers", "All portable extinguishers").symbol("n");
  static final Field<Double> SPARES = tally("spareCharges", "Spare charges");
  static final Field<Double> WALK =
      figure("extinguisherDistance", "Longest walk to an extinguisher", M, 500).usual(1, 100);
  static final Field<Double> VESSEL_AREA =
      figure("pressureVesselArea", "Plan area of pressure vessels", M2, 1e5)
          .symbol("A")
          .help("0 if the space has none.");
  static final Field<Boolean> MIST = flag("waterMist", "The space has water mist");
  static final Table SPACES =
      Table.of(
          "spaces",
          "Enclosed spaces of the outer area",
          SpecialFields.VOLUME,
          SpecialFields.AIR,
          VESSEL_AREA,
          SpecialFields.SPRAY,
          MIST);

  static final Check DIVING_DEPTH =
      Check.of("diving-depth", "Diving depth", "Ch 17, Table 17.1.1", DEPTH.unit());
  static final Check OPERATING_TIME =
      Check.of("operating-time", "Operating time", "Ch 17, Table 17.1.1", HOUR);
  static final Check CLOSED_BELL = Check.of("closed-bell", "Closed bell", "Ch 17, Table 17.1.1");
  static final Check HYPERBARIC =
      Check.of("hyperbaric-evacuation", "Hyperbaric evacuation", "Ch 17, Table 17.1.1");
  static final Check INNER =
      Check.of("inner-area-noise", "Noise in the inner area", "Ch 17, 2.1.6", INNER_NOISE.unit());
  static final Check OUTER =
      Check.of("outer-area-noise", "Noise in the outer area", "Ch 17, 2.1.6", INNER_NOISE.unit());
  static final Check OUTFIT_COUNT =
      Check.of("firefighter-outfits", "Fire-fighter's outfits", "Ch 17, 6.4.7");
  static final Check MACHINERY =
      Check.of("machinery-extinguishers", "Extinguishers in the machinery space", "Ch 17, 6.5.4");
  static final Check CHARGES = Check.of("spare-charges", "Spare charges", "Ch 17, 6.5.9");
  static final Check DISTANCE =
      Check.of("extinguisher-distance", "Walk to an extinguisher", "Ch 17, 6.5.6", M);
  static final Check VENTILATION = Check.of("ventilation", "Ventilation", "Ch 17, 6.2.4", M3_H);
  static final Check WATER_SPRAY =
      Check.of("water-spray", "Water spray on pressure vessels", "Ch 17, 6.4.5", L_MIN);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-diving-support", "Diving support vessel", Book.INTLREG)
          .version(2)
          .document("Foundation loads and fire plans of the diving system")
          .section("Ship", NOTATION, LENGTH, SpecialFields.TONNAGE)
          .section(
              "Diving system", DEPTH, TIME, BELL, EVACUATION, COMFORT, INNER_NOISE, OUTER_NOISE)
          .section(
              "Fire equipment",
              OUTFITS,
              OPERATORS,
              POWER,
              IN_MACHINERY,
              EXTINGUISHERS,
              SPARES,
              WALK)
          .tables(DivingFoundations.TABLE, DivingFoundations.LIFTS, SPACES)
          .checksIn(DivingSupport.class, DivingFoundations.class)
          .parts(
              Part.of("system", "Limits of the diving system, and noise")
                  .fields(DEPTH, TIME, BELL, EVACUATION, INNER_NOISE, OUTER_NOISE)
                  .checks(DIVING_DEPTH, OPERATING_TIME, CLOSED_BELL, HYPERBARIC, INNER, OUTER),
              Part.of("foundations", "Foundations").tables(DivingFoundations.TABLE),
              Part.of("lifts", "Lifting appliances").tables(DivingFoundations.LIFTS),
              Part.of("outer-area", "Ventilation and water spray of the outer area").tables(SPACES),
              Part.of("fire-equipment", "Outfits and extinguishers")
                  .fields(OUTFITS, OPERATORS, POWER, IN_MACHINERY, EXTINGUISHERS, SPARES, WALK)
                  .checks(OUTFIT_COUNT, MACHINERY, CHARGES, DISTANCE))
          .notChecked(
              "The diving system itself, stability and position keeping (Ch 17, Sec 1).",
              "Arrangement, vibration, deck deflection and the stress analysis of the supports (Ch 17, Sec 2, Sec 3).",
              "Piping, electrical systems, fire integrity and detection, and evacuation (Ch 17, Sec 4 to 7).",
              "Supports of pressure vessels at 30° of heel and during hydraulic tests (Ch 17, 3.2.2, 3.2.5).",
              "The fixed fire-extinguishing system, the size of extinguishers, and those of accommodation, boiler rooms and control stands (Ch 17, 6.4, 6.5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    SpecialFields.scrutiniseTonnage(sheet, LENGTH, doubts);
    doubts.between(
        sheet,
        EXTINGUISHERS,
        "nm + 3",
        "",
        "those of the machinery space, and three in the accommodation (Ch 17, 6.5.2),");
    DivingFoundations.scrutinise(sheet, doubts);
    for (Row space : sheet.rows(SPACES)) {
      SpecialFields.scrutiniseSpace(space, doubts);
      doubts.between(space, VESSEL_AREA, "", "V / 1.5", "the volume of the space");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(NOTATION).equals(SURFACE)) {
      findings.check(DIVING_DEPTH, atMost(DEPTH, 60));
      findings.check(OPERATING_TIME, atMost(TIME, 8));
    } else {
      DivingFoundations.requireBellHandling(sheet, findings);
      findings.check(CLOSED_BELL, w -> w.holds(w.get(BELL), "Deep diving needs a closed bell."));
      findings.check(
          HYPERBARIC,
          w -> w.holds(w.get(EVACUATION), "Deep diving needs a hyperbaric evacuation system."));
    }
    if (!sheet.get(COMFORT)) {
      findings.check(INNER, atMost(INNER_NOISE, 60));
    }
    findings.check(OUTER, atMost(OUTER_NOISE, 75).soft("The figure is guidance."));
    findings.check(
        OUTFIT_COUNT,
        atLeast(OUTFITS, sheet.get(SpecialFields.TONNAGE) > 150 ? "max(n_op, 2)" : "max(n_op, 1)")
            .given(SpecialFields.TONNAGE));
    findings.check(MACHINERY, atLeast(IN_MACHINERY, "clamp(ceil(P / 375), 2, 6)"));
    findings.check(CHARGES, atLeast(SPARES, "min(n, 10) + ceil(max(0, n − 10) / 2)"));
    findings.check(DISTANCE, atMost(WALK, 10));
    DivingFoundations.check(sheet, findings);
    for (Row space : sheet.rows(SPACES)) {
      findings.check(VENTILATION, space, atLeast(SpecialFields.AIR, "8 V"));
      if (space.find(VESSEL_AREA).filter(area -> area > 0).isPresent()) {
        findings.check(
            WATER_SPRAY,
            space,
            atLeast(SpecialFields.SPRAY, space.get(MIST) ? "5 A" : "10 A").given(MIST));
      }
    }
  }
}
