package org.keelmark.rules.picture;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Scene.Paint;

/**
 * How a kind of shape looks. Whatever does not pass also has a hatching and a sign of its own, so
 * that it shows in greyscale and to the colour-blind.
 *
 * @param hatch the slope of the hatching in degrees
 */
record Look(Paint paint, @Nullable Integer hatch, String sign) {
  static final int INK = 0x1A1F26;
  static final int MUTED = 0x56606B;

  private static final Look FAIL = item(0xF4A29B, 0xA3170F, 45, "✕");
  private static final Look MISSING = item(0xDDD0F2, 0x5E3A9E, 90, "?");
  private static final Look REVIEW = item(0xFBDD94, 0x8F6200, 135, "!");
  private static final Look LOW = item(0xE3F2E6, 0x4B7A57, null, "");
  private static final Look MIDDLE = item(0xB2DCBC, 0x4B7A57, null, "");
  private static final Look HIGH = item(0x72BD88, 0x35633F, null, "");
  private static final Look UNCHECKED = item(0xECEEF1, 0x89929C, null, "");

  /** The looks of items with their meanings, in the order of the legend. */
  static final List<Map.Entry<Look, String>> ITEMS =
      List.of(
          Map.entry(FAIL, "✕ Fail"),
          Map.entry(MISSING, "? Missing data"),
          Map.entry(REVIEW, "! Review"),
          Map.entry(HIGH, "Pass, over 90% used"),
          Map.entry(MIDDLE, "Pass, 70–90% used"),
          Map.entry(LOW, "Pass"),
          Map.entry(UNCHECKED, "Not checked"));

  static Look of(Shape.Style style, @Nullable Finding finding) {
    return switch (style) {
      case ITEM -> finding == null ? UNCHECKED : of(finding);
      case ZONE -> new Look(new Paint(0x3B82C4, 0.14, 0x7FA9D1, 0.7, 0), null, "");
      case COMPARED -> new Look(new Paint(0xE8892B, 0.2, 0xD9A066, 0.7, 0), 135, "");
      case FAULT -> new Look(new Paint(0xFFFFFF, 0.6, 0xD11A0E, 1.6, 4), 135, "");
      case OUTLINE, TEXT -> line(0x39424D, 1.1, 0);
      case WATER -> line(0x1668B8, 1.4, 0);
      case LIMIT -> line(0x56606B, 1.1, 5);
      case CURVE -> line(0x14365C, 2.2, 0);
      case DEMAND -> line(0xC2570C, 1.8, 9);
    };
  }

  private static Look of(Finding finding) {
    double used = requireNonNullElse(finding.utilisation(), 0.0);
    return switch (finding.verdict()) {
      case FAIL -> FAIL;
      case MISSING_DATA -> MISSING;
      case REVIEW -> REVIEW;
      case PASS -> used > 0.9 ? HIGH : used >= 0.7 ? MIDDLE : LOW;
      case INFO -> UNCHECKED;
    };
  }

  private static Look item(int fill, int stroke, @Nullable Integer hatch, String sign) {
    return new Look(new Paint(fill, 1, stroke, hatch == null ? 0.7 : 1.3, 0), hatch, sign);
  }

  private static Look line(int stroke, double width, double dash) {
    return new Look(Paint.line(stroke, width, dash), null, "");
  }
}
