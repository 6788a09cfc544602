package org.keelmark.rules.abs.baltic;

import java.util.Map;
import java.util.Set;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Report;
import org.keelmark.rules.common.baltic.Channel;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.PowerSheet;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.SeaChest;
import org.keelmark.rules.common.baltic.StartingAir;

/** Pre-checks the propulsion power, starting air and sea chest of a Baltic ice class. */
public final class AbsBalticPower implements Calculator {
  private static final String CLAUSE = "6-1-2/9.1.2";
  private static final String DRAUGHTS =
      "Each waterline is measured at its own draught, with L and B at the upper, as in the Finnish-Swedish rules.";
  private static final String COLUMNS =
      "The table of Ke has lost a heading. The lower figures are read as those for controllable pitch and for electric or hydraulic drive.";
  private static final Citations CITATIONS =
      new Citations(
          IcePower.ENGINE_POWER.at(CLAUSE).reading(DRAUGHTS).reading(COLUMNS),
          IcePower.WATERLINE_POWER.at(CLAUSE).reading(DRAUGHTS).reading(COLUMNS),
          IcePower.RESISTANCE.at(CLAUSE).reading(DRAUGHTS),
          IcePower.BOTH_WATERLINES.at(CLAUSE),
          StartingAir.CAPACITY.at("6-1-2/35.1"),
          StartingAir.CHARGING.at("6-1-2/35.1"),
          SeaChest.CAPACITY.at("6-1-2/35.3.2"),
          SeaChest.STRAINER.at("6-1-2/35.3.5"),
          SeaChest.DISCHARGE.at("6-1-2/35.3.4"),
          SeaChest.FIRE_PUMP.at("6-1-2/35.3"));

  private static final Declaration DECLARATION =
      PowerSheet.begin("abs-baltic-power", Book.ABS)
          .version(3)
          .section(
              "Ship",
              IceClass.FIELD,
              Channel.LENGTH.optional(),
              Channel.BREADTH.optional(),
              Channel.BULB)
          .section(
              "Propulsion",
              IcePower.POWER,
              IcePower.PROPELLERS.optional(),
              Propeller.TYPE.optional(),
              Propeller.DRIVE,
              Propeller.DIAMETER.optional())
          .section(
              "Starting air",
              StartingAir.ON_AIR,
              StartingAir.REVERSING,
              StartingAir.STARTS,
              StartingAir.CHARGING_TIME)
          .section(
              "Sea chest",
              SeaChest.AUXILIARY_POWER,
              SeaChest.VOLUME,
              SeaChest.PIPE_AREA,
              SeaChest.STRAINER_AREA,
              SeaChest.RECIRCULATES,
              SeaChest.FEEDS_FIRE_PUMP)
          .tables(Channel.WATERLINES.essential())
          .checks(CITATIONS.all())
          .parts(
              PowerSheet.POWER,
              StartingAir.PART,
              SeaChest.PART.fields(SeaChest.FEEDS_FIRE_PUMP).checks(SeaChest.FIRE_PUMP))
          .notChecked(
              "That the power given is the restricted output, where it is restricted (6-1-2/5.11).",
              "The hull form figures against the lines plan, and whether the formula suits an unusual hull: the book gives it no range.",
              "Power found by other calculations or by model tests (6-1-2/9.1.3).",
              "The air for other consumers, and engines that do not start on air (6-1-2/35.1).",
              "The place and height of the sea chest, heating coils, the working of a pair of chests, and that cooling by ballast is no substitute (6-1-2/35.3).")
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
    PowerSheet.validate(sheet, sheet.get(IceClass.FIELD).id(), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    PowerSheet.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Level level = sheet.get(IceClass.FIELD).level();
    new IcePower(level, CITATIONS, "D", waterline -> true).check(sheet, findings);
    StartingAir.check(sheet, level, CITATIONS, StartingAir::twelveOrSix, findings);
    SeaChest.check(sheet, CITATIONS, findings);
    SeaChest.checkFirePump(CITATIONS, findings);
  }
}
