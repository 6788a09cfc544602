package org.keelmark.rules.common.polar;

import java.util.List;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.Polyline;

/** The ice loads at each section of the hull girder, and the stresses that they give. */
final class GirderSections {
  static final Field<Double> POSITION =
      Field.number("x", "Distance from the aft end of L", Unit.M, 0, 500).symbol("x");
  static final Field<Double> MODULUS =
      Field.number("sectionModulus", "Section modulus", Unit.M3, 0.001, 1000)
          .symbol("Z")
          .help("The lesser of deck and bottom, in cubic metres.")
          .optional();
  static final Field<Double> INERTIA =
      Field.number("inertia", "Moment of inertia", Unit.M4, 0.01, 5000).symbol("I").optional();
  static final Field<Double> SIDE =
      Field.number("sideThickness", "Side shell at the neutral axis", Unit.MM, 3, 100)
          .symbol("t_side")
          .optional();

  private static final Field<Double> SAGGING =
      Field.number("stillWaterSagging", "Still-water sagging moment", Unit.KNM, 0, 50_000_000)
          .symbol("Ms")
          .help("As a positive figure: the greatest or, under IACS UR I2, the permissible one.")
          .optional();
  private static final Field<Double> SHEAR_UP =
      shearForce("stillWaterShearPositive", "Positive still-water shear force", "Qp");
  private static final Field<Double> SHEAR_DOWN =
      shearForce("stillWaterShearNegative", "Negative still-water shear force", "Qn");
  private static final Field<Double> FIRST_MOMENT =
      Field.number("firstMoment", "First moment of area", Unit.M3, 0.001, 500)
          .symbol("S")
          .help("Of the part on one side of the neutral axis.")
          .optional();
  private static final Field<Double> SHARE =
      Field.number("shearShare", "Share of the shear in one side", Unit.NONE, 0.05, 0.5)
          .usual(0.1, 0.5)
          .symbol("φ")
          .help("Less than 0.5 with longitudinal bulkheads.")
          .orElse(0.5)
          .unasked("the most that a side can take");

  static final Table TABLE =
      Table.of(
              "sections",
              "Sections",
              POSITION,
              MODULUS,
              SAGGING,
              SHEAR_UP,
              SHEAR_DOWN,
              INERTIA,
              FIRST_MOMENT,
              SIDE,
              SHARE,
              GirderSteel.ROW_YIELD,
              GirderSteel.TENSILE)
          .help("At least one between 0.5 L and 0.7 L. A section with two steels takes two rows.")
          .essential();

  static final Polyline MOMENT_SHARE = Polyline.of(0, 0, 0.5, 1, 0.7, 1, 0.95, 0.3, 1, 0);

  private static final Polyline POSITIVE_SHARE = Polyline.of(0, 0, 0.6, 0, 0.9, 1, 1, 1);
  private static final Polyline NEGATIVE_SHARE =
      Polyline.of(0, 0, 0.2, -0.5, 0.6, -0.5, 0.8, 0, 1, 0);

  private final Edition edition;

  GirderSections(Edition edition) {
    this.edition = edition;
  }

  static void scrutinise(Row section, Doubts doubts) {
    IceFields.scrutiniseModulus(section, MODULUS, doubts);
    double place = section.get(POSITION) / section.sheet().get(IceFields.WATERLINE_LENGTH);
    if (place >= 0.4 && place <= 0.7 && section.find(SAGGING).orElse(0.0) > 0) {
      doubts.between(section, SAGGING, "0.02 Δ L", "Δ L", "the ship's displacement and length");
    }
    if (place >= 0.1 && place <= 0.9) {
      Field<Double> greater =
          section.find(SHEAR_UP).orElse(0.0) > section.find(SHEAR_DOWN).orElse(0.0)
              ? SHEAR_UP
              : SHEAR_DOWN;
      doubts.between(section, greater, "0.08 Δ", "3 Δ", "the ship's displacement");
    }
    // The farthest fibre and the lever of the first moment are both parts of the depth.
    doubts.between(section, INERTIA, "0.015 L Z", "0.2 L Z", "the section modulus");
    doubts.between(section, FIRST_MOMENT, "0.35 Z", "1.5 Z", "the section modulus");
    GirderSteel.scrutinise(section, doubts);
  }

