package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** Fittings that guide the towline, and the hull structure under the gear and the fenders. */
final class Structures {
  /** In the order in which the load meets them. */
  enum Part implements Choice {
    GUIDE,
    GUIDE_SUPPORT,
    WINCH_SUPPORT,
    HOOK_SUPPORT,
    FENDER_SUPPORT
  }

  static final Field<Part> KIND =
      choice("kind", "Kind", Part.class)
          .help("A guide is a fairlead, staple, gob-eye, pin, roller or spooling gear.");
  private static final Field<Double> DEFLECTION =
      number("deflectionAngle", "Greatest change of line direction", DEGREE, 0, 180)
          .symbol("δ")
          .help("Needed for a guide and its support.")
          .optional();
  private static final Field<Boolean> WELDED =
      flag("welded", "Of welded construction").orElse(true);

  static final Table TABLE =
      Table.of(
          "structures",
          "Guides and supporting structures",
          KIND,
          Tug.SERVICE,
          Winches.REFERENCE,
          DEFLECTION,
          Gear.SAFE_WORKING_LOAD
              .orDerived("not designed for a stated safe working load")
              .orNone(
                  new Fitting(
                      "unstatedWorkingLoad", "A safe working load of the guides that state none")),
          Gear.DESIGN_LOAD,
          Gear.YIELD,
          WELDED,
          StructuralModel.FIELD,
          Stresses.NORMAL,
          Stresses.SHEAR,
          Stresses.EQUIVALENT);

  static final Stresses STRESSES = Stresses.of("structure", "Ch 1, Sec 3, [2.7.7]");
  private static final Check LOAD =
      Check.of(
          "structure-design-load",
          "Design load of the structure",
          "Ch 1, Sec 3, [2.7.7] to [2.7.9], [3.2.5] and [3.2.6]",
          KN);

  private Structures() {}

  /** Checks the structures of the kinds given, in that order. */
  static void check(Datasheet sheet, Findings findings, LoadPath path, Part... parts) {
    for (Part part : parts) {
      sheet.rows(TABLE).stream()
          .filter(row -> row.get(KIND) == part)
          .forEach(row -> check(row, part, findings, path));
    }
  }

  private static void check(Row row, Part part, Findings findings, LoadPath path) {
    boolean fender = part == Part.FENDER_SUPPORT;
    path.add(
        fender ? "Pushing" : Winches.route(row),
        part.label(),
        findings.check(LOAD, row, w -> w.atLeast(Gear.DESIGN_LOAD, load(w, row))));
    StructuralModel.check(STRESSES, row, findings, part == Part.GUIDE && !row.get(WELDED), !fender);
  }

  private static double load(Working w, Row row) {
    return switch (w.get(KIND)) {
      case GUIDE -> guideLoad(w, row, "Ch 1, Sec 3, [2.7.7]");
      case GUIDE_SUPPORT -> guideLoad(w, row, "Ch 1, Sec 3, [2.7.8]");
      case WINCH_SUPPORT -> {
        w.get(Winches.REFERENCE);
        yield DesignLoads.lineTension(w, row, "Ch 1, Sec 3, [2.7.8]");
      }
      case HOOK_SUPPORT -> DesignLoads.lineTension(w, row, "Ch 1, Sec 3, [2.7.8]");
      case FENDER_SUPPORT -> {
        Tug.bollardPull(w, row.sheet());
        yield w.under("Ch 1, Sec 3, [2.7.9]").step("DL", "Design load for pushing", "1.5 T_BP", KN);
      }
    };
  }

  private static double guideLoad(Working w, Row row, String clause) {
    DesignLoads.lineTension(w, row, clause);
    w.note(
        "The rule gives no formula for the line's force on a guide. It is taken as the resultant of the two parts of the line.");
    String formula =
        row.has(Gear.SAFE_WORKING_LOAD) ? "max(2 sin(δ / 2) N, 2 SWL)" : "2 sin(δ / 2) N";
    return w.step("F", "Force on the guide", formula, KN);
  }
}
