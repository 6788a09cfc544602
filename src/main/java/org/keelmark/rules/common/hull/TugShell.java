package org.keelmark.rules.common.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.RULE_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/**
 * The shell of a tug. Both books leave its thickness to main class, but at a draught of at least
 * 0.85 D.
 */
public final class TugShell {
  private static final Field<Double> DRAUGHT =
      number("scantlingDraught", "Scantling draught", M, 0.1, 30)
          .symbol("T")
          .help("The draught for which the main-class scantlings were worked out.")
          .optional();

  private final Table plates;
  private final Check draught;
  private final Check thickness;

  /** The source names the main-class rules from which the required thicknesses are taken. */
  public TugShell(String clause, String source) {
    plates =
        Shell.plates(
            ShellRegion.FIELD,
            THICKNESS,
            GRADE,
            YIELD,
            RULE_THICKNESS.help(
                "From " + source + ", at the scantling draught, with the corrosion addition."));
    draught = Check.of("scantling-draught", "Scantling draught", clause, M);
    thickness = Check.of("plate-thickness", "Shell plate against main class", clause, MM);
  }

  /** Begins a tug's declaration with the ship, the shell and their parts. */
  public Declaration.Builder declare(Declaration.Builder builder) {
    return builder
        .section("Ship", LENGTH.usual(8, 120), DEPTH, DRAUGHT)
        .tables(plates)
        .checks(List.of(draught, thickness, Shell.COVERAGE))
        .parts(
            Part.of("plating", "Shell plating")
                .fields(DRAUGHT)
                .tables(plates)
                .checks(draught, thickness, Shell.COVERAGE),
            Part.of("draught", "Scantling draught").fields(DRAUGHT).checks(draught))
        .notChecked(
            "The main-class calculation itself: its results are taken as entered, and so is the draught at which it was made.",
            Shell.OUTSIDE_THE_ZONE);
  }

  public void validate(Datasheet sheet, Problems problems) {
    Shell.validate(sheet.rows(plates), problems);
  }

  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DRAUGHT, "", "1.3 D", "the depth");
    doubts.between(sheet, DEPTH, "L / 15", "", "the length of a tug");
    Shell.scrutinise(sheet.rows(plates), doubts);
  }

  public void check(Datasheet sheet, Findings findings) {
    findings.check(draught, Demand.atLeast(DRAUGHT, "0.85 D"));
    List<Row> rows = sheet.rows(plates);
    rows.forEach(
        plate ->
            findings.check(thickness, plate, w -> w.atLeast(THICKNESS, w.get(RULE_THICKNESS))));
    Shell.requireRegion(sheet, plates, ShellRegion.BOTTOM, findings);
    Shell.coverSide(sheet, rows, findings);
  }
}
