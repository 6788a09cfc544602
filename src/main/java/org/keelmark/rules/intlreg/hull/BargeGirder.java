package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Stresses;

/** The hull girder of a barge in bending and shear: Ch 5, 10.3.1 and 10.3.2. */
final class BargeGirder {
  enum Fibre implements Choice {
    DECK,
    BOTTOM
  }

  enum Method implements Choice {
    STRESS,
    AREA
  }

  static final Field<Double> BLOCK =
      number("blockCoefficient", "Block coefficient", NONE, 0.2, 1)
          .usual(0.65, 1)
          .symbol("CB")
          .optional();
  static final Field<Double> SAGGING =
      moment("saggingMoment", "Still water sagging moment at sea").symbol("Ms_sag");
  static final Field<Double> HOGGING =
      moment("hoggingMoment", "Still water hogging moment at sea").symbol("Ms_hog");
  static final Field<Double> HARBOUR =
      moment("harbourMoment", "Still water moment in special harbour conditions")
          .symbol("Ms")
          .orNone(
              new Fitting(
                  "harbourConditions", "Special harbour conditions, such as loading over an end"));

  private static final Field<Fibre> FIBRE = choice("fibre", "Taken at", Fibre.class);
  private static final Field<Double> SECTION =
      number("sectionModulus", "Midship section modulus", CM3, 100, 1e9).optional();
  private static final Field<Method> METHOD =
      choice("method", "Shown by", Method.class)
          .help("The calculated stress of 10.3.2.1, or the approximate area of 10.3.2.2.");
  private static final Field<Boolean> IN_HARBOUR = flag("harbour", "Special harbour condition");
  private static final Field<Double> STILL =
      force("stillWaterShear", "Still water shear force").symbol("Qs");
  private static final Field<Double> WAVE_SHEAR =
      force("waveShear", "Wave shear force")
          .symbol("Qw")
          .help("From Pt 3, Ch 5, Sec 2.2, without its sign.");
  private static final Field<Double> AREA =
      number("shearArea", "Effective shear area of sides and bulkheads", CM2, 1, 1_000_000)
          .optional();
  private static final Field<Double> STRESS = Stresses.SHEAR.label("Greatest shear stress");
  private static final Field<Double> TOTAL =
      number(
              "totalThickness",
              "Thickness of both sides and all longitudinal bulkheads together",
              MM,
              1,
              2000)
          .usual(8, 160)
          .symbol("t_sum")
          .optional();
  private static final Field<Double> ADDITIONS =
      number("totalCorrosionAddition", "Their corrosion additions together", MM, 0, 100)
          .symbol("tk_sum")
          .help("From Pt 3, Ch 2.")
          .optional();

  static final Table MODULI =
      Table.of("hullGirder", "Midship section", FIBRE, SECTION, YIELD)
          .help("The least within 0.4 L amidships, at the deck and at the bottom.")
          .essential();
  static final Table SECTIONS =
      Table.of(
              "shearSections",
              "Sections in shear",
              METHOD,
              IN_HARBOUR,
              STILL,
              WAVE_SHEAR,
              AREA,
              STRESS,
              YIELD,
              TOTAL,
              ADDITIONS)
          .help(
              "Where the shear force is greatest, and where the plating within 0.6 L amidships is thinnest.")
          .essential();

  static final Check AT_SEA =
      Check.of("girder-modulus", "Section modulus at sea", "Ch 5, 10.3.1.1", CM3)
          .reading(BargeLoads.FIGURE);
  static final Check LOADING =
      Check.of("girder-harbour-modulus", "Section modulus in harbour", "Ch 5, 10.3.1.2", CM3);
  static final Check LEAST =
      Check.of("girder-least-modulus", "Least section modulus", "Ch 5, 10.3.1.2", CM3)
          .reading(BargeLoads.FIGURE);
  static final Check SHEAR_STRESS =
      Check.of("shear-stress", "Shear stress in sides and bulkheads", "Ch 5, 10.3.2.1", N_MM2);
  static final Check SHEAR_AREA =
      Check.of("shear-area", "Shear area of sides and bulkheads", "Ch 5, 10.3.2.2", CM2);
  static final Check SHEAR_PLATING =
      Check.of("shear-plating", "Total thickness of sides and bulkheads", "Ch 5, 10.3.2.2", MM)
          .reading(
              "The last formula of 10.3.2.2 has no unit and adds thicknesses to an area. It is read as a total thickness in mm, which asks more than an area in cm² would.");

