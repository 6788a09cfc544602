package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.atLeast;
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
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;

/** The outfit and bilge system of a ship that carries dangerous goods. */
public final class DangerousGoods implements Calculator {
  private static final String BULK = "DG Bulk";
  static final Field<String> NOTATION = choice("notation", "Notation", List.of("DG Pack", BULK));
  static final Field<Double> JETS =
      tally("waterJets", "Jets of water that the fire pumps supply").usual(0, 30);
  static final Field<Double> POWDER =
      figure("dryPowder", "Additional dry powder", KG, 1e5).usual(0, 1000);
  static final Field<Double> SUITS = tally("protectiveSuits", "Additional protective suits");
  static final Field<Double> APPARATUS =
      tally("breathingApparatus", "Additional breathing apparatus");
  static final Field<Boolean> COMMON =
      flag("commonBilgeSystem", "One additional bilge system serves several spaces");
  static final Field<Double> COMMON_CAPACITY =
      figure("commonBilgeCapacity", "Capacity of that system", M3_H, 1e5).usual(0, 1000);
  static final Field<Double> GRAVITY =
      figure("gravityDrainageCapacity", "Gravity drainage of the largest space", M3_H, 1e5)
          .usual(1, 5000)
          .symbol("Q");
  static final Field<Double> TANK =
      figure("collectingTankVolume", "Volume of the collecting tank", M3, 1e5)
          .usual(0, 1000)
          .orNone(new Fitting("collectingTank", "Collecting tank for gravity drainage"));

  static final Check JET_COUNT = Check.of("water-jets", "Jets of water", "Ch 10, 2.1.2");
  static final Check DRY_POWDER = Check.of("dry-powder", "Portable dry powder", "Ch 10, 2.6", KG);
  static final Check SUIT_COUNT = Check.of("protective-suits", "Protective suits", "Ch 10, 2.8");
  static final Check APPARATUS_COUNT =
      Check.of("breathing-apparatus", "Breathing apparatus", "Ch 10, 2.8");
  static final Check COMMON_BILGE =
      Check.of(
          "common-bilge-capacity", "Capacity of the common bilge system", "Ch 10, 2.5.2", M3_H);
  static final Check COLLECTING =
      Check.of("collecting-tank", "Collecting tank", "Ch 10, 2.5.5", M3);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-dangerous-goods", "Dangerous goods", Book.INTLREG)
          .version(2)
          .document("Ventilation, fire water and bilge plans")
          .section("Outfit", NOTATION, JETS, POWDER, SUITS, APPARATUS)
          .section("Bilge system", COMMON, COMMON_CAPACITY, GRAVITY, TANK)
          .tables(GoodsSpaces.TABLE)
          .checksIn(DangerousGoods.class, GoodsSpaces.class)
          .parts(
              Part.of("outfit", "Fire water and outfit")
                  .fields(JETS, POWDER, SUITS, APPARATUS)
                  .checks(JET_COUNT, DRY_POWDER, SUIT_COUNT, APPARATUS_COUNT),
              Part.of("spaces", "Ventilation, spray and drainage of the spaces")
                  .tables(GoodsSpaces.TABLE)
                  .fields(COMMON, COMMON_CAPACITY, GRAVITY, TANK)
                  .checks(COMMON_BILGE, COLLECTING)
                  .checksIn(GoodsSpaces.class))
          .notChecked(
              "Which measures each class of goods needs (SOLAS II-2, Tables 19.1 to 19.3).",
              "The reach of the jets, spark-arresting screens and medical oxygen (Ch 10, 2.1.2, 2.4.10, 2.8.3).",
              "Sources of ignition, detection, fan construction, insulation of decks and separation of ro-ro spaces (Ch 10, Sec 2).",
              "The fixed fire-extinguishing system, and drainage of the spray water (Ch 10, 2.1.3, 2.1.4).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    SpecialFields.denied(sheet, COMMON_CAPACITY, COMMON, doubts);
    sheet.rows(GoodsSpaces.TABLE).forEach(space -> GoodsSpaces.scrutinise(space, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(
        "Every measure is applied, whatever the class of goods. The surveyor may waive those that SOLAS does not ask for the goods carried.");
    findings.check(JET_COUNT, atLeast(JETS, 4));
    findings.check(DRY_POWDER, atLeast(POWDER, 12));
    findings.check(SUIT_COUNT, atLeast(SUITS, 4));
    findings.check(APPARATUS_COUNT, atLeast(APPARATUS, 2));
    List<Row> spaces = sheet.rows(GoodsSpaces.TABLE);
    List<Row> drained =
        spaces.stream().filter(space -> space.get(GoodsSpaces.ADDITIONAL_BILGE)).toList();
    if (!sheet.get(COMMON)) {
      drained.forEach(
          space ->
              findings.check(GoodsSpaces.BILGE, space, atLeast(GoodsSpaces.BILGE_CAPACITY, 10)));
    } else if (!drained.isEmpty()) {
      findings.check(
          COMMON_BILGE,
          w -> {
            w.value("n", "Spaces served", drained.size(), NONE);
            return atLeast(COMMON_CAPACITY, "min(25, 10 n)").apply(w);
          });
    } else {
      findings.lacks(GoodsSpaces.TABLE, "Mark the spaces that the common bilge system serves.");
    }
    if (sheet.has(TANK)) {
      findings.check(COLLECTING, atLeast(TANK, "Q / 3"));
    }
    spaces.forEach(space -> GoodsSpaces.check(space, sheet.get(NOTATION).equals(BULK), findings));
    if (!spaces.isEmpty() && spaces.stream().noneMatch(GoodsSpaces::holdsCargo)) {
      findings.lacks(GoodsSpaces.TABLE, "List the holds or ro-ro spaces that take the goods.");
    }
  }
}
