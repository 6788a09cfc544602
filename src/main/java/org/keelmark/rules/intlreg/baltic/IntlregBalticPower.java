package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.M;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Report;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Channel;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.PowerSheet;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.Variants;

/** Pre-checks the propulsion power, starting air and sea chest of a basic or Baltic ice class. */
public final class IntlregBalticPower implements Calculator {

  private static final String RESTORED =
      "The book's resistance formula is garbled. It is restored from ABS 6-1-2/9.1.2, which is the Finnish-Swedish formula.";
  private static final Check VALIDITY =
      Check.of("validity-range", "Range of validity of the formula", "Ch 1, 3.2.1.3, Table 3.2.1");
  private static final Citations CITATIONS =
      new Citations(
          IcePower.ENGINE_POWER.at("Ch 1, 3.2.1.4").reading(RESTORED),
          IcePower.WATERLINE_POWER.at("Ch 1, 3.2.1.4").reading(RESTORED),
          IcePower.RESISTANCE.at("Ch 1, 3.2.1.4").reading(RESTORED),
          IcePower.BOTH_WATERLINES.at("Ch 1, 3.2.1.4"),
          VALIDITY);
  private static final Check ICE_C_POWER =
      IcePower.ENGINE_POWER
          .at("Ch 1, 2.3.1")
          .reading(
              "The reduction for a controllable-pitch propeller is read as applying to both formulas.");

  private record Bound(String label, String formula, Unit unit, double min, double max) {}

  private static final Bound DIAMETER_RATIO =
      new Bound("Diameter over draught", "Dp / T", Unit.NONE, 0.45, 0.75);
  private static final List<Bound> BOUNDS =
      List.of(
          new Bound("Waterline angle", "α", Unit.DEGREE, 15, 55),
          new Bound("Rake of the stem", "φ1", Unit.DEGREE, 25, 90),
          new Bound("Rake of the bow", "φ2", Unit.DEGREE, 10, 90),
          new Bound("Length", "L", M, 65, 250),
          new Bound("Breadth", "B", M, 11, 40),
          new Bound("Draught", "T", M, 4, 15),
          new Bound("Bow over length", "L_bow / L", Unit.NONE, 0.15, 0.40),
          new Bound("Parallel midbody over length", "L_par / L", Unit.NONE, 0.25, 0.75),
          new Bound("Bow waterplane ratio", "Awf / (L B)", Unit.NONE, 0.09, 0.27));

  private static final Declaration DECLARATION =
      PowerSheet.declare("intlreg-baltic-power", Book.INTLREG, Variants.NONE)
          .version(3)
          .checks(CITATIONS.all())
          .checks(SeaInlets.CITATIONS.all())
          .parts(PowerSheet.POWER, SeaInlets.AIR, SeaInlets.CHEST)
          .notChecked(
              "That the power given is the restricted output, where it is restricted (3.2.1.1).",
              "The hull form figures against the lines plan.",
              "Power found by other calculations or by model tests (3.2.1.5).",
              "The number of starts against Part 5A, from which it is entered, the air for other consumers, and engines that do not start on air (3.11.1).",
              "The place of the sea inlet, the strength of its grids, heating coils, the working of a pair of chests, and that cooling by ballast is no substitute (3.11.2).",
              "For ICE-C, the place and height of the sea chests, and what Part 5A asks of them (2.3.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Report run(Map<String, ?> input, Set<String> parts) {
    return Calculator.super.run(input, PowerSheet.asked(DECLARATION, input, parts));
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    IceClass iceClass = sheet.get(IceClass.FIELD);
    if (!iceClass.isBasic()) {
      PowerSheet.validate(sheet, iceClass.id(), problems);
    } else if (iceClass == IceClass.ICE_C && !PowerSheet.hasAuxiliaries(sheet)) {
      Stream.of(PowerSheet.RULE_LENGTH, Channel.BREADTH, Propeller.TYPE)
          .forEach(field -> problems.require(sheet, field, "for " + iceClass.id()));
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    IceClass iceClass = sheet.get(IceClass.FIELD);
    if (!iceClass.isBasic()) {
      PowerSheet.scrutinise(sheet, doubts);
    } else if (iceClass == IceClass.ICE_C) {
      doubts.between(sheet, Channel.BREADTH, "L_rule / 12", "L_rule / 2", "the rule length");
      doubts.between(sheet, IcePower.POWER, "", "30 L_rule B", "the length and breadth");
    }
    doubts.between(
        sheet, PowerSheet.RULE_LENGTH, "0.9 L", "1.1 L", "the length between perpendiculars");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    IceClass iceClass = sheet.get(IceClass.FIELD);
    switch (iceClass) {
      case ICE_E ->
          findings.check(
              IcePower.ENGINE_POWER.at("Ch 1, 2.4"), w -> w.pass("ICE-E asks for no least power."));
      case ICE_C -> {
        findings.check(ICE_C_POWER, IntlregBalticPower::lightIce);
        SeaInlets.checkLightIce(findings);
      }
      default -> {
        String diameter = sheet.has(PowerSheet.NOZZLE) ? "min(D_n, 1.2 D)" : "D";
        Set<Row> inRange = new HashSet<>();
        for (Row row : sheet.rows(Channel.WATERLINES)) {
          if (findings.check(VALIDITY, row, w -> validity(w, row, diameter)).verdict()
              == Verdict.PASS) {
            inRange.add(row);
          }
        }
        new IcePower(iceClass.level(), CITATIONS, diameter, inRange::contains)
            .check(sheet, findings);
        SeaInlets.check(sheet, iceClass.level(), findings);
      }
    }
  }

  private static Outcome lightIce(Working w) {
    w.value("c", "Factor for the type of propeller", Propeller.isFixed(w) ? 1 : 0.75, Unit.NONE);
    Outcome outcome =
        w.atLeast(IcePower.POWER, w.step("P_min", "Required power", "c L_rule B / 1.37", KW));
    if (!w.get(PowerSheet.ICE_BOW)) {
      return outcome;
    }
    double least =
        w.step("P_least", "Least power with a bow designed for ice", "c L_rule B / 1.70", KW);
    return outcome.orReviewIf(
        Limit.AT_LEAST.isMet(w.get(IcePower.POWER), least),
        "A reduced power may be accepted for a bow designed for ice.");
  }

  private static Outcome validity(Working w, Row waterline, String diameter) {
    Channel.stemRake(w);
    List<Bound> bounds = new ArrayList<>(BOUNDS);
    if (waterline.id().equals(Channel.UPPER)) {
      w.step("Dp", "Diameter that counts", diameter, M);
      bounds.add(DIAMETER_RATIO);
    }
    List<String> outside = new ArrayList<>();
    for (Bound bound : bounds) {
      String range = new Field.Range(bound.min(), bound.max()).describe(bound.unit());
      double value =
          w.step("", bound.label() + ", valid from " + range, bound.formula(), bound.unit());
      if (!Limit.AT_LEAST.isMet(value, bound.min()) || !Limit.AT_MOST.isMet(value, bound.max())) {
        outside.add(
            "%s is %s, outside %s.".formatted(bound.label(), bound.unit().format(value), range));
      }
    }
    return outside.isEmpty()
        ? w.pass("Every parameter is within the table's range.")
        : w.review(String.join(" ", outside));
  }
}
