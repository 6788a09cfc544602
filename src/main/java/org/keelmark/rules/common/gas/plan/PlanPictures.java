package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.tank.DamageExtents;
import org.keelmark.rules.common.tank.TankLayout;
import org.keelmark.rules.common.tank.TankSection;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Shape;

/**
 * Draws the tanks against the damage and the distances that they must keep, and the loading limits.
 */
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
          fromSide(tank),
          Math.max(
              DamageExtents.SHELL_CLEARANCE, figure(sheet, w -> book.protectedHeight(w, sheet))));
      row.find(Tanks.WELL)
          .filter(well -> well < bottom)
          .ifPresent(well -> section.add(well(row, y, well, bottom)));
      // Looking forward, port is on the left.
      sections.add(
          section.tank(row.id(), row.get(GasTank.SHAPE), -y, bottom, row.get(Tanks.WIDTH), height));
    }
    return TankSection.picture("Tanks in section, looking forward", sections);
  }

  static Optional<Picture> layout(GasTankPlan book, Datasheet sheet, List<PlanTank> tanks) {
    List<PlanTank> placed =
        tanks.stream()
            .filter(
                tank ->
                    Stream.of(Tanks.X_AFT, Tanks.X_FWD, Tanks.WIDTH)
                        .allMatch(field -> Drawn.has(tank.row(), field)))
            .toList();
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    TankLayout layout = new TankLayout(sheet.get(GasShip.LENGTH), sheet.get(GasShip.BREADTH));
    if (book.assumesDamage()) {
      damage(layout, sheet);
    }
    for (PlanTank tank : placed) {
      Row row = tank.row();
      double aft = row.get(Tanks.X_AFT);
      double forward = row.get(Tanks.X_FWD);
      layout
          .limit(aft, forward, fromSide(tank))
          .tank(
              row.id(),
              row.get(GasTank.SHAPE),
              aft,
              forward,
              Drawn.find(row, Tanks.Y_CENTRE).orElse(0.0),
              row.get(Tanks.WIDTH));
    }
    return Optional.of(layout.picture("Tanks in plan"));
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

  /** A bar for each cargo, with those of one product together. */
  static Picture loadingLimits(ProductList products, Map<Row, Finding> limits) {
    List<Row> cargoes = new ArrayList<>(limits.keySet());
    cargoes.sort(Comparator.comparing(products::idOf));
    List<Shape> shapes = new ArrayList<>();
    double top = 0;
    String previous = "";
    for (Row cargo : cargoes) {
      String product =
          products.find(cargo).map(Product::name).orElse(cargo.get(ProductList.PRODUCT));
      top -= product.equals(previous) ? 1 : 1.4;
      previous = product;
      double listed = cargo.get(Cargoes.LOADING_LIMIT);
      shapes.add(
          Shape.box(Shape.Style.ITEM, "", 0, top - 0.9, listed, top)
              .about(cargo.id(), Loading.LIMIT.id()));
      String label =
          product + " in " + cargo.get(GasTank.REFERENCE) + ": " + PERCENT.format(listed);
      shapes.add(Shape.text(label, listed < 40 ? listed + 20 : listed / 2, top - 0.45));
      Double allowed = Objects.requireNonNull(limits.get(cargo)).required();
      if (allowed != null) {
        shapes.add(
            Shape.line(
                Shape.Style.DEMAND,
                "Greatest loading limit",
                allowed,
                top - 0.95,
                allowed,
                top + 0.05));
      }
    }
    shapes.add(Shape.line(Shape.Style.LIMIT, "Tank full", 100, top - 1, 100, -1.3));
    return new Picture("Loading limits", "Share of the tank's volume (%)", "", false, shapes);
  }

  /** Each damage may happen anywhere in its zone; it is drawn near the ends, clear of the tanks. */
  private static void damage(TankLayout layout, Datasheet sheet) {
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
            figure(sheet, DamageExtents::bottomLengthAft),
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

  private static double fromSide(PlanTank tank) {
    double side = tank.is1G() ? figure(tank.row(), DamageExtents::sidePenetration) : 0;
    return Math.max(side, DamageExtents.SHELL_CLEARANCE);
  }

  private static double figure(Values values, Function<Working, Double> formula) {
    return Working.attempt(values, formula).orElseThrow();
  }
}