  void check(Row section, Findings findings) {
    findings.check(
        edition.check(Provision.ICE_SHEAR_POSITIVE),
        section,
        w -> VerticalForce.figure(w, shear(force(w), "FIp", POSITIVE_SHARE)));
    findings.check(
        edition.check(Provision.ICE_SHEAR_NEGATIVE),
        section,
        w -> VerticalForce.figure(w, shear(force(w), "FIn", NEGATIVE_SHARE)));
    findings.check(
        edition.check(Provision.ICE_BENDING_MOMENT),
        section,
        w -> VerticalForce.figure(w, moment(w, section)));
    findings.check(
        edition.check(Provision.BENDING_STRESS),
        section,
        w -> {
          totalMoment(w, section);
          double stress = w.step("σa", "Bending stress", "M / Z", Unit.N_MM2);
          Values steel = section.has(IceFields.YIELD) ? section : section.sheet();
          return judged(w, section, w.atMost(stress, GirderSteel.permissible(w, edition, steel)));
        });
    findings.check(
        edition.check(Provision.SHEAR_STRESS),
        section,
        w -> {
          shearFlow(w, section);
          double stress = w.step("τa", "Shear stress", "q / t_side", Unit.N_MM2);
          GirderSteel.permissible(w, edition, section.sheet());
          return judged(
              w,
              section,
              w.atMost(stress, w.step("τp", "Permissible shear stress", "σp / √3", Unit.N_MM2)));
        });
  }

  private Outcome judged(Working w, Row section, Outcome outcome) {
    return edition.restsOn(
        w, VerticalForce.qualify(w, outcome), section.sheet(), IceFields.ICEBREAKER);
  }

  double greatestMoment(Working w) {
    return edition
        .under(force(w), Provision.ICE_BENDING_MOMENT)
        .step("MI_max", "Greatest ice bending moment", "0.1 L FIB sin(γ)^(−0.2)", Unit.MNM);
  }

  /** Records M, the moment in ice and still water together. */
  void totalMoment(Working w, Row section) {
    moment(w, section);
    edition.under(w, Provision.TOTAL_MOMENT).get(section, SAGGING);
    w.step("M", "Moment with that in still water", "MI + Ms / 1000", Unit.MNM);
  }

  /** Records q, the shear force on each millimetre of one side's height. */
  void shearFlow(Working w, Row section) {
    force(w).get(section, POSITION);
    shear(w, "FIp", POSITIVE_SHARE);
    shear(w, "FIn", NEGATIVE_SHARE);
    edition.under(w, Provision.TOTAL_SHEAR);
    List.of(SHEAR_UP, SHEAR_DOWN, FIRST_MOMENT, INERTIA, SHARE)
        .forEach(field -> w.get(section, field));
    w.step("Q", "Greatest shear force", "max(Qp + 1000 FIp, Qn − 1000 FIn)", Unit.KN);
    w.step("q", "Shear flow in one side", "φ Q S / I", Unit.KN_M);
  }

  private Working force(Working w) {
    VerticalForce.force(w, edition);
    return w;
  }

  private double shear(Working w, String symbol, Polyline share) {
    edition
        .under(w, Provision.ICE_SHEAR_POSITIVE)
        .value("Cf", "Distribution factor", share.at(place(w)), Unit.NONE);
    return w.step(symbol, "Ice shear force", "Cf FIB", Unit.MN);
  }

  private double moment(Working w, Row section) {
    greatestMoment(w);
    w.get(section, POSITION);
    w.value("Cm", "Distribution factor", MOMENT_SHARE.at(place(w)), Unit.NONE);
    return w.step("MI", "Ice bending moment", "Cm MI_max", Unit.MNM);
  }

  private static double place(Working w) {
    return w.step("ξ", "Position along the length", "x / L", Unit.NONE);
  }

  private static Field<Double> shearForce(String id, String label, String symbol) {
    return Field.number(id, label, Unit.KN, 0, 500_000)
        .symbol(symbol)
        .help("As a positive figure, with any local correction.")
        .optional();
  }
}
