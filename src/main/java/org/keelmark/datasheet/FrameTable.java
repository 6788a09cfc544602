package org.keelmark.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;

/**
 * Where a ship's frames are. It is written as the spacing in millimetres from the stern, then each
 * frame at which the spacing changes: {@code 600; 12: 700; 160: 600}. {@code origin: -300} puts
 * frame 0 that many millimetres forward of the aft perpendicular.
 */
public final class FrameTable {
  /** How to write one, for people. */
  public static final String HOW =
      "Give the spacing in mm, then each frame at which it changes, as \"600; 12: 700; 160: 600\". Unless frame 0 is at the aft perpendicular, add \"origin: -300\" for 300 mm aft of it.";

  private static final int LONGEST = 2000;
  private static final Pattern PART =
      Pattern.compile(
          "(?i)(?:(origin|-?\\d{1,4})\\s*[:=]\\s*)?(-?\\d{1,6}(?:\\.\\d{1,2})?)\\s*(?:mm)?");

  private final double origin;

  /** By the frame from which each holds. The first holds from the stern. */
  private final NavigableMap<Double, Double> spacings;

  private FrameTable(double origin, NavigableMap<Double, Double> spacings) {
    this.origin = origin;
    this.spacings = spacings;
  }

  /**
   * Reads one as it is written.
   *
   * @throws InvalidDatasheetException if the text is no frame table
   */
  public static FrameTable parse(String text) {
    if (text.isBlank() || text.length() > LONGEST) {
      throw refusal("A frame table has from 1 to " + LONGEST + " characters.");
    }
    double origin = 0;
    NavigableMap<Double, Double> spacings = new TreeMap<>();
    double last = Double.NEGATIVE_INFINITY;
    for (String part :
        Stream.of(text.split("[;\\n]|, "))
            .map(String::strip)
            .filter(each -> !each.isEmpty())
            .toList()) {
      Matcher found = PART.matcher(part);
      if (!found.matches()) {
        throw refusal(Names.quote(part) + " is not understood.");
      }
      double size = Double.parseDouble(found.group(2));
      if ("origin".equalsIgnoreCase(found.group(1))) {
        if (size != Math.rint(size)) {
          throw refusal("The origin is in whole millimetres.");
        }
        origin = size;
        continue;
      }
      double from =
          found.group(1) == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(found.group(1));
      if (size < 100 || size > 10_000) {
        throw refusal(Names.quote(part) + " is no spacing from 100 to 10,000 mm.");
      }
      if (!spacings.isEmpty() && from <= last) {
        throw refusal(Names.quote(part) + " must name a frame forward of the one before it.");
      }
      if (spacings.isEmpty() && from > 0) {
        throw refusal("The spacing aft of frame " + Cells.text(from) + " is lacking.");
      }
      spacings.put(spacings.isEmpty() ? Double.NEGATIVE_INFINITY : from, size);
      last = from;
    }
    if (spacings.isEmpty()) {
      throw refusal("There is no spacing.");
    }
    return new FrameTable(origin, spacings);
  }

  /** Whether any of a datasheet's figures may be given as a frame number. */
  public static boolean serves(Declaration declaration) {
    return Stream.concat(
            declaration.fields().stream(),
            declaration.tables().stream().flatMap(table -> table.columns().stream()))
        .anyMatch(FramePosition::suits);
  }

  /** How far a frame lies forward of the aft perpendicular, in metres. */
  public double metres(double frame) {
    return metres(frame, 0);
  }

  double metres(double frame, double offsetMillimetres) {
    double sum = origin + offsetMillimetres;
    for (Map.Entry<Double, Double> zone : spacings.entrySet()) {
      double from = zone.getKey();
      double to = Objects.requireNonNullElse(spacings.higherKey(from), Double.POSITIVE_INFINITY);
      sum +=
          zone.getValue() * (Math.max(from, Math.min(to, frame)) - Math.max(from, Math.min(to, 0)));
    }
    return Math.round(sum * 10) / 10_000.0;
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return spacings.entrySet().stream()
            .map(
                zone ->
                    (zone.getKey().isInfinite() ? "" : Cells.text(zone.getKey()) + ": ")
                        + Cells.text(zone.getValue()))
            .collect(joining("; "))
        + (origin == 0 ? "" : "; origin: " + Cells.text(origin));
  }

  private static InvalidDatasheetException refusal(String reason) {
    return new InvalidDatasheetException("Frame table", reason + " " + HOW);
  }
}
