package org.keelmark.rules.bv.hull;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Coaming;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.hull.TugShell;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** The hull of a tug, salvage tug or escort tug: Ch 1, Sec 3, [2.3] to [2.5]. */
public final class TugHull implements Calculator, ShellRegions {
  private static final TugShell SHELL = new TugShell("Ch 1, Sec 3, [2.3.1]", "Part B or NR600");

  private static final Coaming CASINGS =
      new Coaming(
          Table.of(
              "casings",
              "Exposed machinery casings",
              Coaming.HEIGHT.usual(0, 8000),
              SPACING.label("Spacing of the side stiffeners").optional()),
          Check.of("casing-height", "Height of the machinery casing", "Ch 1, Sec 3, [2.4.1]", MM),
          900);
  private static final Coaming ESCAPE_HATCHES =
      new Coaming(
          Table.of("escapeHatches", "Escape hatches of the machinery space", Coaming.HEIGHT),
          Check.of(
              "escape-hatch-coaming", "Coaming of the escape hatch", "Ch 1, Sec 3, [2.4.2]", MM),
          600);
  private static final Coaming HATCHWAYS =
      new Coaming(
          Table.of("hatchways", "Other hatchways", Coaming.HEIGHT),
          Check.of("hatchway-coaming", "Coaming of the hatchway", "Ch 1, Sec 3, [2.4.3]", MM),
          300);
  private static final Check CASING_SPACING =
      Check.of(
          "casing-stiffener-spacing",
          "Spacing of the casing's stiffeners",
          "Ch 1, Sec 3, [2.4.1]",
          M);
  private static final List<Check> OPENINGS =
      List.of(CASINGS.check(), CASING_SPACING, ESCAPE_HATCHES.check(), HATCHWAYS.check());

  private static final Declaration DECLARATION =
      SHELL
          .declare(
              Declaration.of("bv-tug-hull", "Tug: shell, casings, hatches and rudder", Book.BV))
          .document("Shell expansion and hull drawings")
          .tables(CASINGS.table(), ESCAPE_HATCHES.table(), HATCHWAYS.table(), RudderStocks.TABLE)
          .checks(OPENINGS)
          .checksIn(RudderStocks.class)
          .parts(
              Part.of("openings", "Casings and hatches")
                  .tables(CASINGS.table(), ESCAPE_HATCHES.table(), HATCHWAYS.table())
                  .checks(OPENINGS),
              RudderStocks.PART)
          .notChecked(
              "Decks, stiffeners, primary members and the hull girder at the scantling draught (Ch 1, Sec 3, [2.3.1]).",
              "The seats of side bollards, the fenders and their backing, the face plates of floors, and access to the shaft line ([2.2]).",
              "The closing of casings, the girders below them and the ends of their stiffeners; the place of the emergency exits; the hinges and securing of hatch covers ([2.4]).",
              "The inboard slope of the bulwarks ([2.5.2]), and an escort tug's hull form and all-round bulwark ([3.1]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return Shell.regions(ship, ShellRegion.UPPER_SIDE);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    SHELL.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    SHELL.scrutinise(sheet, doubts);
    RudderStocks.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    SHELL.check(sheet, findings);
    CASINGS.check(sheet, findings);
    sheet
        .rows(CASINGS.table())
        .forEach(casing -> findings.check(CASING_SPACING, casing, Demand.atMost(SPACING, 0.75)));
    ESCAPE_HATCHES.check(sheet, findings);
    HATCHWAYS.check(sheet, findings);
    RudderStocks.check(RudderStocks.STOCK, sheet, findings);
  }
}
