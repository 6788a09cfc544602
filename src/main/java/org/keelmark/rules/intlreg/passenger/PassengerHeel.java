package org.keelmark.rules.intlreg.passenger;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M_S;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.LeverCase;

/** The heel of a passenger ship from crowding and in a turn: Ch 2, 2.6.2. */
public final class PassengerHeel implements Calculator {
  private enum Loading implements Choice {
    DEPARTURE_WITH_CARGO,
    DEPARTURE_WITHOUT_CARGO,
    ARRIVAL_WITH_CARGO,
    ARRIVAL_WITHOUT_CARGO,
    OTHER;

    boolean hasCargo() {
      return this == DEPARTURE_WITH_CARGO || this == ARRIVAL_WITH_CARGO;
    }
  }

  private static final Unit TM = Unit.of("t·m");
  private static final Unit PER_M2 = Unit.of("persons/m²");
  private static final String CONSTANT =
      "The book does not let the heeling moments fall with the heel, so they are held constant.";

  private static final Field<Double> BREADTH =
      Particulars.BREADTH.symbol("B").sameAs(Particulars.BREADTH);
  private static final Field<Double> SPEED =
      Particulars.SERVICE_SPEED
          .usual(5, 45)
          .symbol("V")
          .optional()
          .sameAs(Particulars.SERVICE_SPEED);
  private static final Field<Double> PASSENGERS =
      count("passengers", "Full number of passengers", 1, 12_000).usual(13, 9000).symbol("N");
  private static final Field<Double> MASS =
      number("passengerMass", "Mass of a passenger", KG, 10, 200)
          .usual(40, 110)
          .symbol("m")
          .orElse(75.0)
          .unasked("Ch 2, 2.6.2.4 gives 75 kg");
  private static final Field<Boolean> CARGO = flag("carriesCargo", "Carries cargo or vehicles");
  private static final Field<Boolean> DOMESTIC =
      flag("domesticService", "In domestic trade, with a service restriction");

  private static final Field<Double> AREA =
      number("area", "Deck area occupied", M2, 0.1, 20_000).symbol("A");
  private static final Field<Double> PERSONS =
      count("persons", "Passengers on it", 1, 12_000).symbol("n");
  private static final Field<Double> LEVER =
      number("lever", "Their centre from the centreline", M, -45, 45)
          .symbol("y")
          .help("Positive towards the side to which they crowd.");
  private static final Table AREAS =
      Table.of("crowdAreas", "Crowded deck areas", AREA, PERSONS, LEVER)
          .help("Where all the passengers stand when they crowd to the less favourable side.")
          .essential();

  private static final Field<Loading> LOADING =
      choice("kind", "Standard condition", Loading.class)
          .help(
              "Each with all passengers and their luggage. On arrival, 10 % of stores and fuel remain.");
  private static final Field<Double> LENGTH =
      number("waterlineLength", "Length at the waterline", M, 5, 500).symbol("L");
  private static final Field<Double> CENTRE =
      number("kg", "Centre of gravity above the keel", M, 0.1, 60).symbol("KG");
  private static final Field<Double> GM =
      number("gm", "Metacentric height", M, -5, 80)
          .symbol("GM")
          .help("Corrected for free surfaces, as the GZ curve is.");
  private static final Table CONDITIONS =
      Conditions.table(LOADING, Conditions.DISPLACEMENT, Conditions.DRAUGHT, LENGTH, CENTRE, GM)
          .required();

