package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The plating, stiffeners and stays of hatch coamings. */
final class Coamings {

  private static final Fitting STAYS = new Fitting("coamingStays", "Coaming stays");

  private static final Field<Boolean> FOREMOST =
      flag("foremostFront", "Forward coaming of No. 1 hatch");
  private static final Field<Boolean> SNIPED =
      flag("snipedEnds", "Stiffeners sniped at the corners");
  private static final Field<Double> STAY_HEIGHT =
      number("stayHeight", "Height of the stays", M, 0.1, 10)
          .usual(0.3, 4)
          .symbol("Hs")
          .orNone(STAYS);
  private static final Field<Double> STAY_SPACING =
      number("staySpacing", "Spacing of the stays", M, 0.1, 20)
          .usual(0.5, 6)
          .symbol("S")
          .optional();
  private static final Field<Double> STAY_DEPTH =
      number("stayDepth", "Depth of a stay at the deck", MM, 10, 5000)
          .usual(100, 2000)
          .symbol("h")
          .optional();
  private static final Field<Double> STAY_MODULUS =
      number("stayModulus", "Net section modulus of a stay", CM3, 0, 500_000).optional();
  private static final Field<Double> STAY_WEB =
      number("stayWebThickness", "Web thickness of a stay as built", MM, 0, 100)
          .usual(5, 40)
          .optional()
          .symbol("ts");
  static final Table TABLE =
      Table.of(
              "coamings",
              "Coamings",
              FOREMOST,
              SNIPED,
              BulkFields.YIELD,
              Panel.SPACING,
              Panel.SPAN,
              Panel.THICKNESS,
              Panel.MODULUS,
              STAY_HEIGHT,
              STAY_SPACING,
              STAY_DEPTH,
              STAY_MODULUS,
              STAY_WEB)
          .essential();
  static final Check PLATE =
      Check.of(
          "coaming-plate-thickness", "Thickness of the coaming", "Ch 2, 8.6.7.1 and 8.6.10.2", MM);
  static final Check STIFFENER =
      Check.of(
          "coaming-stiffener-modulus",
          "Section modulus of the coaming stiffeners",
          "Ch 2, 8.6.7.2",
          CM3);
  static final Check STAY =
      Check.of("stay-modulus", "Section modulus of the stays", "Ch 2, 8.6.7.3", CM3)
          .reading(
              "As printed, the formula gives half of the stay's cantilever moment, which is unsafe. The whole moment is used.");
  static final Check STAY_THICKNESS =
      Check.of("stay-web-thickness", "Web thickness of the stays", "Ch 2, 8.6.7.3", MM)
          .reading("The unit, printed as cm³, is read as mm.");

  private Coamings() {}

  static void validate(Row coaming, Problems problems) {
    if (coaming.has(STAY_HEIGHT)) {
      List.of(STAY_SPACING, STAY_DEPTH)
          .forEach(field -> problems.require(coaming, field, "with the height of the stays"));
    }
  }

  static void scrutinise(Row coaming, Doubts doubts) {
    doubts.between(coaming, STAY_SPACING, "0.6 l", "l / 0.6", "the span of the stiffeners");
    doubts.between(coaming, STAY_MODULUS, "", "0.002 ts h²", "the stay's depth and web");
    if (coaming.get(FOREMOST)) {
      doubts.between(coaming, STAY_HEIGHT, "0.7 HC", "1.1 HC", "the height of this coaming");
    }
    if (coaming.sheet().isNoneFitted(STAYS) && !coaming.has(STAY_HEIGHT)) {
      Stream.of(STAY_SPACING, STAY_DEPTH, STAY_MODULUS, STAY_WEB)
          .filter(coaming::has)
          .forEach(
              figure ->
                  doubts.add(
                      coaming, figure, "is given, but the coaming is said to have no stays"));
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.rows(TABLE).isEmpty()
        && sheet.rows(TABLE).stream().noneMatch(coaming -> coaming.get(FOREMOST))) {
      findings.lacks(
          TABLE, "List the forward coaming of No. 1 hatch, and mark it so (Ch 2, 8.6.6).");
    }

    for (Row coaming : sheet.rows(TABLE)) {
      load(
          findings,
          PLATE,
          coaming,
          w ->
              w.atLeast(
                  Panel.THICKNESS,
                  w.step(
                      "t",
                      "Least thickness as built",
                      "max((s / 0.067) √(1.15 pc / (0.95 R)), 9.5) + 1.5",
                      MM)));
      load(
          findings,
          STIFFENER,
          coaming,
          w -> {
            w.value("m", "Bending moment factor", w.get(SNIPED) ? 12 : 16, NONE);
            return w.atLeast(
                Panel.MODULUS,
                w.step("Z", "Least net section modulus", "1150 l² s pc / (1.16 m × 0.95 R)", CM3));
          });
      if (coaming.has(STAY_HEIGHT)) {
        load(
            findings,
            STAY,
            coaming,
            w ->
                Demand.atLeast(
                    w,
                    STAY_MODULUS,
                    w.step("Z", "Least net section modulus", "500 Hs² S pc / (0.95 R)", CM3)));
        load(
            findings,
            STAY_THICKNESS,
            coaming,
            w ->
                Demand.atLeast(
                    w,
                    STAY_WEB,
                    w.step(
                        "tw", "Least thickness as built", "1000 Hs S pc / (0.5 R h) + 1.5", MM)));
      }
    }
  }

  /** Makes a check that reads the pressure {@code pc}. */
  private static void load(
      Findings findings, Check check, Row coaming, Function<Working, Outcome> rule) {
    findings.check(
        check,
        coaming,
        w -> {
          w.under("Ch 2, 8.6.6 and 8.7.2");
          boolean exposed = w.get(FOREMOST) && !Forecastle.shelters(w, coaming.sheet());
          w.value(
              "pc",
              exposed ? "Pressure on the foremost coaming, unsheltered" : "Pressure on the coaming",
              exposed ? 290 : 220,
              KN_M2);
          return rule.apply(w.under(check.clause()));
        });
  }
}