  private BargeGirder() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    String size = "the barge's size";
    // A barge may never hog, or never sag, but it does one of the two.
    boolean unloaded =
        Stream.of(SAGGING, HOGGING).allMatch(moment -> sheet.find(moment).equals(Optional.of(0.0)));
    for (Field<Double> moment : List.of(SAGGING, HOGGING)) {
      if (unloaded || sheet.find(moment).orElse(0.0) > 0) {
        doubts.between(sheet, moment, "0.0015 L³ B", "0.3 L³ B", size);
      }
    }
    doubts.between(sheet, HARBOUR, "0.002 L³ B", "0.3 L³ B", size);
    sheet
        .rows(MODULI)
        .forEach(row -> doubts.between(row, SECTION, "", "(25000 + 200 L) B D", size));
    List<Row> sections = sheet.rows(SECTIONS);
    for (Row section : sections) {
      doubts.between(section, AREA, "", "11 D t_sum", "the depth and the total thickness");
      doubts.between(section, ADDITIONS, "", "t_sum / 2", "the total thickness");
    }
    greatest(sections, STILL).ifPresent(row -> doubts.between(row, STILL, "0.008 L² B", "", size));
    greatest(sections, WAVE_SHEAR)
        .filter(row -> !row.get(IN_HARBOUR))
        .ifPresent(row -> doubts.between(row, WAVE_SHEAR, "0.07 min(Cw0, D / 1.4) L B", "", size));
    greatest(sections, STRESS)
        .ifPresent(
            row ->
                doubts.between(
                    row, STRESS, 12, Double.POSITIVE_INFINITY, "a hull's usual stress in N/mm²"));
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> moduli = sheet.rows(MODULI);
    for (Row row : moduli) {
      findings.check(AT_SEA, row, BargeGirder::atSea);
      if (sheet.has(HARBOUR)) {
        findings.check(LOADING, row, withSteel(Demand.atLeast(SECTION, "1000 Ms / (140 / k)")));
      }
      findings.check(LEAST, row, BargeGirder::least);
    }
    if (moduli.stream().map(row -> row.get(FIBRE)).distinct().count() == 1) {
      findings.lacks(MODULI, "The section modulus is needed both at the deck and at the bottom.");
    }
    List<Row> sections = sheet.rows(SECTIONS);
    sections.forEach(section -> shear(section, findings));
    if (!sections.isEmpty() && sections.stream().allMatch(section -> section.get(IN_HARBOUR))) {
      findings.lacks(SECTIONS, "No section is given for the shear force at sea.");
    }
  }

  private static Outcome atSea(Working w) {
    materialFactor(w);
    BargeLoads.wave(w);
    w.step("Mw_sag", "Wave moment, sagging", "0.11 Cw L² B (CB + 0.7)", KNM);
    w.step("Mw_hog", "Wave moment, hogging", "0.19 Cw L² B CB", KNM);
    return w.atLeast(
        SECTION,
        w.step(
            "Z",
            "Required modulus",
            "1000 max(Ms_sag + Mw_sag, Ms_hog + Mw_hog) / (184 / k)",
            CM3));
  }

  private static Outcome least(Working w) {
    materialFactor(w);
    BargeLoads.minimumWave(w);
    return w.atLeast(SECTION, w.step("Z", "Least modulus", "0.95 Cwo k L² B (CB + 0.7)", CM3));
  }

  private static void shear(Row section, Findings findings) {
    if (section.get(METHOD) == Method.STRESS) {
      findings.check(SHEAR_STRESS, section, withSteel(Demand.atMost(STRESS, "110 / k")));
    } else {
      findings.check(
          SHEAR_AREA,
          section,
          Demand.atLeast(AREA, section.get(IN_HARBOUR) ? "0.1 Qs" : "0.1 (Qs + Qw)"));
    }
    findings.check(
        SHEAR_PLATING,
        section,
        withSteel(
            Demand.atLeast(TOTAL, "2.7 k (L B)^(1 / 3) + tk_sum")
                .soft(
                    "The formula's meaning is not certain, and it holds only within 0.6 L amidships and in special areas.")));
  }

  private static Demand withSteel(Demand demand) {
    return w -> {
      materialFactor(w);
      return demand.apply(w);
    };
  }

  private static Optional<Row> greatest(List<Row> rows, Field<Double> field) {
    return rows.stream()
        .filter(row -> row.has(field))
        .max(Comparator.<Row>comparingDouble(row -> row.get(field)).thenComparing(Row::id));
  }

  private static Field<Double> moment(String id, String label) {
    return number(id, label, KNM, 0, 1e8)
        .help("The greatest, without its sign; 0 if it never bends that way.")
        .optional();
  }

  private static Field<Double> force(String id, String label) {
    return number(id, label, KN, 0, 1e7).help("Without its sign.").optional();
  }
}
