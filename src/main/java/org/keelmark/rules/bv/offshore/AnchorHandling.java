package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.bv.tug.StructuralModel;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** The strength of anchor handling gear and of the deck under it. */
public final class AnchorHandling implements Calculator {
  private enum Kind implements Choice {
    WINCH,
    GUIDE_PIN,
    WIRE_STOPPER,
    STERN_ROLLER
  }

  private enum Side implements Choice {
    DECK,
    EQUIPMENT
  }

  private static final Field<Double> WIRE =
      Gear.force("wireBreakingStrength", "Breaking strength of the wire");
  private static final Field<Double> TENSION =
      Gear.force("maxWireTension", "Highest wire tension in the stability analysis")
          .symbol("T_W")
          .orElse(0.0)
          .unasked(
              "Ch 2, Sec 3, [1.2.1] keeps it within the winch's pull or brake; asked for where it could govern");
  private static final Field<Double> WINCH_LOAD =
      Gear.force("winchDesignLoad", "Design load of the winch in load case 1").optional();
  private static final Field<Double> WINCH_YIELD =
      Field.number("winchYieldStress", "Yield stress of the winch", N_MM2, 50, 2500)
          .usual(200, 900)
          .symbol("Re")
          .optional();
  private static final Field<Double> PULL_STRESS =
      Gear.stress("stressAtDesignLoad", "Equivalent stress at the design load");
  private static final Field<Double> BRAKE_STRESS =
      Gear.stress("stressAtBrakeLoad", "Equivalent stress at the brake holding load");
  private static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  private static final Field<Side> PART =
      Field.choice("part", "Part", Side.class).help("The equipment itself, or the deck under it.");
  private static final Table STRUCTURES =
      Table.of(
              "structures",
              "Equipment and foundations",
              KIND,
              PART,
              Gear.SAFE_WORKING_LOAD,
              Gear.DESIGN_LOAD,
              Gear.YIELD,
              StructuralModel.FIELD,
              Stresses.NORMAL,
              Stresses.SHEAR,
              Stresses.EQUIVALENT)
          .essential();

  private static final String LOADS = "Ch 2, Sec 4, [2.3.1]";
  private static final String WINCH = "Ch 2, Sec 4, [2.5.1]";
  private static final Check WIRE_STRENGTH =
      Check.of("wire-strength", "Breaking strength of the wire", "Ch 2, Sec 4, [2.8.1]", KN);
  private static final Check TURNS =
      Check.of("dead-turns", "Turns left on the drum", "Ch 2, Sec 4, [2.8.1]");
  private static final Check WINCH_DESIGN =
      Check.of("winch-design-load", "Design load of the winch", LOADS, KN);
  private static final Check PULLING =
      Check.of("winch-pull-stress", "Winch stress at the design load", WINCH, N_MM2);
  private static final Check BRAKING =
      Check.of("winch-brake-stress", "Winch stress on the brake", WINCH, N_MM2)
          .reading(
              "No design load may be below the wire tension of the stability analysis. Where that exceeds the brake holding load, the allowable stress is scaled down to match.");
  private static final Check LOAD =
      Check.of("structure-design-load", "Design load of the structure", LOADS, KN);
  private static final Stresses STRESSES =
      Stresses.of("structure", "Ch 2, Sec 4, [2.4.1], [2.6.1] and [2.7.1]");

  private static final Part WINCH_PART =
      Part.of("winch", "Anchor handling winch")
          .fields(Gear.DEAD_TURNS, WINCH_LOAD, WINCH_YIELD, PULL_STRESS, BRAKE_STRESS)
          .checks(TURNS, WINCH_DESIGN, PULLING, BRAKING);
  private static final Part PINS = Part.of("guide-pins", "Guide pins").tables(STRUCTURES);
  private static final Part STOPPER = Part.of("wire-stopper", "Wire stopper").tables(STRUCTURES);
  private static final Part ROLLER = Part.of("stern-roller", "Stern roller").tables(STRUCTURES);
  private static final Part FOUNDATIONS =
      Part.of("foundations", "Deck under the equipment").tables(STRUCTURES);

