package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;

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
import org.keelmark.rules.Part;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The bow stoppers and fairleads of a tanker for single point mooring or bow loading. */
public final class BowMooring implements Calculator {
  private static final String LOST_COLUMN =
      "Table 15.3.1 has lost its deadweight column. The bands of Table 14.3.1 are used.";

  enum Notation implements Choice {
    SPM,
    BOW_LOADING;

    @Override
    public String id() {
      return name().replace('_', ' ');
    }

    @Override
    public String label() {
      return id();
    }
  }

  /** A row of the rules' tables: how many stoppers and fairleads, and their loads in tonnes. */
  private record Outfit(int sets, double workingLoad, double breakingLoad) {
    static Outfit of(Working w) {
      double deadweight = w.get(Dimensions.DEADWEIGHT);
      boolean spm = w.get(NOTATION) == Notation.SPM;
      if (spm) {
        w.note(LOST_COLUMN);
      }
      if (deadweight < 100_000) {
        return new Outfit(1, 200, 438);
      }
      if (deadweight <= 150_000) {
        return new Outfit(1, 250, 498);
      }
      return spm ? new Outfit(2, 350, 612) : new Outfit(1, 500, 768);
    }
  }

  private static final double CHAIN = 76;

  private static final Field<Notation> NOTATION =
      choice("mooringNotation", "Notation", Notation.class)
          .help("A ship with both notations needs one datasheet for each.");
  private static final Field<Double> STOPPERS =
      count("stopperCount", "Number of bow stoppers", 0, 20).usual(0, 4).optional();
  private static final Field<Double> SWL =
      number("stopperSwl", "Safe working load of a stopper", T, 0, 5000).usual(50, 800).optional();
  private static final Field<Double> MBL =
      number("chafeChainMbl", "Breaking load of the chafe chain", T, 0, 5000)
          .optional()
          .symbol("MBL");
  private static final Field<Double> SIZE =
      number("chafeChainSize", "Size of the chafe chain", MM, 1, 300)
          .usual(40, 130)
          .optional()
          .symbol("dc");
  private static final Field<Double> SAFETY =
      number("yieldSafetyFactor", "Safety factor against yield", NONE, 0, 100)
          .usual(1, 10)
          .optional()
          .help(
              "Yield stress over the stress at the safe working load: the least of stopper, fairlead and supporting structure.");
  private static final Field<Double> INBOARD =
      number("stopperDistance", "Stopper inboard of the fairlead", M, 0, 50).optional();
  private static final Field<Double> FAIRLEADS =
      count("fairleadCount", "Number of bow fairleads", 0, 20).usual(0, 4).optional().symbol("nf");
  private static final Field<Double> WIDTH =
      number("fairleadWidth", "Width of the opening", MM, 0, 5000).usual(200, 1500).optional();
  private static final Field<Double> HEIGHT =
      number("fairleadHeight", "Height of the opening", MM, 0, 5000).usual(200, 1500).optional();
  private static final Field<Double> SPACING =
      number("fairleadSpacing", "Spacing, centre to centre", M, 0, 80).usual(0.6, 20).optional();
  private static final Field<Double> PULL =
      number("winchPull", "Pull of the winch or capstan", T, 0, 1000).usual(2, 80).optional();
  private static final Field<Double> DRUM =
      number("drumCapacity", "Capacity of the storage drum", M, 0, 5000)
          .usual(20, 1000)
          .help("For rope of 80 mm diameter.")
          .orNone(new Fitting("storageDrum", "Storage drum for the pick-up rope"));

