package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;

/** The water spray for cooling and for the protection of the crew. */
public final class WaterSpray {
  enum Kind implements Choice {
    TANK,
    DECK_VESSEL,
    MANIFOLD,
    BOUNDARY
  }

  enum Surface implements Choice {
    HORIZONTAL,
    VERTICAL,
    IRREGULAR
  }

  public static final Field<Double> PUMP =
      number("sprayPumpCapacity", "Capacity of the spray pumps", M3_H, 0, 100_000).optional();
  static final Field<Kind> KIND =
      Field.choice("kind", "Protects", Kind.class)
          .help(
              "A boundary is that of a house or room facing the cargo area. For the oxides, list exposed deck piping as manifold.");
  static final Field<Surface> SURFACE = Field.choice("surface", "Surface", Surface.class);
  static final Field<Double> AREA =
      number("area", "Area", M2, 0, 100_000).symbol("A").usual(0.5, 10_000);
  static final Field<Double> PROJECTED =
      number("projectedArea", "Projected horizontal area", M2, 0, 100_000)
          .symbol("A_p")
          .optional()
          .help("Needed for an irregular surface.");
  static final Field<Double> FLOW = number("flow", "Flow of water", L_MIN, 0, 1e6);
  static final Field<String> SECTION =
      Field.text("section", "Section")
          .optional()
          .help("If the system is divided into sections that run separately.")
          .unasked("sprayed with every section, the least favourable");
  public static final Table AREAS =
      Table.of(
          "sprayAreas", "Areas under water spray", KIND, SURFACE, AREA, PROJECTED, FLOW, SECTION);

  public static final Check AREA_FLOW =
      Check.of("spray-flow", "Water spray", "11.3.2, 17.20.17", L_MIN);
  public static final Check PUMP_CAPACITY =
      Check.of("spray-pump", "Capacity of the spray pumps", "11.3.3", M3_H);

  private WaterSpray() {}

  public static void check(Datasheet sheet, Cargo cargo, SafetyClauses clauses, Findings all) {
    if (!cargo.isFlammable() && !cargo.isToxic()) {
      return;
    }
    GasFindings findings = new GasFindings(sheet, all);
    Optional<String> oxides =
        clauses.oxides().stream().anyMatch(cargo::refersTo)
            ? Optional.of(clauses.oxideSpray())
            : Optional.empty();
    List<Row> areas = sheet.rows(AREAS);
    all.require(
        AREAS, "A ship with flammable or toxic cargo needs water spray (" + clauses.spray() + ").");
    for (Kind kind : List.of(Kind.TANK, Kind.MANIFOLD, Kind.BOUNDARY)) {
      if (!areas.isEmpty() && areas.stream().noneMatch(area -> area.get(KIND) == kind)) {
        all.lacks(
            AREAS,
            "List an area of the kind "
                + Names.quote(kind.label())
                + ". The spray is to cover the tank domes, the manifolds and the houses that face the cargo area ("
                + clauses.spray()
                + ").");
      }
    }
    areas.forEach(area -> findings.check(AREA_FLOW, area, w -> w.atLeast(FLOW, flow(w, oxides))));
    findings.check(
        PUMP_CAPACITY,
        w ->
            areas.isEmpty()
                ? w.missing("List the areas under water spray.")
                : pump(w, areas, oxides));
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> areas = sheet.rows(AREAS);
    for (Row area : areas) {
      doubts.between(area, PROJECTED, "0", "A", "the area itself");
      if (area.get(SURFACE) == Surface.VERTICAL) {
        // Beyond this share, the rate for an irregular surface would be the greater.
        doubts.between(area, PROJECTED, "", "0.4 A", "a vertical surface");
      }
      doubts.between(area, FLOW, "0", "60 A", "the area");
      if (area.get(KIND) == Kind.MANIFOLD && area.get(SURFACE) == Surface.VERTICAL) {
        doubts.add(
            area, SURFACE, "is vertical, but a manifold's area is at least that of its drip trays");
      }
    }
    if (!areas.isEmpty()) {
      double all = 0.06 * areas.stream().mapToDouble(area -> area.get(FLOW)).sum();
      doubts.between(sheet, PUMP, 0, 10 * all, "the flows to the areas listed");
    }
  }

  /** {@code oxides} is the clause of their higher rate, if the ship carries one. */
  private static double flow(Working w, Optional<String> oxides) {
    Kind kind = w.get(KIND);
    if (oxides.isPresent() && (kind == Kind.TANK || kind == Kind.MANIFOLD)) {
      return w.under(oxides.get())
          .step("q", "Required flow for ethylene or propylene oxide", "10 A", L_MIN);
    }
    String formula =
        switch (w.get(SURFACE)) {
          case HORIZONTAL -> "10 A";
          case VERTICAL -> "4 A";
          case IRREGULAR -> "max(10 A_p, 4 A)";
        };
    return w.step("q", "Required flow", formula, L_MIN);
  }

  private static Outcome pump(Working w, List<Row> areas, Optional<String> oxides) {
    double always = 0;
    Map<String, Double> sections = new HashMap<>();
    for (Row area : areas) {
      Optional<Double> flow = Working.attempt(area, own -> flow(own, oxides));
      if (flow.isEmpty()) {
        return w.missing(
            "The flow that " + area.id() + " needs is not known without its projected area.");
      }
      if (area.get(KIND) == Kind.MANIFOLD
          || area.get(KIND) == Kind.BOUNDARY
          || !area.has(SECTION)) {
        always += flow.get();
      } else {
        sections.merge(Names.fold(area.get(SECTION)), flow.get(), Double::sum);
      }
    }
    w.value("q_0", "Required flow to manifolds, boundaries and areas in no section", always, L_MIN);
    w.value(
        "q_s",
        "Required flow to the largest section",
        sections.values().stream().reduce(0.0, Math::max),
        L_MIN);
    return w.atLeast(w.get(PUMP), w.step("Q", "Required capacity", "0.06 (q_0 + q_s)", M3_H));
  }
}