  private static final Check PASSENGER_MASS =
      Check.of("passenger-mass", "Mass assumed for a passenger", "Ch 2, 2.6.2.4", KG);
  private static final Check DENSITY =
      Check.of("crowd-density", "Density of the crowd", "Ch 2, 2.6.2.4", PER_M2);
  private static final Check CROWDING =
      Check.of("crowding-heel", "Heel from crowding", "Ch 2, 2.6.2.3", DEGREE);
  private static final Check TURNING =
      Check.of("turning-heel", "Heel in a turn", "Ch 2, 2.6.2.3", DEGREE);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-passenger-heel",
              "Passenger ship: heel from crowding and turning",
              Book.INTLREG)
          .document("Stability booklet")
          .section("Ship", BREADTH, SPEED, CARGO, DOMESTIC)
          .section("Passengers", PASSENGERS, MASS)
          .tables(AREAS, CONDITIONS, GzCurve.TABLE)
          .checksIn(PassengerHeel.class)
          .readings(CONSTANT)
          .notChecked(
              "The general criteria of Pt 8, among them the weather criterion, and damage stability (Ch 2, 2.6.2.1).",
              "Whether each condition's KG and GZ curve hold the luggage, and the passengers at 1.0 m above the deck or 0.3 m above the seat (2.6.2.4).",
              "Whether the areas listed are the least favourable that passengers can reach (2.6.2.4).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(sheet, CONDITIONS, problems);
    Conditions.refuseLong(sheet, AREAS, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    double breadth = sheet.get(BREADTH);
    for (Row area : sheet.rows(AREAS)) {
      doubts.between(area, LEVER, -0.6 * breadth, 0.6 * breadth, "the breadth");
      doubts.between(area, AREA, "n / 9", "", "the passengers on it");
    }
    if (Math.abs(leverSum(sheet)) < 0.18 * breadth * placed(sheet)) {
      doubts.add(
          AREAS, "leave the passengers close to the centreline, where they hardly heel the ship");
    }
    for (Row condition : sheet.rows(CONDITIONS)) {
      doubts.between(condition, LENGTH, "1.5 B", "12 B", "the breadth");
      doubts.between(condition, Conditions.DRAUGHT, "0.04 B", "0.55 B", "the breadth");
      doubts.between(
          condition,
          Conditions.DISPLACEMENT,
          "0.1 L B d",
          "0.95 L B d",
          "its length, breadth and draught");
      // KG is KB + BM − GM, and no hull has less of the first two than this.
      doubts.between(
          condition,
          CENTRE,
          "max(0.6 d, 0.45 d + 0.05 B² / d − GM)",
          "B",
          "its draught, breadth and GM");
      if (!sheet.get(CARGO) && sheet.has(CARGO) && condition.get(LOADING).hasCargo()) {
        doubts.add(condition, LOADING, "has cargo, but the ship is said to carry none");
      }
    }
    CurveDoubts.of(sheet, CONDITIONS, doubts)
        .forEach(curve -> curve.intact().withinBreadth(breadth).startsWith(GM, breadth));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(
        PASSENGER_MASS,
        w ->
            w.atLeast(MASS, 75)
                .orReviewIf(w.get(MASS) >= 60, "Down to 60 kg may be used where it is justified."));
    for (Row area : sheet.rows(AREAS)) {
      findings.check(DENSITY, area, w -> w.atLeast(w.step("ρ", "Density", "n / A", PER_M2), 4));
    }
    requireAll(sheet, findings);
    Conditions.each(
        sheet,
        CONDITIONS,
        (condition, curve) -> {
          if (!sheet.rows(AREAS).isEmpty()) {
            heel(
                new LeverCase(condition, curve, "Crowding", w -> crowding(w, sheet)),
                CROWDING,
                sheet,
                findings);
          }
          heel(
              new LeverCase(condition, curve, "Turning", PassengerHeel::turning),
              TURNING,
              sheet,
              findings);
        });
  }

  private static void requireAll(Datasheet sheet, Findings findings) {
    double placed = placed(sheet);
    if (placed > 0 && placed < sheet.get(PASSENGERS)) {
      findings.lacks(
          AREAS,
          "The crowded areas hold %.0f of the %.0f passengers. Place them all (Ch 2, 2.6.2.4)."
              .formatted(placed, sheet.get(PASSENGERS)));
    }
    List<Loading> listed = sheet.rows(CONDITIONS).stream().map(row -> row.get(LOADING)).toList();
    for (Loading loading : Loading.values()) {
      if (loading != Loading.OTHER
          && !listed.contains(loading)
          && (!loading.hasCargo() || sheet.get(CARGO))) {
        findings.lacks(
            CONDITIONS,
            "The standard condition \"" + loading.label() + "\" is not listed (Ch 2, 2.6.2.2).");
      }
    }
  }

  private static void heel(LeverCase lever, Check check, Datasheet sheet, Findings findings) {
    lever.check(
        findings,
        check,
        at -> at.working().atMost(at.heel(), 10),
        outcome ->
            outcome.orReviewIf(
                outcome.fails() && sheet.get(DOMESTIC),
                "Other criteria may be accepted for restricted domestic service (Ch 2, 2.6.1.2)."));
    lever.draw(findings);
  }

  private static DoubleUnaryOperator crowding(Working w, Datasheet sheet) {
    w.value("S", "Sum of passengers times their distance from the centreline", leverSum(sheet), M);
    w.step("MR", "Heeling moment", "abs(S) m / 1000", TM);
    return lever(w);
  }

  private static DoubleUnaryOperator turning(Working w) {
    w.step("V0", "Service speed", "1852 V / 3600", M_S);
    w.step("MR", "Heeling moment", "0.02 V0² Δ abs(KG − 0.5 d) / L", TM);
    return lever(w);
  }

  private static DoubleUnaryOperator lever(Working w) {
    double lever = w.note(CONSTANT).step("HL", "Heeling lever", "MR / Δ", M);
    return heel -> lever;
  }

  private static double placed(Datasheet sheet) {
    return sheet.rows(AREAS).stream().mapToDouble(area -> area.get(PERSONS)).sum();
  }

  private static double leverSum(Datasheet sheet) {
    return sheet.rows(AREAS).stream()
        .mapToDouble(area -> area.get(PERSONS) * area.get(LEVER))
        .sum();
  }
}
