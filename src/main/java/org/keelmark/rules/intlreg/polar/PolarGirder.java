package org.keelmark.rules.intlreg.polar;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** The ice loads on the hull girder of a Polar Class ship, and its strength under them. */
public final class PolarGirder implements Calculator {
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
          .section(
              "Permissible stress", IceFields.ICEBREAKER, GirderSteel.YIELD, GirderSteel.TENSILE)
          .tables(GirderSections.TABLE, GirderPanels.TABLE)
          .checksIn(VerticalForce.class, GirderSections.class, GirderPanels.class)
          .readings(VerticalForce.MISPRINTED_EXPONENT)
          .notChecked(
              "Whether the sections and panels listed are the worst.",
              "Buckling of stiffeners and of their webs and flanges, and shear in longitudinal bulkheads (8.4.5).",
              "Loading conditions at other waterlines than the one entered.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    VerticalForce.validate(sheet, problems);
    sheet.rows(GirderPanels.TABLE).forEach(panel -> GirderPanels.validate(panel, problems));
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    for (Row section : sheet.rows(GirderSections.TABLE)) {
      if (section.get(GirderSections.POSITION) > length) {
        problems.add(
            section,
            GirderSections.POSITION,
            "must not exceed L, which is " + Unit.M.format(length));
      }
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    IceFields.scrutiniseSize(sheet, doubts);
    doubts.between(
        sheet, VerticalForce.WATERPLANE_AREA, "0.55 L B", "1.1 L B", "the length and breadth");
    doubts.between(sheet, VerticalForce.BOW_LENGTH, "", "0.6 L", "the ship's length");
    GirderSteel.scrutinise(sheet, doubts);
    sheet.rows(GirderSections.TABLE).forEach(section -> GirderSections.scrutinise(section, doubts));
    sheet.rows(GirderPanels.TABLE).forEach(panel -> GirderPanels.scrutinise(panel, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(VerticalForce.FORCE, w -> VerticalForce.figure(w, VerticalForce.force(w)));
    sheet.rows(GirderSections.TABLE).forEach(section -> GirderSections.check(section, findings));
    GirderPanels.check(sheet, findings);
    Working.attempt(sheet, GirderSections::greatestMoment)
        .ifPresent(peak -> findings.draw(() -> picture(sheet, peak)));
  }

  private static Picture picture(Datasheet sheet, double peak) {
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shape.of(
            Style.CURVE,
            "Ice bending moment",
            GirderSections.MOMENT_SHARE.points().stream()
                .map(each -> new Point(each.x() * length, each.y() * peak))
                .toList()));
    for (Row section : sheet.rows(GirderSections.TABLE)) {
      double x = section.get(GirderSections.POSITION);
      double top = GirderSections.MOMENT_SHARE.at(x / length) * peak;
      shapes.add(
          Shape.box(Style.ITEM, section.id(), x - length / 50, 0, x + length / 50, top)
              .about(section.id()));
    }
    return new Picture(
        "Ice bending moment", "Forward of the aft end of L (m)", "Moment (MN·m)", false, shapes);
  }
}
