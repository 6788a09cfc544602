package org.keelmark.rules.picture;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Figures;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Scene.Figure;
import org.keelmark.rules.picture.Scene.Paint;
import org.keelmark.rules.picture.Shape.Style;

/** Lays a picture out with its axes, labels and legend, alike for the screen and for print. */
public final class Layout {
  private static final double WIDTH = 800;
  private static final double TOP = 10;
  private static final double RIGHT = WIDTH - 14;
  private static final double PLOT_HEIGHT = 290;
  private static final double LEAST_HEIGHT = 90;
  private static final double GREATEST_HEIGHT = 400;
  private static final double ROOMY = 125;
  private static final double LEGEND_LINE = 18;
  private static final Paint GRID = Paint.line(0xE4E8EC, 0.7, 0);
  private static final Paint AXIS = Paint.line(0x89929C, 1, 0);

  private final Picture picture;
  private final List<Shape> shapes;
  private final Map<Optional<String>, List<Finding>> findingsByItem;
  private final Axis x;
  private final Axis y;
  private final List<Figure> figures = new ArrayList<>();
  private final Labels labels = new Labels();
  private final Set<Look> itemLooks = new HashSet<>();
  private final Map<Look, Set<String>> legend = new LinkedHashMap<>();

  private Layout(Picture picture, List<Finding> findings) {
    this.picture = picture;
    shapes = picture.shapes().stream().filter(Layout::isDrawable).toList();
    findingsByItem =
        findings.stream().collect(groupingBy(finding -> Optional.ofNullable(finding.item())));
    Axis across = Axis.covering(points().mapToDouble(Point::x));
    Axis up = Axis.covering(points().mapToDouble(Point::y));
    double left = picture.yAxis().isEmpty() ? WIDTH - RIGHT : 62;
    double width = RIGHT - left;
    if (picture.toScale()) {
      double scale = Math.min(width / across.span(), GREATEST_HEIGHT / up.span());
      double height = Math.max(LEAST_HEIGHT, scale * up.span());
      x = across.placed(width / scale, left, RIGHT);
      y = up.placed(height / scale, TOP + height, TOP);
    } else {
      x = across.placed(across.span(), left, RIGHT);
      y = up.placed(up.span(), TOP + PLOT_HEIGHT, TOP);
    }
  }

  public static Scene of(Picture picture, List<Finding> findings) {
    return new Layout(picture, findings).scene();
  }

  private Scene scene() {
    axes();
    shapes.stream().filter(shape -> shape.style() == Style.TEXT).forEach(this::text);
    shapes.stream().filter(shape -> shape.style() != Style.TEXT).forEach(this::shape);
    double height = legend(y.from() + (picture.xAxis().isEmpty() ? 16 : 50));
    return new Scene(WIDTH, height, List.copyOf(figures), labels.all());
  }

  private static boolean isDrawable(Shape shape) {
    return !shape.points().isEmpty()
        && shape.points().stream().allMatch(point -> Double.isFinite(point.x() + point.y()));
  }

  private Stream<Point> points() {
    return shapes.stream().flatMap(shape -> shape.points().stream());
  }

  private void axes() {
    if (!picture.xAxis().isEmpty()) {
      for (double tick : x.ticks(48)) {
        line(GRID, x.place(tick), y.to(), x.place(tick), y.from() + 4);
        labels.fixed(Figures.format(tick), x.place(tick), y.from() + 16, false);
      }
      line(AXIS, x.from(), y.from(), x.to(), y.from());
      labels.fixed(picture.xAxis(), (x.from() + x.to()) / 2, y.from() + 32, false);
    }
    if (!picture.yAxis().isEmpty()) {
      for (double tick : y.ticks(26)) {
        String text = Figures.format(tick);
        line(GRID, x.from() - 4, y.place(tick), x.to(), y.place(tick));
        labels.fixed(
            text, x.from() - 7 - Labels.width(text, Labels.SIZE) / 2, y.place(tick) + 4, false);
      }
      line(AXIS, x.from(), y.from(), x.from(), y.to());
      double half = Labels.width(picture.yAxis(), Labels.SIZE) / 2;
      labels.fixed(picture.yAxis(), 14, Math.max((y.from() + y.to()) / 2, half), true);
    }
  }

