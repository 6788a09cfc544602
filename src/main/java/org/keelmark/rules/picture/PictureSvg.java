package org.keelmark.rules.picture;

import java.util.HexFormat;
import java.util.List;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Scene.Figure;
import org.keelmark.rules.picture.Scene.Label;
import org.keelmark.rules.picture.Scene.Paint;

/**
 * A picture as an SVG element that fills the width it is given. A shape that stands for a finding
 * has the class {@code km-shape} and the finding's key in {@code data-finding}; nothing else takes
 * pointer events.
 */
public final class PictureSvg {
  private final StringBuilder svg = new StringBuilder();

  private PictureSvg() {}

  public static String render(Picture picture, List<Finding> findings) {
    return new PictureSvg().write(picture.title(), Layout.of(picture, findings));
  }

  private String write(String title, Scene scene) {
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"km-picture\" role=\"group\" width=\"100%\"");
    attribute("viewBox", "0 0 " + figure(scene.width()) + " " + figure(scene.height()));
    attribute("aria-label", title);
    svg.append(
        " font-family=\"Arial, Helvetica, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\" pointer-events=\"none\">");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
    scene.figures().forEach(this::path);
    scene.labels().forEach(this::text);
    return svg.append("</svg>").toString();
  }

  private void path(Figure figure) {
    Paint paint = figure.paint();
    svg.append("<path d=\"");
    for (double[] path : figure.paths()) {
      for (int i = 0; i < path.length; i += 2) {
        svg.append(i == 0 ? 'M' : 'L')
            .append(figure(path[i]))
            .append(' ')
            .append(figure(path[i + 1]));
      }
      svg.append(paint.fill() == null ? "" : "Z");
    }
    svg.append('"');
    attribute("fill", paint.fill() == null ? "none" : colour(paint.fill()));
    if (paint.opacity() < 1) {
      attribute("fill-opacity", figure(paint.opacity()));
    }
    attribute("stroke", colour(paint.stroke()));
    attribute("stroke-width", figure(paint.width()));
    if (paint.dash() > 0) {
      attribute("stroke-dasharray", figure(paint.dash()) + " " + figure(Scene.DASH_GAP));
    }
    Finding finding = figure.finding();
    if (finding == null) {
      svg.append("/>");
      return;
    }
    attribute("data-finding", finding.key());
    svg.append(
        " class=\"km-shape\" tabindex=\"0\" role=\"button\" cursor=\"pointer\" pointer-events=\"visiblePainted\"><title>");
    escape(describe(finding));
    svg.append("</title></path>");
  }

  private static String describe(Finding finding) {
    String text = finding.verdict().label() + ": " + finding.heading();
    return finding.offeredText().isEmpty() || finding.requiredText().isEmpty()
        ? text
        : text + ". Offered " + finding.offeredText() + ", required " + finding.requiredText();
  }

  private void text(Label label) {
    svg.append("<text");
    attribute(
        "transform",
        "translate("
            + figure(label.x())
            + " "
            + figure(label.y())
            + (label.turned() ? ") rotate(-90)" : ")"));
    attribute("font-size", figure(label.size()));
    attribute("fill", colour(label.colour()));
    svg.append('>');
    escape(label.text());
    svg.append("</text>");
  }

  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"");
    escape(value);
    svg.append('"');
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if ("<>&\"'\t\n\r".indexOf(character) >= 0) {
        svg.append("&#").append((int) character).append(';');
      } else {
        svg.append(character < ' ' || character >= 0xFFFE ? ' ' : character);
      }
    }
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private static String figure(double value) {
    long hundredths = Math.abs(Math.round(value * 100));
    String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
    long tenth = hundredths / 10 % 10;
    long last = hundredths % 10;
    return last > 0 ? whole + "." + tenth + last : tenth > 0 ? whole + "." + tenth : whole;
  }
}
