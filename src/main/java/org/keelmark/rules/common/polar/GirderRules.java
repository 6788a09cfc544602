package org.keelmark.rules.common.polar;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** The ice loads on the hull girder, and its strength under them. */
public abstract class GirderRules implements Calculator {
  protected static final Table SECTIONS = GirderSections.TABLE;
  protected static final Table PANELS = GirderPanels.TABLE;

  private final Edition edition;
  private final GirderSections sections;
  private final GirderPanels panels;

  protected GirderRules(Edition edition) {
    this.edition = edition;
    this.sections = new GirderSections(edition);
    this.panels = new GirderPanels(edition, sections);
  }

  /** Starts a declaration with the datasheet, of which editions define two fields differently. */
  protected static Declaration.Builder declare(
      String id, Book book, Field<Double> breadth, Field<Double> stemAngle) {
    return Declaration.of(id, "Polar Class longitudinal strength", book)
        .document("Longitudinal strength calculation")
        .section(
            "Ship",
            PolarClass.FIELD,
            PolarShip.DISPLACEMENT,
            IceFields.WATERLINE_LENGTH,
            breadth,
            VerticalForce.WATERPLANE_AREA)
        .section(
            "Bow",
            stemAngle,
            VerticalForce.FORM,
            IceFields.STEM_WATERLINE_ANGLE,
            VerticalForce.EXPONENT,
            VerticalForce.BOW_LENGTH)
        .section("Permissible stress", IceFields.ICEBREAKER, GirderSteel.YIELD, GirderSteel.TENSILE)
        .tables(SECTIONS, PANELS);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    VerticalForce.validate(sheet, problems);
    sheet.rows(PANELS).forEach(panel -> GirderPanels.validate(panel, problems));
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    for (Row section : sheet.rows(SECTIONS)) {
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
    sheet.rows(SECTIONS).forEach(section -> GirderSections.scrutinise(section, doubts));
    sheet.rows(PANELS).forEach(panel -> GirderPanels.scrutinise(panel, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(
        edition.check(Provision.BOW_VERTICAL_FORCE),
        w -> VerticalForce.figure(w, VerticalForce.force(w, edition)));
    sheet.rows(SECTIONS).forEach(section -> sections.check(section, findings));
    panels.check(sheet, findings);
    Working.attempt(sheet, sections::greatestMoment)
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
    for (Row section : sheet.rows(SECTIONS)) {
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
