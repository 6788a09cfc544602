package org.keelmark.rules.fsicr;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.SheetCopy;
import org.keelmark.rules.common.baltic.IceClass;

/** What the regulation's three calculators have in common: its date, its classes and its reach. */
abstract class Regulation implements LaterRule {
  static final Field<IceClass> ICE_CLASS =
      IceClass.FIELD
          .help(
              "ICE-1A* is IA Super, and so is ICE-1A*F. ICE-1A, ICE-1B and ICE-1C are IA, IB and IC.")
          .knownAs(Regulation::classOf);
  static final Check NO_EQUIVALENT = Check.of("ice-class", "Finnish-Swedish ice class", "1.8");
  static final String UNUSED =
      "Taken over from the earlier editions; it enters no check of this one.";
  static final String EARLIER_SHIPS =
      "Whether this edition binds the ship. One contracted before 5 July 2021 keeps its own edition (1.2 to 1.7), except for the classes (1.8) and the draughts (chapter 2).";

  @Override
  public Commencement commencement() {
    return Commencement.contracts(2021, 7, 5);
  }

  @Override
  public boolean concerns(SheetCopy sheet) {
    return Choice.find(IceClass.class, String.valueOf(sheet.ship().get(ICE_CLASS.id())))
        .filter(IceClass::isBasic)
        .isEmpty();
  }

  @Override
  public void translate(String earlier, SheetCopy sheet) {
    sheet.ship().computeIfPresent(ICE_CLASS.id(), (id, name) -> classOf(name.toString()));
  }

  /** The whole report on a ship of a light class, for which the regulation has no figures. */
  static void referToSurveyor(Datasheet sheet, Findings findings) {
    sheet.declaration().tables().forEach(findings::notNeeded);
    findings.check(
        NO_EQUIVALENT,
        w ->
            w.review(
                w.get(ICE_CLASS).label()
                    + " has no Finnish-Swedish equivalent. Such a ship is at best of class II, for which the regulation gives no figures."));
  }

  /** Takes the regulation's own names of the classes, and those of ABS. */
  private static String classOf(String name) {
    return switch (name) {
      case "IA Super", "I AA" -> IceClass.ICE_1A_SUPER.id();
      case "IA", "I A" -> IceClass.ICE_1A.id();
      case "IB", "I B" -> IceClass.ICE_1B.id();
      case "IC", "I C" -> IceClass.ICE_1C.id();
      default -> name;
    };
  }
}
