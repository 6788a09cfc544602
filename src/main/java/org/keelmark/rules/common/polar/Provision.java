package org.keelmark.rules.common.polar;

import java.util.List;
import java.util.Locale;
import org.keelmark.rules.Check;
import org.keelmark.rules.Unit;

/** What the Polar Class rules ask, or say on the way. Each {@link Edition} gives its own clause. */
public enum Provision {
  ICEBREAKER_CLASS("Class of an icebreaker", Unit.NONE),
  STATION_FORCE("Force at the station", Unit.MN),
  STATION_LINE_LOAD("Line load at the station", Unit.MN_M),
  STATION_PRESSURE("Pressure at the station", Unit.MPA),
  BOW_FORCE("Design force on the bow", Unit.MN),
  BOW_LINE_LOAD("Design line load on the bow", Unit.MN_M),
  BOW_PRESSURE("Design pressure on the bow", Unit.MPA),
  BOW_PATCH_WIDTH("Width of the bow load patch", Unit.M),
  BOW_PATCH_HEIGHT("Height of the bow load patch", Unit.M),
  BOW_STATION_COUNT("Number of bow stations", Unit.NONE),
  STERN_FORCE("Design force on the stern", Unit.MN),
  STERN_LINE_LOAD("Design line load on the stern", Unit.MN_M),
  STERN_PRESSURE("Design pressure on the stern", Unit.MPA),
  STERN_PATCH_WIDTH("Width of the stern load patch", Unit.M),
  STERN_PATCH_HEIGHT("Height of the stern load patch", Unit.M),
  STERN_STATION_COUNT("Number of stern stations", Unit.NONE),
  NON_BOW_FORCE("Design force outside the bow", Unit.MN),
  NON_BOW_LINE_LOAD("Design line load outside the bow", Unit.MN_M),
  NON_BOW_PATCH_WIDTH("Width of the load patch outside the bow", Unit.M),
  NON_BOW_PATCH_HEIGHT("Height of the load patch outside the bow", Unit.M),
  NON_BOW_PRESSURE("Design pressure outside the bow", Unit.MPA),
  PLATE_THICKNESS("Plate thickness", Unit.MM),
  PLATE_RENEWAL_THICKNESS("Gauged thickness below which the plate is renewed", Unit.MM),
  FRAME_SHEAR_AREA("Shear area of the frame", Unit.CM2),
  FRAME_PLASTIC_MODULUS("Plastic modulus of the frame", Unit.CM3),
  FRAME_NEUTRAL_AXIS("Plastic neutral axis of the frame", Unit.NONE),
  FRAME_SHELL_THICKNESS("Thickness of the shell entered with the frame", Unit.MM),
  FRAME_WEB_SLENDERNESS("Slenderness of the web", Unit.NONE),
  FRAME_WEB_THICKNESS("Net web thickness", Unit.MM),
  FRAME_FLANGE_WIDTH("Flange width", Unit.MM),
  FRAME_FLANGE_OUTSTAND("Slenderness of the flange outstand", Unit.NONE),
  SHELL_YIELD_STATED("Yield stress of the frame's shell stated", Unit.NONE),
  CLASS_FACTORS,
  LOAD_PATCH,
  AVERAGE_PRESSURE,
  PEAK_PRESSURE,
  SHELL_ADDITION,
  SHELL_ADDITION_TABLE,
  GROSS_PLATE,
  NET_PLATE,
  FIXITY,
  FRAME_CORROSION,
  FITTED_SHEAR_AREA,
  TRANSVERSE_SHEAR_AREA,
  TRANSVERSE_MODULUS,
  LONGITUDINAL_SHEAR_AREA,
  LONGITUDINAL_MODULUS,

  BOW_VERTICAL_FORCE("Vertical ice force at the bow", Unit.MN),
  ICE_SHEAR_POSITIVE("Positive ice shear force", Unit.MN),
  ICE_SHEAR_NEGATIVE("Negative ice shear force", Unit.MN),
  ICE_BENDING_MOMENT("Ice bending moment", Unit.MNM),
  BENDING_STRESS("Bending stress in the hull girder", Unit.N_MM2),
  SHEAR_STRESS("Shear stress in the side shell", Unit.N_MM2),
  PANEL_BUCKLING("Buckling of the plate panel", Unit.N_MM2),
  GIRDER_COVERAGE("Sections and panels that govern", Unit.NONE),
  BLUNT_BOW,
  TOTAL_MOMENT,
  TOTAL_SHEAR,
  PERMISSIBLE_STRESS,

  BACKWARD_BLADE_FORCE("Backward blade force", Unit.KN),
  FORWARD_BLADE_FORCE("Forward blade force", Unit.KN),
  SPINDLE_TORQUE("Least design spindle torque", Unit.KNM),
  ICE_TORQUE("Ice torque on the propeller", Unit.KNM),
  FORWARD_SHAFT_THRUST("Forward thrust in the shaft", Unit.KN),
  BACKWARD_SHAFT_THRUST("Backward thrust in the shaft", Unit.KN),
  BLADE_FAILURE_LOAD("Blade failure load", Unit.KN),
  BLADE_STRESS("Stress in the blade", Unit.N_MM2),
  PROPELLER_SHAFT_DIAMETER("Diameter of the propeller shaft", Unit.MM),
  ICE_BLOCK,
  BACKWARD_OPEN,
  BACKWARD_DUCTED,
  FORWARD_OPEN,
  FORWARD_DUCTED,
  SPINDLE_OPEN,
  SPINDLE_DUCTED,
  TORQUE_OPEN,
  TORQUE_DUCTED,
  BOLLARD_THRUST;

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A unit is a record of plain values.
  private final Unit unit;

  /** A step in the working of a check. */
  Provision() {
    this("", Unit.NONE);
  }

  /** A check, whose id is the constant's name. */
  Provision(String title, Unit unit) {
    this.title = title;
    this.unit = unit;
  }

  boolean isCheck() {
    return !title.isEmpty();
  }

  Check at(String clause, List<String> readings) {
    return new Check(
        name().toLowerCase(Locale.ROOT).replace('_', '-'), title, clause, unit, readings);
  }
}
