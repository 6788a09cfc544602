package org.keelmark.rules.common.polar;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The net section of a frame as fitted. */
final class FrameSection {
  enum Profile implements Choice {
    FLAT_BAR,
    TEE,
    ANGLE,
    BULB
  }

  static final Field<Profile> PROFILE =
      Field.choice("profile", "Profile", Profile.class)
          .help("Enter a bulb with the dimensions of its equivalent angle.");
  static final Field<Double> FLANGE_WIDTH =
      Field.number("flangeWidth", "Flange width", Unit.MM, 0, 2000)
          .symbol("bf")
          .orElse(0.0)
          .drawn();
  static final Field<Double> WEB_ANGLE =
      IceFields.WEB_ANGLE
          .usual(30, 90)
          .symbol("φw")
          .help("At mid-span. 75° or more counts as 90°.");
  static final Field<Double> CORROSION =
      Field.number("corrosionAddition", "Corrosion addition of web and flange", Unit.MM, 0, 20)
          .usual(0, 4)
          .symbol("tk")
          .help("That of the main class. At least 1 mm is always deducted.")
          .orElse(1.0);

  private FrameSection() {}

  static void validate(Row frame, Problems problems) {
    double deducted = Math.max(frame.get(CORROSION), 1);
    String tooThin = "must exceed the corrosion addition of " + Unit.MM.format(deducted);
    if (frame.get(IceFields.WEB_THICKNESS) <= deducted) {
      problems.add(frame, IceFields.WEB_THICKNESS, tooThin);
    }
    if (frame.get(PROFILE) == Profile.FLAT_BAR) {
      if (frame.get(FLANGE_WIDTH) > 0 || frame.get(IceFields.FLANGE_THICKNESS) > 0) {
        problems.add(frame, PROFILE, "cannot be a flat bar if a flange is given");
      }
      return;
    }
    if (frame.get(IceFields.FLANGE_THICKNESS) <= deducted) {
      problems.add(
          frame, IceFields.FLANGE_THICKNESS, tooThin + " unless the profile is a flat bar");
    }
    if (frame.get(FLANGE_WIDTH) < frame.get(IceFields.WEB_THICKNESS)) {
      problems.add(
          frame,
          FLANGE_WIDTH,
          "must be at least the web thickness unless the profile is a flat bar");
    }
  }

  /** Records the deduction tc and the net web thickness twn. */
  static double netWeb(Working w, LoadedMember frame) {
    frame
        .under(w, Provision.FRAME_CORROSION)
        .step("tc", "Corrosion deduction", "max(tk, 1)", Unit.MM);
    return frame
        .under(w, Provision.FITTED_SHEAR_AREA)
        .step("twn", "Net web thickness", "tw − tc", Unit.MM);
  }

  /** Records tfn, after {@link #netWeb}. */
  static void netFlange(Working w) {
    w.step("tfn", "Net flange thickness", "max(tf − tc, 0)", Unit.MM);
  }

  /** Records tpn. */
  static void netPlate(Working w, LoadedMember frame) {
    frame.shellAddition(w);
    w.step("tpn", "Net thickness of the attached shell", "max(tp − ts, 0)", Unit.MM);
  }

  /** Records Aw. */
  static double shearArea(Working w, LoadedMember frame) {
    netWeb(w, frame);
    double angle = w.get(WEB_ANGLE);
    w.value("φ", "Web angle that counts", angle >= 75 ? 90 : angle, Unit.DEGREE);
    return w.step("Aw", "Net shear area as fitted", "(hw + tf) twn sin(φ) / 100", Unit.CM2);
  }

  /** Records Zp, after {@link #shearArea}. */
  static double plasticModulus(Working w, LoadedMember frame) {
    netFlange(w);
    netPlate(w, frame);
    frame.under(w, Provision.FRAME_NEUTRAL_AXIS);
    Profile profile = w.get(PROFILE);
    if (profile == Profile.ANGLE || profile == Profile.BULB) {
      w.step("bw", "Offset of the flange from the web", "(bf − tw) / 2", Unit.MM);
    } else {
      w.value("bw", "Offset of the flange in a symmetrical profile", 0, Unit.MM);
    }
    w.step("hfc", "Height to the middle of the flange", "hw + tf / 2", Unit.MM);
    w.step("Afn", "Net flange area", "bf tfn / 100", Unit.CM2);
    double section = w.step("Apn", "Net area of the frame", "hw twn / 100 + Afn", Unit.CM2);
    double plate = w.step("Asn", "Net area of the attached shell", "10 s tpn", Unit.CM2);
    String formula = "Apn tpn / 20 + hw² twn sin(φ) / 2000 + Afn (hfc sin(φ) − bw cos(φ)) / 10";
    if (plate < section) {
      w.step(
          "z",
          "Plastic neutral axis above the shell",
          "(100 Afn + hw twn − 1000 s tpn) / (2 twn)",
          Unit.MM);
      formula =
          "s tpn (z + tpn / 2) sin(φ) + ((hw − z)² + z²) twn sin(φ) / 2000 + Afn ((hfc − z) sin(φ) − bw cos(φ)) / 10";
    }
    return w.step("Zp", "Net plastic modulus as fitted", formula, Unit.CM3);
  }

  /** Whether the neutral axis lies in the flange, where the formula for Zp does not hold. */
  static boolean isTopHeavy(LoadedMember frame) {
    return Working.attempt(
            frame.row(),
            w -> {
              shearArea(w, frame);
              plasticModulus(w, frame);
              return w.symbol("Asn") < w.symbol("Apn") && w.symbol("z") > w.symbol("hw");
            })
        .orElse(false);
  }
}