  private static final Declaration DECLARATION =
      Declaration.of("bv-anchor-handling", "Anchor handling equipment and foundations", Book.BV)
          .version(2)
          .document("Anchor handling deck arrangement, equipment and foundations")
          .section("Ship and wire", Gear.BOLLARD_PULL, WIRE, TENSION, Gear.DEAD_TURNS)
          .section(
              "Winch",
              Gear.RATED_PULL,
              Gear.BRAKE_LOAD,
              WINCH_LOAD,
              WINCH_YIELD,
              PULL_STRESS,
              BRAKE_STRESS)
          .tables(STRUCTURES)
          .checksIn(AnchorHandling.class)
          .checks(STRESSES.checks())
          .parts(WINCH_PART, PINS, STOPPER, ROLLER, FOUNDATIONS)
          .notChecked(
              "The yard's strength calculations themselves, with the directions of their loads. Buckling and welds (Ch 2, Sec 4, [2.4] to [2.7]).",
              "The emergency quick release, and the towing rules for a winch that also tows (Ch 2, Sec 4, [2.5.1]).",
              "Chafe, the wire's attachment, access, marking and tests.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    for (Row row : sheet.rows(STRUCTURES)) {
      if (row.get(KIND) == Kind.WINCH && row.get(PART) != Side.DECK) {
        problems.add(
            row,
            PART,
            "must be the deck for a winch; give the winch's own figures in the section on the winch");
      }
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Gear.scrutiniseAnchorWinch(sheet, doubts);
    Gear.scrutiniseStrength(sheet, WIRE, doubts);
    Gear.scrutiniseStrength(sheet, WINCH_LOAD, doubts);
    doubts.between(
        sheet, TENSION, "0.12 max(RP, BHL)", "max(RP, BHL)", "the winch's pull and brake");
    Stresses.scrutiniseLevel(sheet, PULL_STRESS, WINCH_YIELD, doubts);
    Stresses.scrutiniseLevel(sheet, BRAKE_STRESS, WINCH_YIELD, doubts);
    for (Row row : sheet.rows(STRUCTURES)) {
      Stresses.scrutinise(row, doubts);
      doubts.between(row, Gear.DESIGN_LOAD, "", "6 max(RP, BHL)", "the winch's pull and brake");
      doubts.between(row, Gear.SAFE_WORKING_LOAD, "0.15 RP", "", "the winch's pull in kN");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    LoadPath path = new LoadPath();
    path.add(
        "Wire and winch",
        "Wire",
        findings.check(WIRE_STRENGTH, w -> w.atLeast(WIRE, winchLoad(w))));
    findings.check(TURNS, Demand.atLeast(Gear.DEAD_TURNS, 3));
    path.add(
        "Wire and winch",
        "Winch",
        findings.check(
            WINCH_DESIGN,
            w ->
                Demand.atLeast(
                    w,
                    WINCH_LOAD,
                    w.step("DL", "Design load, case 1", "max(1.5 T_BP, 1.5 RP, T_W)", KN))));
    findings.check(PULLING, w -> Stresses.within(w, PULL_STRESS, "Re"));
    findings.check(BRAKING, w -> Stresses.within(w, BRAKE_STRESS, "0.9 Re BHL / max(BHL, T_W)"));
    Map<Kind, Double> ratings = ratings(sheet);
    for (Row row : sheet.rows(STRUCTURES)) {
      Kind kind = row.get(KIND);
      boolean equipment = row.get(PART) == Side.EQUIPMENT;
      path.add(
          equipment ? "Deck equipment" : "Into the hull",
          kind.label(),
          findings.check(
              LOAD,
              row,
              w ->
                  w.atLeast(
                      Gear.DESIGN_LOAD,
                      kind == Kind.WINCH
                          ? winchLoad(w)
                          : gearLoad(w, equipment ? null : ratings.get(kind)))));
      StructuralModel.check(
          STRESSES, row, findings, equipment, !equipment || kind != Kind.STERN_ROLLER);
    }
    findings.draw(() -> path.picture("Load path from the wire to the hull"));
    askForRows(sheet, findings);
    // The stability analysis may go up to the brake holding load (Ch 2, Sec 3, [1.2.1]).
    if (!sheet.has(TENSION)
        && sheet.find(WINCH_LOAD).filter(load -> load < sheet.get(Gear.BRAKE_LOAD)).isPresent()) {
      findings.lacks(
          WINCH_PART,
          "Give the highest wire tension in the stability analysis. It may exceed the design load of the winch.");
    }
  }

  private static void askForRows(Datasheet sheet, Findings findings) {
    for (Kind kind : Kind.values()) {
      Set<Side> listed =
          sheet.rows(STRUCTURES).stream()
              .filter(row -> row.get(KIND) == kind)
              .map(row -> row.get(PART))
              .collect(Collectors.toSet());
      String name = kind.id().replace('-', ' ');
      if (!listed.contains(Side.DECK)) {
        findings.lacks(FOUNDATIONS, "List the deck under the " + name + " (Ch 2, Sec 4, [2.4.1]).");
      }
      if (kind != Kind.WINCH && !listed.contains(Side.EQUIPMENT)) {
        Part part = kind == Kind.GUIDE_PIN ? PINS : kind == Kind.WIRE_STOPPER ? STOPPER : ROLLER;
        findings.lacks(part, "List the " + name + " itself (Ch 2, Sec 4, [2.6] and [2.7]).");
      }
    }
  }

  /** The least safe working load of each kind of equipment, which any deck under it must bear. */
  private static Map<Kind, Double> ratings(Datasheet sheet) {
    return sheet.rows(STRUCTURES).stream()
        .filter(row -> row.get(PART) == Side.EQUIPMENT && row.has(Gear.SAFE_WORKING_LOAD))
        .collect(
            Collectors.toMap(
                row -> row.get(KIND), row -> row.get(Gear.SAFE_WORKING_LOAD), Math::min));
  }

  private static double gearLoad(Working w, @Nullable Double ratingAbove) {
    if (ratingAbove == null) {
      return w.step("DL", "Design load", "max(2 SWL, 1.5 RP, BHL, T_W)", KN);
    }
    w.value("SWL_e", "Safe working load of the equipment on this deck", ratingAbove, KN);
    return w.step("DL", "Design load", "max(2 SWL, 2 SWL_e, 1.5 RP, BHL, T_W)", KN);
  }

  private static double winchLoad(Working w) {
    return w.under(LOADS)
        .step("DL", "Design load at the winch", "max(1.5 T_BP, 1.5 RP, BHL, T_W)", KN);
  }
}
