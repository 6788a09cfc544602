package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;

/** The towing arrangement of a tug, from the towline to the hull. */
public final class TugTowing implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("bv-tug-towing", "Towing arrangement of a tug", Book.BV)
          .version(2)
          .document("Towing arrangement plan and its connection to the hull")
          .section(
              "Tug",
              Tug.NOTATION,
              Tug.AREA,
              Structures.PUSHES,
              Tug.BOLLARD_PULL,
              Tug.MEASURED_PULL,
              Tug.TYPE,
              Gear.ENGINE_POWER)
          .section(
              "Escort", Gear.ESCORT_FORCE, Tug.NON_EXPOSED, Tug.ESCORT_SPEED, Tug.SERVICE_SPEED)
          .section("Anchors", Anchoring.ANCHORS, Anchoring.REDUNDANT)
          .section(
              "Wire in place of anchor chain",
              Anchoring.WIRE_LENGTH,
              Anchoring.RULE_LENGTH,
              Anchoring.WIRE_STRENGTH,
              Anchoring.WIRE_MASS,
              Anchoring.TAIL,
              Anchoring.TO_WINCH,
              Anchoring.CHAIN_LENGTH,
              Anchoring.CHAIN_STRENGTH,
              Anchoring.CHAIN_MASS)
          .tables(Winches.TABLE, Towlines.TABLE, Hooks.TABLE, Structures.TABLE, SalvageOutfit.TABLE)
          .checksIn(
              Tug.class,
              Towlines.class,
              Winches.class,
              EmergencyRelease.class,
              Hooks.class,
              Structures.class)
          .checks(Structures.STRESSES.checks())
          .checksIn(Anchoring.class, SalvageOutfit.class, Completeness.class)
          .parts(
              Part.of("winches", "Winches").tables(Winches.TABLE),
              Part.of("hooks", "Towing hooks").tables(Hooks.TABLE),
              Part.of("towlines", "Towlines").tables(Towlines.TABLE),
              Part.of("structures", "Guides and supporting structures").tables(Structures.TABLE),
              Part.of("escort", "Escort speed").fields(Tug.ESCORT_SPEED).checks(Tug.SPEED),
              Part.of("outfit", "Anchors and salvage equipment")
                  .fields(Anchoring.ANCHORS, Anchoring.WIRE_LENGTH)
                  .tables(SalvageOutfit.TABLE)
                  .checksIn(Anchoring.class, SalvageOutfit.class))
          .readings(DesignLoads.MISALIGNED_ROW, DesignLoads.MERGED_HEADINGS)
          .notChecked(
              "The yard's strength calculations themselves: their loads and stresses are taken as stated. Buckling, fatigue and welds.",
              "Position of the gear on the centreline, sweep of the line, chafe, fenders, and material certificates (Ch 1, Sec 3, [2.7.1], [2.7.6] and [2.7.9]).",
              "Winch brake, weak link, drum size, spooling and fleet angle, and active pay-out on a winch for towing only (Ch 1, Sec 3, [2.7.3]).",
              "Controls, alarms and tests of the emergency release of winches and hooks, that it works at every heel and fleet angle, and that the drum does not spin free (Ch 1, Sec 3, [2.7.4] and [2.7.5]).",
              "Tension measurement, pay-out speeds and the settings for each rated force of an escort winch (Ch 1, Sec 3, [3.2.3]).",
              "The conditions for carrying fewer anchors (Ch 1, Sec 3, [2.6.2]).",
              "The notes on salvage equipment, such as the reach of jets and the power of cables (Ch 1, Sec 3, Tab 4).",
              "Bollard pull and escort trials, in each direction of towing (Ch 1, Sec 5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Tug.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Tug.scrutinise(sheet, doubts);
    Anchoring.scrutinise(sheet, doubts);
    sheet.rows(Winches.TABLE).forEach(winch -> Winches.scrutinise(winch, doubts));
    sheet.rows(Hooks.TABLE).forEach(hook -> Hooks.scrutinise(hook, doubts));
    sheet.rows(Structures.TABLE).forEach(row -> Structures.scrutinise(row, doubts));
    for (Row line : sheet.rows(Towlines.TABLE)) {
      Gear.scrutiniseStrength(line, Towlines.BREAKING_STRENGTH, doubts);
      Winches.scrutiniseReference(line, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    LoadPath path = new LoadPath();
    Tug.check(sheet, findings);
    sheet.rows(Towlines.TABLE).forEach(line -> Towlines.check(line, findings, path));
    Structures.check(sheet, findings, path, Structures.Kind.GUIDE, Structures.Kind.GUIDE_SUPPORT);
    sheet.rows(Winches.TABLE).forEach(winch -> Winches.check(winch, findings, path));
    sheet.rows(Hooks.TABLE).forEach(hook -> Hooks.check(hook, findings, path));
    Structures.check(
        sheet,
        findings,
        path,
        Structures.Kind.WINCH_SUPPORT,
        Structures.Kind.HOOK_SUPPORT,
        Structures.Kind.FENDER_SUPPORT);
    Anchoring.check(sheet, findings);
    if (sheet.get(Tug.NOTATION) == Tug.Notation.SALVAGE_TUG) {
      SalvageOutfit.check(sheet, findings);
    }
    Completeness.check(sheet, findings);
    findings.draw(() -> path.picture("Load path from the towline to the hull"));
  }
}
