package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.IceFields;

/** The columns that describe a frame of the ice belt. */
final class BeltFrame {
  enum Kind implements Choice {
    TRANSVERSE("Transverse frame"),
    PEAK("Peak frame"),
    LONGITUDINAL("Longitudinal"),
    WEB_FOR_FRAMES("Web frame, transverse framing"),
    WEB_FOR_LONGITUDINALS("Web frame carrying longitudinals");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    boolean isWeb() {
      return this == WEB_FOR_FRAMES || this == WEB_FOR_LONGITUDINALS;
    }
  }

  static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  static final Field<Double> SPACING =
      IceFields.SPACING
          .range(0.05, 12)
          .usual(0.15, 6)
          .symbol("s_m")
          .help("Along the shell. For a web frame, the distance between web frames.");
  static final Field<Double> SPAN =
      IceFields.SPAN.help("For a peak frame, between deep stringers or platforms.");
  static final Field<Double> DEPTH =
      Field.number("depth", "Depth", Unit.MM, 10, 10_000).symbol("h").optional();
  static final Field<Double> WEB_THICKNESS = IceFields.WEB_THICKNESS.optional();
  static final Field<Double> STRINGERS =
      Field.count("supportingStringers", "Supporting stringers", 0, 30)
          .symbol("j")
          .help("Deep stringers that are carried by web frames.")
          .orElse(0.0);
  static final Field<Double> CONTINUED_ENDS =
      Field.count("continuedEnds", "Continued ends", 0, 2)
          .help("Ends that run on to the deck of the next space, or to the bottom structure.")
          .orElse(0.0);
  static final Field<Double> STRINGER_SPACING =
      Field.number("stringerSpacing", "Stringer spacing", Unit.M, 0.05, 30)
          .help("The greatest distance between stringers, decks and the double bottom.")
          .optional();
  static final Field<Double> WEB_ANGLE =
      IceFields.WEB_ANGLE.symbol("γ").help("Counts for peak frames of A5 to A2.");
  static final Field<Double> STRUTS = Field.count("struts", "Struts", 0, 3).orElse(0.0);
  static final Field<Double> FRAMES_BETWEEN =
      Field.count("framesBetweenWebs", "Frames between web frames", 0, 100)
          .symbol("n")
          .help("Main and intermediate. Needed for a web frame in transverse framing.")
          .optional();

  static final Table TABLE =
      Table.of(
          "frames",
          "Frames",
          BeltRegion.FIELD,
          KIND,
          SPACING,
          SPAN,
          IceFields.SECTION_MODULUS,
          DEPTH,
          WEB_THICKNESS,
          IceFields.ROW_YIELD,
          STRINGERS,
          CONTINUED_ENDS,
          STRINGER_SPACING,
          WEB_ANGLE,
          STRUTS,
          FRAMES_BETWEEN);

  private BeltFrame() {}

  static void validate(Row frame, Problems problems) {
    if (frame.get(KIND) == Kind.WEB_FOR_FRAMES) {
      problems.require(frame, FRAMES_BETWEEN, "for a web frame in transverse framing");
    }
  }
}
