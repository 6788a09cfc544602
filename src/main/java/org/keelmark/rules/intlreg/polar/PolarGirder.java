package org.keelmark.rules.intlreg.polar;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.Polyline;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** The ice loads on the hull girder of a Polar Class ship. */
public final class PolarGirder implements Calculator {
  private static final String BROKEN_TABLE =
      "Table 8.4.1 is broken in the text and its factor η is never given, so the surveyor judges the stress.";
  private static final Field<Double> POSITION =
      Field.number("x", "Distance from the aft end of L", Unit.M, 0, 500).symbol("x");
  private static final Field<Double> MODULUS =
      Field.number("sectionModulus", "Section modulus", Unit.M3, 0.001, 1000)
          .symbol("Z")
          .help("The lesser of deck and bottom, in cubic metres.")
          .optional();
  private static final Field<Double> SAGGING =
      Field.number("stillWaterSagging", "Still-water sagging moment", Unit.KNM, 0, 50_000_000)
          .symbol("Ms")
          .help("The greatest, as a positive figure.")
          .optional();
  private static final Table SECTIONS =
      Table.of("sections", "Sections", POSITION, MODULUS, SAGGING);

  private static final Polyline POSITIVE_SHARE = Polyline.of(0, 0, 0.6, 0, 0.9, 1, 1, 1);
  private static final Polyline NEGATIVE_SHARE =
      Polyline.of(0, 0, 0.2, -0.5, 0.6, -0.5, 0.8, 0, 1, 0);
  private static final Polyline MOMENT_SHARE = Polyline.of(0, 0, 0.5, 1, 0.7, 1, 0.95, 0.3, 1, 0);

  private static final String SHEAR = "Ch 1, 8.4.3.1";
  private static final Check POSITIVE =
      Check.of("ice-shear-positive", "Positive ice shear force", SHEAR, Unit.MN);
  private static final Check NEGATIVE =
      Check.of("ice-shear-negative", "Negative ice shear force", SHEAR, Unit.MN);
  private static final Check MOMENT =
      Check.of("ice-bending-moment", "Ice bending moment", "Ch 1, 8.4.4.1", Unit.MNM);
  private static final Check STRESS =
      Check.of(
          "bending-stress",
          "Bending stress in the hull girder",
          "Ch 1, 8.4.4.2 and 8.4.5.1",
          Unit.N_MM2);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-polar-girder", "Polar Class longitudinal strength", Book.INTLREG)
          .version(2)
          .document("Longitudinal strength calculation")
          .section(
              "Ship",
              PolarClass.FIELD,
              PolarShip.DISPLACEMENT,
              IceFields.WATERLINE_LENGTH,
              IceFields.BREADTH,
              VerticalForce.WATERPLANE_AREA)
          .section(
              "Bow",
              VerticalForce.STEM_ANGLE,
              VerticalForce.FORM,
              IceFields.STEM_WATERLINE_ANGLE,
              VerticalForce.EXPONENT,
              VerticalForce.BOW_LENGTH)
          .tables(SECTIONS)
          .checksIn(VerticalForce.class, PolarGirder.class)
          .readings(BROKEN_TABLE, VerticalForce.MISPRINTED_EXPONENT)
          .notChecked(
              "Whether the bending stress is permissible: Table 8.4.1 is broken in the text.",
              "Shear stress and buckling (8.4.3.2, 8.4.5).",
              "Loading conditions at other waterlines than the one entered.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    VerticalForce.validate(sheet, problems);
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    for (Row section : sheet.rows(SECTIONS)) {
      if (section.get(POSITION) > length) {
        problems.add(section, POSITION, "must not exceed L, which is " + Unit.M.format(length));
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(VerticalForce.FORCE, w -> VerticalForce.figure(w, VerticalForce.force(w)));
    for (Row section : sheet.rows(SECTIONS)) {
      findings.check(POSITIVE, section, w -> shear(w, POSITIVE_SHARE));
      findings.check(NEGATIVE, section, w -> shear(w, NEGATIVE_SHARE));
      findings.check(MOMENT, section, w -> VerticalForce.figure(w, moment(w)));
      findings.check(STRESS, section, PolarGirder::stress);
    }
    Working.attempt(sheet, PolarGirder::greatestMoment)
        .ifPresent(peak -> findings.draw(picture(sheet, peak)));
  }

  private static Outcome shear(Working w, Polyline share) {
    VerticalForce.force(w);
    w.under(SHEAR).value("Cf", "Distribution factor", share.at(place(w)), Unit.NONE);
    return VerticalForce.figure(w, w.step("FI", "Ice shear force", "Cf FIB", Unit.MN));
  }

  private static double greatestMoment(Working w) {
    VerticalForce.force(w);
    return w.under(MOMENT.clause())
        .step("MI_max", "Greatest ice bending moment", "0.1 L FIB sin(γ)^(−0.2)", Unit.MNM);
  }

  private static double moment(Working w) {
    greatestMoment(w);
    w.value("Cm", "Distribution factor", MOMENT_SHARE.at(place(w)), Unit.NONE);
    return w.step("MI", "Ice bending moment", "Cm MI_max", Unit.MNM);
  }

  private static Outcome stress(Working w) {
    moment(w);
    double stress =
        w.under("Ch 1, 8.4.4.2").step("σa", "Bending stress", "(MI + Ms / 1000) / Z", Unit.N_MM2);
    return new Outcome(Verdict.REVIEW, null, stress, null, List.of(BROKEN_TABLE));
  }

  private static double place(Working w) {
    return w.step("ξ", "Position along the length", "x / L", Unit.NONE);
  }

  private static Picture picture(Datasheet sheet, double peak) {
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shape.of(
            Style.CURVE,
            "Ice bending moment",
            MOMENT_SHARE.points().stream()
                .map(each -> new Point(each.x() * length, each.y() * peak))
                .toList()));
    for (Row section : sheet.rows(SECTIONS)) {
      double x = section.get(POSITION);
      double top = MOMENT_SHARE.at(x / length) * peak;
      shapes.add(
          Shape.box(Style.ITEM, section.id(), x - length / 50, 0, x + length / 50, top)
              .about(section.id()));
    }
    return new Picture(
        "Ice bending moment", "Forward of the aft end of L (m)", "Moment (MN·m)", false, shapes);
  }
}
