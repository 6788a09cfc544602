package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.SECOND;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Working;

/** Subdivision and safety standards that follow from the number of persons on board. */
public final class SpecialPurposeShip implements Calculator {
  enum Fire implements Choice {
    CARGO,
    PASSENGER_UP_TO_36,
    PASSENGER_OVER_36
  }

  enum LifeSaving implements Choice {
    CARGO,
    PASSENGER
  }

  private static final Fitting POWERED_DOORS =
      new Fitting("poweredDoors", "Watertight doors that need electric power");

  static final Field<Double> PERSONS =
      count("personsOnBoard", "Persons on board", 1, 6000)
          .usual(13, 6000)
          .symbol("N")
          .help("Crew, special personnel and passengers together.");
  static final Field<Double> SPECIAL = tally("specialPersonnel", "Special personnel").required();
  static final Field<Double> PASSENGERS = tally("passengers", "Passengers").orElse(0.0);
  static final Field<Double> LENGTH =
      number("freeboardLength", "Load line length", M, 2, 500).sameAs(Particulars.LOAD_LINE_LENGTH);
  static final Field<Double> DEEPEST =
      figure("indexDeepest", "Attained index at the deepest draught", NONE, 1).symbol("As");
  static final Field<Double> PARTIAL =
      figure("indexPartial", "Attained index at the partial draught", NONE, 1).symbol("Ap");
  static final Field<Double> LIGHT =
      figure("indexLight", "Attained index at the light service draught", NONE, 1).symbol("Al");
  static final Field<Fire> FIRE =
      choice("fireStandard", "SOLAS standard of fire protection", Fire.class).optional();
  static final Field<LifeSaving> LIFE_SAVING =
      choice("lifeSavingStandard", "SOLAS standard of life-saving appliances", LifeSaving.class)
          .optional();
  static final Field<Double> STEERING =
      figure("steeringTime", "Rudder from 35° to 30° on the other side", SECOND, 1e4).usual(5, 120);
  static final Field<Double> DOORS =
      figure("emergencyDoorSupply", "Emergency supply to watertight doors", MINUTE, 1e5)
          .usual(0, 4320)
          .orNone(POWERED_DOORS);
  private static final String SOLAS =
      "The book only cites SOLAS II-1/6. The present required index of that regulation is used, with its floor of 0.9 R applied to the reduced index and the weights of regulation 7. A ship under the earlier formula needs the surveyor.";

