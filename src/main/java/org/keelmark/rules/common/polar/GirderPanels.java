package org.keelmark.rules.common.polar;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.steel.MaterialFactor;

/** Buckling of the plate panels of the hull girder. */
final class GirderPanels {
  enum Load implements Choice {
    ALONG_STIFFENERS,
    ACROSS_STIFFENERS,
    SHEAR
  }

  private static final Field<String> SECTION =
      Field.reference("section", "Section", GirderSections.TABLE.id());
  private static final Field<Load> LOAD =
      Field.choice("load", "Load", Load.class)
          .help("Compression along or across the stiffeners, or shear.");
  private static final Field<Double> THICKNESS =
      Field.number("thickness", "Thickness", Unit.MM, 3, 100).symbol("t");
  private static final Field<Double> SHORT =
      Field.number("shortSide", "Short side", Unit.M, 0.1, 30).usual(0.2, 3).symbol("s");
  private static final Field<Double> LONG =
      Field.number("longSide", "Long side", Unit.M, 0.1, 30).symbol("l");
  private static final Field<Double> HEIGHT =
      Field.number("height", "Height above the neutral axis", Unit.M, 0, 40)
          .symbol("y")
          .help("Not needed for shear.")
          .optional();
  private static final Field<Double> DEDUCTION =
      Field.number("deduction", "Standard deduction", Unit.MM, 0, 4)
          .symbol("tk")
          .help("From IACS UR S11.5.2.1.")
          .orElse(0.0);
  private static final Field<Double> EDGE =
      Field.number("edgeFactor", "Edge factor", Unit.NONE, 1.05, 1.3)
          .symbol("c")
          .help(
              "Across the stiffeners: 1.05 for flat bars, 1.10 for bulbs, 1.21 for angles and tees, 1.3 for floors or deep girders.")
          .orElse(1.05)
          .unasked("the least");

  static final Table TABLE =
      Table.of(
              "panels",
              "Plate panels",
              SECTION,
              LOAD,
              THICKNESS,
              SHORT,
              LONG,
              IceFields.YIELD.symbol("σy"),
              HEIGHT,
              DEDUCTION,
              EDGE)
          .help("At least one in compression and one in shear.")
          .essential();

  private final Edition edition;
  private final GirderSections sections;

  GirderPanels(Edition edition, GirderSections sections) {
    this.edition = edition;
    this.sections = sections;
  }

  static void validate(Row panel, Problems problems) {
    problems.notAbove(panel, SHORT, LONG);
    problems.below(panel, DEDUCTION, THICKNESS, "the thickness");
  }

  static void scrutinise(Row panel, Doubts doubts) {
    Row section = panel.follow(SECTION);
    if (section.has(GirderSections.INERTIA) && section.has(GirderSections.MODULUS)) {
      double farthest = section.get(GirderSections.INERTIA) / section.get(GirderSections.MODULUS);
      doubts.between(panel, HEIGHT, 0, 1.05 * farthest, "its section's inertia and modulus");
    }
  }

  void check(Datasheet sheet, Findings findings) {
    List<Row> panels = sheet.rows(TABLE);
    panels.forEach(
        panel ->
            findings.check(
                edition.check(Provision.PANEL_BUCKLING),
                panel,
                w -> edition.restsOn(w, buckling(w, panel.follow(SECTION)), panel, DEDUCTION)));
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    boolean atPeak =
        sheet.rows(GirderSections.TABLE).stream()
            .map(section -> section.get(GirderSections.POSITION) / length)
            .anyMatch(place -> Limit.AT_LEAST.isMet(place, 0.5) && Limit.AT_MOST.isMet(place, 0.7));
    long inShear = panels.stream().filter(panel -> panel.get(LOAD) == Load.SHEAR).count();
    String wanted =
        "a section between 0.5 L and 0.7 L, where the ice moment is greatest, a panel in compression and one in shear.";
    findings.check(
        edition.check(Provision.GIRDER_COVERAGE),
        w ->
            atPeak && inShear > 0 && inShear < panels.size()
                ? w.pass("The datasheet has " + wanted)
                : w.missing("Give " + wanted));
  }

  private Outcome buckling(Working w, Row section) {
    Load load = w.get(LOAD);
    double applied = load == Load.SHEAR ? shear(w, section) : compression(w, section);
    w.step(
        "e0",
        "Elastic stress for a buckling factor of 1",
        "0.9 × 206000 ((t − tk) / (1000 s))²",
        Unit.N_MM2);
    double elastic =
        w.step(
            "σE",
            "Elastic buckling stress",
            switch (load) {
              case ALONG_STIFFENERS -> "4 e0";
              case ACROSS_STIFFENERS -> "c (1 + (s / l)²)² e0";
              case SHEAR -> "(5.34 + 4 (s / l)²) e0";
            },
            Unit.N_MM2);
    double plastic =
        w.step(
            "f",
            "Stress at which the panel yields",
            load == Load.SHEAR ? "σy / √3" : "σy",
            Unit.N_MM2);
    double critical =
        w.step(
            "σc",
            "Critical stress",
            elastic <= plastic / 2 ? "σE" : "f (1 − f / (4 σE))",
            Unit.N_MM2);
    return VerticalForce.qualify(w, w.atMost(applied, critical));
  }

  private double shear(Working w, Row section) {
    sections.shearFlow(w, section);
    return edition
        .under(w, Provision.PANEL_BUCKLING)
        .step("τa", "Shear stress", "q / t", Unit.N_MM2);
  }

  private double compression(Working w, Row section) {
    sections.totalMoment(w, section);
    edition.under(w, Provision.PANEL_BUCKLING).get(section, GirderSections.INERTIA);
    w.value("k", "Material factor", MaterialFactor.of(w.symbol("σy")), Unit.NONE);
    return w.step("σa", "Compressive stress", "max(M y / I, 30 / k)", Unit.N_MM2);
  }
}
