package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.common.towing.Gear;

/** The site, conditions and results of a tug's bollard pull trial. */
public final class BollardPullTrial implements Calculator {
  private static final Field<Double> PROPULSORS =
      count("propulsors", "Main propulsors", 1, 20).usual(1, 6).symbol("n_p").optional();
  private static final Field<Boolean> FLAT_BOTTOM =
      flag("flatBottom", "The propulsors lie under a large flat bottom");

  private static final Check SCOPE =
      Check.of("appendix-applies", "The Appendix applies to the ship", "Ch 1, App 1, [1.2]");

  private static final Declaration DECLARATION =
      Declaration.of("bv-bollard-pull-trial", "Bollard pull trial", Book.BV)
          .document("Bollard pull test procedure and trial report")
          .section("Ship", Gear.BOLLARD_PULL, PROPULSORS, FLAT_BOTTOM)
          .section("Site", Site.FIELDS)
          .section("Weather", Weather.FIELDS)
          .section("Instruments", Instruments.FIELDS)
          .section("Trial", Runs.FIELDS)
          .section("Part-load trial", PartLoad.FIELDS)
          .tables(Runs.TABLE, PartLoad.ORIGINAL, PartLoad.ENGINES)
          .checksIn(
              BollardPullTrial.class,
              Site.class,
              Weather.class,
              Instruments.class,
              Runs.class,
              PartLoad.class)
          .parts(
              Part.of("site", "Trial site").fields(Site.FIELDS).checksIn(Site.class),
              Part.of("conditions", "Weather and instruments")
                  .fields(Weather.FIELDS)
                  .fields(Instruments.FIELDS)
                  .checksIn(Weather.class, Instruments.class),
              Part.of("results", "Results of the trial")
                  .fields(Runs.FIELDS)
                  .fields(PartLoad.FIELDS)
                  .tables(Runs.TABLE, PartLoad.ORIGINAL, PartLoad.ENGINES)
                  .checksIn(Runs.class, PartLoad.class))
          .notChecked(
              "Engine speed, auxiliary load, draught, trim, propellers and fuel as in service (Ch 1, App 1, [2.2], [2.3] and [5]).",
              "Free propeller wash, the heading to the quay, and how position is held (Ch 1, App 1, [3.3], [3.9] and [6.1.1]).",
              "Rigging, zeroing and calibration procedure of the load cell, and the accuracy of the power measurement (Ch 1, App 1, [4]).",
              "The logged data, the choice of the best five minutes, any hybrid bollard pull, and the report's content (Ch 1, App 1, [2.4], [7] and [8]).",
              "In a part-load trial, that no stronger bollard was to be had, that the runs are at the bollard's limit and at 40 %, and how each engine was loaded (Ch 1, App 1, [9]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Site.scrutinise(sheet, doubts);
    Instruments.scrutinise(sheet, doubts);
    Runs.scrutinise(sheet, doubts);
    PartLoad.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(
        SCOPE,
        w ->
            w.get(FLAT_BOTTOM) || w.get(PROPULSORS) < 2
                ? w.review(
                    "The Appendix is not for a single propulsor, or for propulsors under a large flat bottom. The trial is agreed with the society, and the other findings are only a guide.")
                : w.pass("The ship has several propulsors, not under a large flat bottom."));
    Site.check(findings);
    Weather.check(findings);
    Instruments.check(sheet, findings);
    Runs.check(sheet, findings);
  }
}
