package org.keelmark.rules.common.towing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Shape;

/**
 * Pictures the way of a line's load into the hull: one bar for each component, as long as the load
 * that it bears, with a mark at the load that the rules ask of it.
 */
public final class LoadPath {
  private static final double HALF_BAR = 0.32;
  private static final double HALF_MARK = 0.45;

  private record Link(String name, Finding finding, double required, double offered) {}

  private final Map<String, List<Link>> routes = new LinkedHashMap<>();
  private final Unit unit;

  /** For loads in kN. */
  public LoadPath() {
    this(Unit.KN);
  }

  public LoadPath(Unit unit) {
    this.unit = unit;
  }

  /** The route of the components that bear the line of this winch. */
  public static String toWinch(String id) {
    return "To winch " + id;
  }

  /**
   * Adds a component to the end of a route. Add them as the load meets them, from the line to the
   * hull. A finding that lacks a figure is left out.
   *
   * @param route the heading of the components that bear one line, such as "Winch W1"
   * @param kind what the component is, such as "Towline"
   * @param finding compares the component's strength with its design load, in this path's unit
   */
  public void add(String route, String kind, Finding finding) {
    Double required = finding.required();
    Double offered = finding.offered();
    if (required != null && offered != null) {
      routes
          .computeIfAbsent(route, key -> new ArrayList<>())
          .add(new Link(name(kind, finding.item()), finding, required, offered));
    }
  }

  public Picture picture(String title) {
    double widest =
        routes.values().stream()
            .flatMap(List::stream)
            .mapToDouble(link -> Math.max(link.required(), link.offered()))
            .max()
            .orElse(0);
    List<Shape> shapes = new ArrayList<>();
    double y = 0;
    for (var route : routes.entrySet()) {
      shapes.add(Shape.text(route.getKey(), widest / 2, y));
      double top = y - 1;
      for (Link link : route.getValue()) {
        y--;
        draw(link, y, widest, shapes);
      }
      double spine = -0.02 * widest;
      shapes.add(Shape.line(Shape.Style.OUTLINE, "", spine, top, spine, y));
      y -= 1.3;
    }
    return new Picture(title, "Load (" + unit.symbol() + ")", "", false, shapes);
  }

  /** Leaves the kind out where the id already says it, as in "winch-seat". */
  private static String name(String kind, @Nullable String item) {
    if (item == null) {
      return kind;
    }
    return Names.fold(item).contains(Names.fold(kind.split(" ", 2)[0])) ? item : kind + " " + item;
  }

  private void draw(Link link, double y, double widest, List<Shape> shapes) {
    String label = link.name() + ": " + unit.format(link.offered());
    Shape bar = Shape.box(Shape.Style.ITEM, label, 0, y - HALF_BAR, link.offered(), y + HALF_BAR);
    String item = link.finding().item();
    double mark = link.required();
    shapes.add(Shape.line(Shape.Style.OUTLINE, "", -0.02 * widest, y, 0, y));
    shapes.add(item == null ? bar.about(null, link.finding().check()) : bar.about(item));
    shapes.add(
        Shape.line(Shape.Style.DEMAND, "Load required", mark, y - HALF_MARK, mark, y + HALF_MARK));
  }
}
