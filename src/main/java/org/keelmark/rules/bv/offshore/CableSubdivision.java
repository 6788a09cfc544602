package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;

/** The subdivision index of a cable-laying ship with the notation SDS. */
public final class CableSubdivision implements Calculator {
  private static final Field<Double> RULE_LENGTH =
      Particulars.RULE_LENGTH.usual(20, 260).symbol("L").sameAs(Particulars.RULE_LENGTH);
  private static final Field<Double> LENGTH =
      number("subdivisionLength", "Subdivision length", M, 5, 500).symbol("L_s");
  private static final Field<Double> PERSONS =
      count("persons", "Persons that the ship may carry", 1, 10_000)
          .usual(6, 600)
          .symbol("N_b")
          .help("Crew and all other personnel together.");
  private static final Field<Double> IN_LIFEBOATS =
      count("lifeboatPersons", "Persons for whom lifeboats are provided", 0, 10_000)
          .symbol("N_1")
          .help("Liferafts do not count.");
  private static final Field<Double> REDUCED =
      count("reducedN", "Reduced value of N, if one is claimed", 1, 20_000)
          .symbol("N_r")
          .optional();
  private static final Field<Double> ATTAINED =
      number("attainedIndex", "Attained subdivision index", Unit.NONE, 0, 1)
          .symbol("A")
          .help("From the damage stability calculation to Pt B, Ch 3, App 3.")
          .optional();

  private static final Check INDEX =
      Check.of("subdivision-index", "Subdivision index", "Ch 6, Sec 2, [2.2]");

  private static final Declaration DECLARATION =
      Declaration.of("bv-cable-subdivision", "Subdivision of a cable-laying ship", Book.BV)
          .document("Damage stability calculations")
          .section("Ship", RULE_LENGTH, LENGTH)
          .section("Persons", PERSONS, IN_LIFEBOATS, REDUCED)
          .section("Result", ATTAINED)
          .checksIn(CableSubdivision.class)
          .notChecked(
              "The attained index itself, the partial indices and the other survival requirements of Pt B, Ch 3, App 3.",
              "Intact stability (Ch 6, Sec 2, [2.1]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, LENGTH, "0.95 L", "1.3 L", "the rule length");
    doubts.between(sheet, IN_LIFEBOATS, "", "2.5 N_b", "the persons on board");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(INDEX, w -> index(w, sheet));
  }

  private static Outcome index(Working w, Datasheet sheet) {
    if (w.get(PERSONS) >= 240) {
      return w.review(
          "With 240 persons or more, the society sets the criteria case by case ([2.2.1]).");
    }
    w.step("N_2", "Persons beyond the lifeboats' capacity", "max(0, N_b − N_1)", Unit.NONE);
    w.step("N", "Weighted number of persons", "N_1 + 2 N_2", Unit.NONE);
    w.step("R", "Index R", "1 − 5000 / (L_s + 2.5 N + 15225)", Unit.NONE);
    w.step("f", "Share of R, from Tab 1", "max(0.8, 0.8 + 0.2 (N_b − 60) / 180)", Unit.NONE);
    Outcome outcome = w.atLeast(ATTAINED, w.step("R_req", "Required index", "f R", Unit.NONE));
    if (!outcome.fails() || !sheet.has(REDUCED)) {
      return outcome;
    }
    if (w.get(REDUCED) < w.step("N_min", "Least N", "N_1 + N_2", Unit.NONE)) {
      return outcome.as(Verdict.FAIL, "N may in no case be less than N1 + N2.");
    }
    double reduced =
        w.step(
            "R_r",
            "Required index with the reduced N",
            "f (1 − 5000 / (L_s + 2.5 N_r + 15225))",
            Unit.NONE);
    return outcome.orReviewIf(
        w.atLeast(ATTAINED, reduced).passes(),
        "The index is met only with the reduced N, to which the society and the flag must agree ([2.2.3]).");
  }
}
