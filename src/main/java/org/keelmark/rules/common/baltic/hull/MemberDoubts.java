package org.keelmark.rules.common.baltic.hull;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.shell.Panels;

/** Holds each member to its own section, and to the plates and members that it meets. */
final class MemberDoubts {
  /** A web with a flange of more than twice its area stays within this multiple of hw² tw. */
  private static final double FLANGED = 3;

  private static final double ROUNDING = 1.05;

  private MemberDoubts() {}

  static void scrutinise(HullRules rules, Doubts doubts) {
    List<Row> frames = rules.strengthened(Frames.TABLE);
    List<Row> stringers = rules.strengthened(Stringers.TABLE);
    List<Row> webFrames = rules.strengthened(WebFrames.TABLE);
    for (Row frame : frames) {
      double angle = frame.find(Frames.WEB_ANGLE).orElse(90.0);
      section(frame, modulusRatio(frame), angle < 75 ? Math.sin(Math.toRadians(angle)) : 1, doubts);
      doubts.between(
          frame,
          Frames.IN_ZONE,
          Frames.spanInBelt(frame),
          frame.get(Member.SPAN),
          "the span and its part in the belt");
    }
    stringers.forEach(stringer -> section(stringer, FLANGED, 1, doubts));
    for (Row frame : webFrames) {
      section(frame, Double.POSITIVE_INFINITY, 1, doubts);
      doubts.between(
          frame,
          Member.MODULUS,
          "",
          "(hw + tf + 30) (bf tf + hw tw / 2) / 1000",
          "its web and flange");
    }
    if (rules.sizesGirders()
        && rules.sheet().isNoneFitted(WebFrames.TABLE.fitting())
        && !(stringers.isEmpty() && frames.stream().allMatch(Frames::isTransverse))) {
      doubts.add(
          WebFrames.TABLE,
          "are marked as none fitted, but the longitudinals or stringers listed need supports");
    }
    List<Row> plates = rules.sheet().rows(Plates.TABLE);
    for (Row frame : rules.sheet().rows(Frames.TABLE)) {
      doubts.between(frame, Frames.IN_BELT, "", "l", "its span");
      if (frame.has(Frames.SHELL_YIELD)) {
        in(frame.get(Member.REGION), plates).stream()
            .mapToDouble(plate -> plate.get(Member.YIELD))
            .max()
            .ifPresent(
                strongest ->
                    doubts.between(
                        frame, Frames.SHELL_YIELD, 0, strongest, "the plates of its region"));
      }
    }
    for (Region region : List.of(Region.BOW, Region.MIDBODY, Region.STERN)) {
      List<Row> iceFrames =
          in(region, frames).stream().filter(frame -> !Frames.isOrdinary(frame)).toList();
      shell(in(region, plates), iceFrames, doubts);
      Stream<Row> longitudinals = iceFrames.stream().filter(frame -> !Frames.isTransverse(frame));
      Panels.scrutiniseSpans(
          Stream.concat(longitudinals, in(region, stringers).stream()).toList(),
          Member.SPAN,
          in(region, webFrames),
          WebFrames.SPACING,
          doubts);
    }
  }

  /** The greatest modulus that a frame's profile can have, as a multiple of its web's hw² tw. */
  private static double modulusRatio(Row frame) {
    return switch (frame.find(Frames.PROFILE).orElse(Frames.Profile.TEE)) {
      case FLAT_BAR -> 0.45;
      case BULB -> 0.9;
      case ANGLE, TEE -> FLANGED;
    };
  }

  private static void section(Row member, double ratio, double sine, Doubts doubts) {
    double height = member.get(Member.WEB_HEIGHT);
    double thickness = member.get(Member.WEB_THICKNESS) * sine;
    String source = sine < 1 ? "its web and the web's angle" : "its web";
    doubts.between(
        member, Member.SPAN, 1.5 * height / 1000, Double.POSITIVE_INFINITY, "its web height");
    // Even without its plating, a web has twice the least modulus allowed here.
    doubts.between(
        member,
        Member.MODULUS,
        thickness * height * height / 12_000,
        ratio * thickness * height * (height + 30) / 1000,
        source);
    doubts.between(member, Member.SHEAR_AREA, 0, thickness * (height + 60) / 100, source);
  }

  /** The plates and the frames of one region describe the same panels. */
  private static void shell(List<Row> plates, List<Row> frames, Doubts doubts) {
    if (plates.isEmpty() || frames.isEmpty()) {
      return;
    }
    for (Framing framing : Framing.values()) {
      Panels.scrutinise(running(framing, plates), running(framing, frames), Member.SPACING, doubts);
    }
    Panels.scrutiniseFraming(
        plates,
        Member.FRAMING,
        plate -> !running(plate.get(Member.FRAMING), frames).isEmpty(),
        doubts);
    double thinnest = least(plates, Member.THICKNESS) / ROUNDING;
    frames.forEach(
        frame ->
            doubts.between(
                frame,
                Frames.SHELL_THICKNESS,
                thinnest,
                Double.POSITIVE_INFINITY,
                "the plates of its region"));
  }

  private static List<Row> in(Region region, List<Row> rows) {
    return rows.stream().filter(row -> row.get(Member.REGION) == region).toList();
  }

  private static List<Row> running(Framing framing, List<Row> rows) {
    return rows.stream().filter(row -> row.get(Member.FRAMING) == framing).toList();
  }

  private static double least(List<Row> rows, Field<Double> field) {
    return rows.stream().mapToDouble(row -> row.get(field)).min().orElseThrow();
  }
}