  static final Check SCOPE =
      Check.of("scope", "Ship within the scope of the notation", "Ch 12, 1.1.1, 1.2.11");
  static final Check PASSENGER_COUNT = Check.of("passengers", "Passengers", "Ch 12, 1.2.11");
  static final Check INDEX =
      Check.of("subdivision-index", "Attained subdivision index", "Ch 12, 2.2.3").reading(SOLAS);
  static final Check AT_DEEPEST =
      Check.of("partial-index-deepest", "Index at the deepest draught", "Ch 12, 2.2.3")
          .reading(SOLAS);
  static final Check AT_PARTIAL =
      Check.of("partial-index-partial", "Index at the partial draught", "Ch 12, 2.2.3")
          .reading(SOLAS);
  static final Check AT_LIGHT =
      Check.of("partial-index-light", "Index at the light service draught", "Ch 12, 2.2.3")
          .reading(SOLAS);
  static final Check FIRE_STANDARD =
      Check.of("fire-standard", "Standard of fire protection", "Ch 12, 3.5");
  static final Check LIFE_STANDARD =
      Check.of("life-saving-standard", "Standard of life-saving appliances", "Ch 12, 3.7.2, 3.7.4");
  static final Check STEERING_TIME =
      Check.of("steering-time", "Steering time", "Ch 12, 3.2.1", SECOND);
  static final Check DOOR_SUPPLY =
      Check.of(
          "emergency-door-supply",
          "Emergency supply to watertight doors",
          "Ch 12, 3.3.2, 3.3.3; Ch 2, 2.4.2.7",
          MINUTE);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-special-purpose-ship", "Special purpose ship", Book.INTLREG)
          .version(2)
          .document("Subdivision index calculation")
          .section("Ship", PERSONS, SPECIAL, PASSENGERS, SpecialFields.TONNAGE, LENGTH)
          .section("Subdivision", DEEPEST, PARTIAL, LIGHT)
          .section("Safety standards", FIRE, LIFE_SAVING, STEERING, DOORS)
          .checksIn(SpecialPurposeShip.class)
          .notChecked(
              "The attained indices themselves, intact stability and the other damage stability rules (Ch 12, 2.2).",
              "That the installations meet the standards named, and the alternative life-saving outfit of 3.7.3 (Ch 12, Sec 3).",
              "The emergency supply to lifts, the rest of the emergency power above 60 persons, and the rest of the steering gear (Ch 12, 3.2, 3.3).")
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
        PERSONS,
        sheet.get(SPECIAL) + sheet.get(PASSENGERS) + 1,
        Double.POSITIVE_INFINITY,
        "the special personnel, the passengers and a crew");
    if (sheet.get(PERSONS) <= 240) {
      doubts.between(sheet, STEERING, 0, 28, "the rule for a cargo ship (Ch 12, 3.2.6)");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(
        SCOPE,
        w ->
            w.holds(
                    w.get(SpecialFields.TONNAGE) >= 500 && w.get(SPECIAL) + w.get(PASSENGERS) > 12,
                    "The notation is for ships of 500 gross tonnage or more with more than 12 special personnel, passengers included.")
                .orReview("The society decides how far the chapter applies."));
    findings.check(PASSENGER_COUNT, atMost(PASSENGERS, 12));
    findings.check(INDEX, SpecialPurposeShip::index);
    findings.check(AT_DEEPEST, w -> partial(w, DEEPEST));
    findings.check(AT_PARTIAL, w -> partial(w, PARTIAL));
    findings.check(AT_LIGHT, w -> partial(w, LIGHT));
    findings.check(FIRE_STANDARD, SpecialPurposeShip::fire);
    findings.check(LIFE_STANDARD, SpecialPurposeShip::lifeSaving);
    if (sheet.get(PERSONS) > 240) {
      findings.check(STEERING_TIME, atMost(STEERING, 28).given(PERSONS));
    }
    if ((sheet.get(PERSONS) > 60 || sheet.get(LENGTH) > 50) && !sheet.isNoneFitted(POWERED_DOORS)) {
      findings.check(DOOR_SUPPLY, atLeast(DOORS, 30).given(PERSONS, LENGTH));
    }
  }

  private static double requiredIndex(Working w) {
    double persons = w.get(PERSONS);
    String large = persons <= 1350 ? "N / 7580 + 0.66923" : "0.0369 ln(N + 89.048) + 0.579";
    w.step("R0", "Required index of a passenger ship", persons < 400 ? "0.722" : large, NONE);
    w.step("F", "Reduction for few persons", "clamp(0.8 + 0.2 (N − 60) / 180, 0.8, 1)", NONE);
    return w.step("R", "Required index", "F R0", NONE);
  }

  private static Outcome index(Working w) {
    double required = requiredIndex(w);
    return w.atLeast(w.step("A", "Attained index", "0.4 As + 0.4 Ap + 0.2 Al", NONE), required);
  }

  private static Outcome partial(Working w, Field<Double> index) {
    requiredIndex(w);
    return atLeast(index, "0.9 R").apply(w);
  }

  private static Outcome fire(Working w) {
    double persons = w.get(PERSONS);
    Fire passenger = persons <= 240 ? Fire.PASSENGER_UP_TO_36 : Fire.PASSENGER_OVER_36;
    Fire least = persons <= 60 ? Fire.CARGO : passenger;
    return w.holds(
        w.get(FIRE).compareTo(least) >= 0,
        "The standard must be at least " + Names.quote(least.label()) + ".");
  }

  private static Outcome lifeSaving(Working w) {
    boolean passenger = w.get(LIFE_SAVING) == LifeSaving.PASSENGER;
    if (w.get(PERSONS) > 60) {
      return w.holds(passenger, "More than 60 persons need the appliances of a passenger ship.");
    }
    if (!passenger) {
      return w.pass("Cargo ship appliances serve up to 60 persons.");
    }
    // The required index is the same for any number of persons up to 60.
    return w.holds(
        index(w).passes()
            && Stream.of(DEEPEST, PARTIAL, LIGHT).allMatch(draught -> partial(w, draught).passes()),
        "Passenger ship appliances need the subdivision of a ship that carries 60 persons.");
  }
}
