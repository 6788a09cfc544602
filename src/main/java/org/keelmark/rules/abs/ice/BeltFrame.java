package org.keelmark.rules.abs.ice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.shell.Panels;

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
      Field.number("depth", "Depth", Unit.MM, 10, 10_000).symbol("h").optional().drawn();
  static final Field<Double> WEB_THICKNESS = IceFields.WEB_THICKNESS.optional();
  static final Field<Double> STRINGERS =
      Field.count("supportingStringers", "Supporting stringers", 0, 30)
          .symbol("j")
          .help("Deep stringers that are carried by web frames.")
          .orElse(0.0)
          .unasked("no relief");
  static final Field<Double> CONTINUED_ENDS =
      Field.count("continuedEnds", "Continued ends", 0, 2)
          .help("Ends that run on to the deck of the next space, or to the bottom structure.")
          .orElse(0.0)
          .unasked("no relief");
  static final Field<Double> STRINGER_SPACING =
      Field.number("stringerSpacing", "Stringer spacing", Unit.M, 0.05, 30)
          .usual(0.4, 12)
          .help("The greatest distance between stringers, decks and the double bottom.")
          .optional();
  static final Field<Double> WEB_ANGLE =
      IceFields.WEB_ANGLE.symbol("γ").help("Counts for peak frames of A5 to A2.");
  static final Field<Double> STRUTS =
      Field.count("struts", "Struts", 0, 3).orElse(0.0).unasked("no relief");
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
              FRAMES_BETWEEN)
          .essential();

  private BeltFrame() {}

  static void validate(Row frame, Problems problems) {
    if (frame.get(KIND) == Kind.WEB_FOR_FRAMES) {
      problems.require(frame, FRAMES_BETWEEN, "for a web frame in transverse framing");
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> frames = sheet.rows(TABLE);
    for (Row frame : frames) {
      doubts.between(
          frame,
          IceFields.SECTION_MODULUS,
          "",
          "3 tw h (h + 30) / 1000",
          "its depth and web thickness");
      if (frame.get(KIND) == Kind.TRANSVERSE && frame.get(STRINGERS) > 0) {
        doubts.between(
            frame,
            STRINGER_SPACING,
            "0.9 l / (j + 1)",
            "",
            "the span and the supporting stringers");
      }
      if (frame.get(KIND) == Kind.WEB_FOR_FRAMES) {
        doubts.between(frame, SPACING, "0.2 (n + 1)", "", "the frames between web frames");
      }
    }
    for (BeltRegion region : BeltRegion.values()) {
      Panels.scrutiniseSpans(
          in(region, Kind.LONGITUDINAL, frames),
          SPAN,
          in(region, Kind.WEB_FOR_LONGITUDINALS, frames),
          SPACING,
          doubts);
      scrutinisePanels(
          sheet.rows(BeltPlating.TABLE).stream()
              .filter(plate -> BeltPlating.isSide(plate) && plate.get(BeltRegion.FIELD) == region)
              .toList(),
          frames.stream()
              .filter(frame -> frame.get(BeltRegion.FIELD) == region && !frame.get(KIND).isWeb())
              .toList(),
          doubts);
    }
  }

  private static List<Row> in(BeltRegion region, Kind kind, List<Row> frames) {
    return frames.stream()
        .filter(frame -> frame.get(BeltRegion.FIELD) == region && frame.get(KIND) == kind)
        .toList();
  }

  private static void scrutinisePanels(List<Row> plates, List<Row> frames, Doubts doubts) {
    if (frames.isEmpty()) {
      return;
    }
    Map<Framing, List<Row>> running =
        frames.stream()
            .collect(
                Collectors.groupingBy(
                    frame ->
                        frame.get(KIND) == Kind.LONGITUDINAL
                            ? Framing.LONGITUDINAL
                            : Framing.TRANSVERSE));
    running.forEach(
        (framing, alike) ->
            Panels.scrutinise(
                plates.stream().filter(plate -> plate.get(Framing.SQUARE) == framing).toList(),
                alike,
                SPACING,
                doubts));
    Panels.scrutiniseFraming(
        plates, Framing.SQUARE, plate -> running.containsKey(plate.get(Framing.SQUARE)), doubts);
  }

  /** Asks for frames in each main area, and for the web frames on which others rely. */
  static void askForRows(Datasheet sheet, Findings findings) {
    List<Optional<BeltRegion>> areas =
        BeltRegion.in(sheet).stream()
            .filter(region -> !region.isSecondary())
            .map(Optional::of)
            .toList();
    Areas.askFor(
        sheet,
        TABLE,
        areas,
        frame -> frame.find(BeltRegion.FIELD).filter(region -> !frame.get(KIND).isWeb()),
        area -> "frames of the " + area.orElseThrow().area(),
        findings);
    Set<Kind> kinds =
        sheet.rows(TABLE).stream().map(frame -> frame.get(KIND)).collect(Collectors.toSet());
    if (kinds.contains(Kind.LONGITUDINAL) && !kinds.contains(Kind.WEB_FOR_LONGITUDINALS)) {
      findings.lacks(TABLE, "List the web frames that carry the longitudinals (6-1-1/17.7).");
    }
    if (!kinds.contains(Kind.WEB_FOR_FRAMES)
        && sheet.rows(TABLE).stream()
            .anyMatch(frame -> frame.get(KIND) == Kind.TRANSVERSE && frame.get(STRINGERS) > 0)) {
      findings.lacks(
          TABLE, "List the web frames that carry the supporting stringers (6-1-1/15.7).");
    }
  }
}
