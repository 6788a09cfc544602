package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.M3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.tank.DamageExtents;
import org.keelmark.rules.common.tank.TankLayout;
import org.keelmark.rules.common.tank.TankSection;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Shape;

/** Draws the tanks against the damage and the distances that they must keep. */
final class PlanPictures {
  private PlanPictures() {}

  static Picture sections(GasTankPlan book, Datasheet sheet, List<PlanTank> tanks) {
    List<TankSection> sections = new ArrayList<>();
    for (PlanTank tank : tanks) {
      Row row = tank.row();
      if (!Drawn.has(row, Tanks.WIDTH) || !Drawn.has(row, Tanks.HEIGHT)) {
        continue;
      }
      double bottom = row.get(Tanks.BOTTOM_DISTANCE);
      double height = row.get(Tanks.HEIGHT);
      double y = Drawn.find(row, Tanks.Y_CENTRE).orElse(0.0);
      String caption = row.id() + ", " + M3.format(row.get(GasTank.VOLUME));
      TankSection section =
          new TankSection(
              caption,
              sheet.get(GasShip.BREADTH),
              Drawn.find(sheet, PlanShip.DEPTH).orElse(bottom + height));
      if (book.assumesDamage()) {
        section.damage(
            figure(sheet, DamageExtents::sidePenetration),
            figure(sheet, DamageExtents::gasBottomHeight));
      }
      section.doubleBottom(sheet.get(PlanShip.DOUBLE_BOTTOM));
      Drawn.find(sheet, PlanShip.DRAUGHT).ifPresent(section::waterline);
      section.limit(
          fromSide(book, tank),
          Math.max(book.shellClearance(tank), figure(sheet, w -> book.protectedHeight(w, sheet))));
      row.find(Tanks.WELL)
          .filter(well -> well < bottom)
          .ifPresent(well -> section.add(well(row, y, well, bottom)));
      // Looking forward, port is on the left.
      sections.add(
          section.tank(row.id(), row.get(GasTank.SHAPE), -y, bottom, row.get(Tanks.WIDTH), height));
    }
    return TankSection.picture("Tanks in section, looking forward", sections);
  }

  /** Has no shapes unless a tank gives its place. */
  static Picture layout(GasTankPlan book, Datasheet sheet, List<PlanTank> tanks) {
    List<PlanTank> placed =
        tanks.stream()
            .filter(
                tank ->
                    Stream.of(Tanks.X_AFT, Tanks.X_FWD, Tanks.WIDTH)
                        .allMatch(field -> Drawn.has(tank.row(), field)))
            .toList();
    if (placed.isEmpty()) {
      return new Picture("Tanks in plan", "", "", true, List.of());
    }
    TankLayout layout = new TankLayout(sheet.get(GasShip.LENGTH), sheet.get(GasShip.BREADTH));
    if (book.assumesDamage()) {
      damage(book, layout, sheet);
    }
    for (PlanTank tank : placed) {
      Row row = tank.row();
      double aft = row.get(Tanks.X_AFT);
      double forward = row.get(Tanks.X_FWD);
      layout
          .limit(aft, forward, fromSide(book, tank))
          .tank(
              row.id(),
              row.get(GasTank.SHAPE),
              aft,
              forward,
              Drawn.find(row, Tanks.Y_CENTRE).orElse(0.0),
              row.get(Tanks.WIDTH));
    }
    return layout.picture("Tanks in plan");
  }

  /**
   * Lets a sound tank stand for its tightest distance. Its findings as a whole would always show
   * 100 %, since the filling limit and the relief setting are normally at their limits.
   */
  static Picture byClearance(Picture picture, List<PlanTank> tanks, GasFindings findings) {
    Set<String> distances = Set.of(Location.SIDE.id(), Location.BOTTOM.id(), Location.SHELL.id());
    Map<String, String> tightest = new HashMap<>();
    for (PlanTank tank : tanks) {
      List<Finding> own = findings.on(tank.row());
      if (own.stream().allMatch(finding -> finding.verdict() == Verdict.PASS)) {
        own.stream()
            .filter(finding -> distances.contains(finding.check()))
            .min(Finding.GRAVEST_FIRST)
            .ifPresent(finding -> tightest.put(tank.row().id(), finding.check()));
      }
    }
    List<Shape> shapes = new ArrayList<>();
    for (Shape shape : picture.shapes()) {
      String check = shape.check() == null ? tightest.get(shape.item()) : null;
      shapes.add(check == null ? shape : shape.about(shape.item(), check));
    }
    return new Picture(
        picture.title(), picture.xAxis(), picture.yAxis(), picture.toScale(), shapes);
  }

  /** Each damage may happen anywhere in its zone; it is drawn near the ends, clear of the tanks. */
  private static void damage(GasTankPlan book, TankLayout layout, Datasheet sheet) {
    double length = sheet.get(GasShip.LENGTH);
    double inboard = figure(sheet, DamageExtents::sidePenetration);
    double side = (inboard - sheet.get(GasShip.BREADTH)) / 2;
    layout
        .sideDamage(inboard)
        .forwardZone()
        .damage(0.1 * length, side, figure(sheet, DamageExtents::sideLength), inboard)
        .damage(
            0.1 * length,
            0,
            figure(sheet, book::bottomDamageAft),
            figure(sheet, DamageExtents::bottomWidthAft))
        .damage(
            0.92 * length,
            0,
            figure(sheet, DamageExtents::bottomLengthForward),
            figure(sheet, DamageExtents::bottomWidthForward))
        .add(Shape.text("Side", 0.1 * length, side))
        .add(Shape.text("Bottom", 0.1 * length, 0))
        .add(Shape.text("Bottom", 0.92 * length, 0));
  }

  private static Shape well(Row tank, double y, double from, double to) {
    double half = 0.06 * tank.get(Tanks.WIDTH);
    return Shape.box(Shape.Style.ITEM, "", -y - half, from, -y + half, to)
        .about(tank.id(), Location.WELL.id());
  }

  private static double fromSide(GasTankPlan book, PlanTank tank) {
    double side =
        book.locationType(tank) == ShipType.TYPE_1G
            ? figure(tank.row(), DamageExtents::sidePenetration)
            : 0;
    return Math.max(side, book.shellClearance(tank));
  }

  private static double figure(Values values, Function<Working, Double> formula) {
    return Working.attempt(values, formula).orElseThrow();
  }
}