  private static final String TABLES = "Ch 3, Tables 14.3.1 and 15.3.1";
  private static final Check STOPPER_COUNT =
      Check.of("stopper-count", "Number of bow stoppers", TABLES);
  private static final Check FAIRLEAD_COUNT =
      Check.of("fairlead-count", "Number of bow fairleads", TABLES);
  private static final Check WORKING_LOAD =
      Check.of("stopper-swl", "Safe working load of the stopper", TABLES, T);
  private static final Check BREAKING_LOAD =
      Check.of("chafe-chain-mbl", "Breaking load of the chafe chain", TABLES, T)
          .reading(
              "Table 14.3.1 gives different breaking loads for one size and grade of chain. They are used as printed, and the grade is left to the surveyor.");
  private static final Check CHAIN_SIZE =
      Check.of("chafe-chain-size", "Size of the chafe chain", TABLES + ", and 15.3.1.2", MM);
  private static final Check YIELD =
      Check.of("yield-safety-factor", "Safety factor against yield", "Ch 3, 14.3.4.2 and 15.3.1.3");
  private static final Check NEAREST =
      Check.of(
          "stopper-distance-min", "Least distance from fairlead to stopper", "Ch 3, 15.3.1.4", M);
  private static final Check FARTHEST =
      Check.of(
          "stopper-distance-max",
          "Greatest distance from fairlead to stopper",
          "Ch 3, 15.3.1.4",
          M);
  private static final Check FAIRLEAD_WIDTH =
      Check.of("fairlead-width", "Width of the fairlead", "Ch 3, 15.3.2.1", MM);
  private static final Check FAIRLEAD_HEIGHT =
      Check.of("fairlead-height", "Height of the fairlead", "Ch 3, 15.3.2.1", MM);
  private static final Check FAIRLEAD_SPACING =
      Check.of("fairlead-spacing", "Spacing of the fairleads", "Ch 3, 15.3.2.2", M);
  private static final Check WINCH =
      Check.of("winch-pull", "Pull of the winch", "Ch 3, 15.3.4.1", T);
  private static final Check STORAGE =
      Check.of("drum-capacity", "Capacity of the storage drum", "Ch 3, 15.3.5.1", M);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-bow-mooring", "Single point mooring and bow loading", Book.INTLREG)
          .version(2)
          .document("Single point mooring or bow loading arrangement")
          .section("Ship", NOTATION, Dimensions.DEADWEIGHT.usual(2000, 600_000))
          .section("Stoppers and chain", STOPPERS, SWL, MBL, SIZE, SAFETY, INBOARD)
          .section("Fairleads", FAIRLEADS, WIDTH, HEIGHT, SPACING)
          .section("Winch", PULL, DRUM)
          .checksIn(BowMooring.class)
          .parts(
              Part.of("arrangement", "Stoppers, chain and winch")
                  .fields(STOPPERS, MBL, SIZE, INBOARD, PULL, DRUM)
                  .checks(
                      STOPPER_COUNT, BREAKING_LOAD, CHAIN_SIZE, NEAREST, FARTHEST, WINCH, STORAGE),
              Part.of("fairleads", "Bow fairleads")
                  .fields(FAIRLEADS, WIDTH, HEIGHT, SPACING)
                  .checks(FAIRLEAD_COUNT, FAIRLEAD_WIDTH, FAIRLEAD_HEIGHT, FAIRLEAD_SPACING),
              Part.of("strength", "Strength of stoppers, fairleads and supports")
                  .fields(SWL, SAFETY)
                  .checks(WORKING_LOAD, YIELD))
          .readings(LOST_COLUMN)
          .notChecked(
              "The grade of the chafe chain, and the load test of the stoppers (Ch 3, 15.3.1.7).",
              "The stress analysis behind the safety factor.",
              "Alignment of fairleads, stoppers, rollers and winch, and the shape and position of the fairleads (Ch 3, 15.3.1 to 15.3.3).",
              "The bow loading system itself: piping, release, control and fire protection (Ch 3, Sec 14).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    // The strongest chain in the rules' tables breaks at 0.133 d² tonnes.
    doubts.between(sheet, MBL, "", "0.14 dc²", "the size of the chain");
    doubts.between(sheet, SWL, "", "MBL", "the breaking load of the chain");
    doubts.between(sheet, STOPPERS, "", "nf", "the number of fairleads");
    if (sheet.has(SPACING) && sheet.find(FAIRLEADS).filter(count -> count < 2).isPresent()) {
      doubts.add(sheet, SPACING, "is given, but there are fewer than two fairleads");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    boolean spm = sheet.get(NOTATION) == Notation.SPM;
    LoadPath path = new LoadPath(T);
    findings.check(STOPPER_COUNT, w -> Demand.atLeast(w, STOPPERS, Outfit.of(w).sets()));
    findings.check(FAIRLEAD_COUNT, w -> Demand.atLeast(w, FAIRLEADS, Outfit.of(w).sets()));
    path.add(
        "Mooring line",
        "Chafe chain, breaking load",
        findings.check(BREAKING_LOAD, w -> Demand.atLeast(w, MBL, Outfit.of(w).breakingLoad())));
    path.add(
        "Mooring line",
        "Bow stopper, working load",
        findings.check(WORKING_LOAD, w -> Demand.atLeast(w, SWL, Outfit.of(w).workingLoad())));
    findings.check(
        CHAIN_SIZE,
        w ->
            Demand.atLeast(w, SIZE, CHAIN)
                .doubtIf(
                    spm && w.get(SIZE) > CHAIN,
                    "The stopper must also hold a terminal's standard 76 mm chain."));
    findings.check(YIELD, Demand.atLeast(SAFETY, 2));
    if (spm) {
      singlePoint(sheet, findings);
    }
    findings.draw(() -> path.picture("Load path at the bow"));
  }

  private static void singlePoint(Datasheet sheet, Findings findings) {
    findings.check(NEAREST, Demand.atLeast(INBOARD, 2.7));
    findings.check(FARTHEST, Demand.atMost(INBOARD, 3.7));
    findings.check(FAIRLEAD_WIDTH, Demand.atLeast(WIDTH, 600));
    findings.check(FAIRLEAD_HEIGHT, Demand.atLeast(HEIGHT, 450));
    if (sheet.find(FAIRLEADS).orElse(0.0) >= 2) {
      findings.check(FAIRLEAD_SPACING, Demand.atMost(SPACING, 3));
    }
    findings.check(WINCH, Demand.atLeast(PULL, 15));
    if (sheet.has(DRUM)) {
      findings.check(STORAGE, w -> w.atLeast(DRUM, 150));
    }
  }
}