  private void text(Shape shape) {
    Point at = shape.points().get(0);
    double half = Math.min(Labels.width(shape.label(), Labels.SIZE), WIDTH) / 2;
    double middle = Math.max(half, Math.min(x.place(at.x()), WIDTH - half));
    // A text that collides is tried a line higher, and then a line lower.
    for (double shift : new double[] {0, -12, 12}) {
      if (labels.centred(shape.label(), middle, y.place(at.y()) + shift, Labels.SIZE, Look.INK)) {
        return;
      }
    }
  }

  private void shape(Shape shape) {
    Finding finding = gravest(shape);
    Look look = Look.of(shape.style(), finding);
    double[] path =
        shape.points().stream()
            .flatMapToDouble(point -> DoubleStream.of(x.place(point.x()), y.place(point.y())))
            .toArray();
    paint(path, look, finding);
    if (shape.style() == Style.ITEM) {
      itemLooks.add(look);
      Rectangle2D box = new Rectangle2D.Double(path[0], path[1], 0, 0);
      for (int i = 2; i < path.length; i += 2) {
        box.add(path[i], path[i + 1]);
      }
      String name = (look.sign() + " " + shape.label()).strip();
      Double used = finding == null ? null : finding.utilisation();
      // A second percentage beside one in the name would confuse.
      List<String> texts =
          used == null || name.contains("%")
              ? List.of(name, look.sign())
              : List.of(
                  name + " · " + percent(used) + (box.getWidth() > ROOMY ? " used" : ""),
                  name + " · " + percent(used),
                  name,
                  look.sign());
      labels
          .inside(box, texts)
          .filter(unused -> look.hatch() != null)
          .ifPresent(ground -> clear(ground, look));
    } else if (!shape.label().isEmpty()) {
      legend.computeIfAbsent(look, unused -> new LinkedHashSet<>()).add(shape.label());
    }
  }

  /** Rounded up, so that a limit just missed never reads as 100%. */
  public static String percent(double utilisation) {
    return (long) Math.ceil(utilisation * 100 - 1e-7) + "%";
  }

  private @Nullable Finding gravest(Shape shape) {
    if (shape.item() == null && shape.check() == null) {
      return null;
    }
    return findingsByItem.getOrDefault(Optional.ofNullable(shape.item()), List.of()).stream()
        .filter(finding -> shape.check() == null || shape.check().equals(finding.check()))
        .min(Finding.GRAVEST_FIRST)
        .orElse(null);
  }

  private void paint(double[] path, Look look, @Nullable Finding finding) {
    figures.add(new Figure(List.of(path), look.paint(), finding));
    if (look.hatch() != null) {
      figures.add(
          new Figure(
              Hatching.of(path, look.hatch()), Paint.line(look.paint().stroke(), 0.35, 0), null));
    }
  }

  /** Wipes the hatching from under a label. */
  private void clear(Rectangle2D box, Look look) {
    int fill = requireNonNull(look.paint().fill());
    line(
        new Paint(fill, 1, fill, 1, 0),
        box.getMinX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMaxY(),
        box.getMinX(),
        box.getMaxY());
  }

  private void line(Paint paint, double... path) {
    figures.add(new Figure(List.of(path), paint, null));
  }

  /** Draws the legend in lines from this height down, and tells where it ends. */
  private double legend(double top) {
    List<Map.Entry<Look, String>> entries = new ArrayList<>();
    Look.ITEMS.stream().filter(entry -> itemLooks.contains(entry.getKey())).forEach(entries::add);
    legend.forEach((look, names) -> names.forEach(name -> entries.add(Map.entry(look, name))));
    double left = x.from();
    double middle = top;
    for (var entry : entries) {
      double width = Labels.width(entry.getValue(), Labels.SIZE);
      if (left > x.from() && left + 27 + width > RIGHT) {
        left = x.from();
        middle += LEGEND_LINE;
      }
      double right = left + 22;
      paint(
          entry.getKey().paint().fill() == null
              ? new double[] {left, middle, right, middle}
              : new double[] {
                left, middle - 5, right, middle - 5, right, middle + 5, left, middle + 5
              },
          entry.getKey(),
          null);
      labels.fixed(entry.getValue(), right + 5 + width / 2, middle + 4, false);
      left = right + width + 22;
    }
    return entries.isEmpty() ? top - 8 : middle + 12;
  }
}
