package org.keelmark.demo;

import java.io.IOException;
import org.keelmark.pdf.Canvas;

/** A tug's winch, staple, hook and towlines, in profile and on deck. */
final class TowingDrawing {
  private TowingDrawing() {}

  static void draw(DrawingSheet sheet, DrawingData data) throws IOException {
    DrawingView profile = TugOutline.profile(sheet);
    DrawingView plan = TugOutline.plan(sheet);
    for (DrawingData winch : data.rows("winches").stream().limit(1).toList()) {
      winch(profile, plan, winch);
    }
    for (DrawingData guide :
        data.rows("structures").stream()
            .filter(row -> row.text("kind").equals("guide"))
            .limit(1)
            .toList()) {
      staple(profile, plan, guide);
    }
    for (DrawingData line :
        data.rows("towlines").stream().filter(row -> row.has("winch")).limit(1).toList()) {
      profile.pen(DrawingView.THICK).line(24.8, 8.6, 29, 8.2, 43, 9.6);
      plan.pen(DrawingView.THICK).line(25.7, 0, 29, 0, 43, 3);
      profile.callout(
          37,
          9,
          38.5,
          6.8,
          "TOWLINE " + line.text("id"),
          "BREAKING STRENGTH " + line.text("breakingStrength") + " kN");
    }
    for (DrawingData hook : data.rows("hooks").stream().limit(1).toList()) {
      hook(profile, plan, hook);
    }
    sheet.particulars(
        data,
        "serviceNotation:NOTATION",
        "operatingArea:AREA",
        "bollardPull:BOLLARD PULL (kN)",
        "escortTowlineForce:ESCORT FORCE (kN)",
        "escortSpeed:ESCORT SPEED (kn)",
        "serviceSpeed:SPEED (kn)");
    sheet.schedule(
        "WINCHES",
        data.rows("winches"),
        "id:ID",
        "designLoad:DESIGN (kN)",
        "brakeHoldingLoad:BRAKE (kN)",
        "releaseLoad:RELEASE (kN)",
        "releaseTime:TIME (s)",
        "payoutLoad:PAY-OUT (kN)");
    sheet.schedule(
        "TOWLINES",
        data.rows("towlines"),
        "id:ID",
        "winch:WINCH",
        "breakingStrength:BREAKING (kN)",
        "deadTurns:DEAD TURNS");
    sheet.schedule(
        "GUIDES AND SUPPORTS",
        data.rows("structures"),
        "id:ID",
        "kind:KIND",
        "designLoad:DESIGN (kN)",
        "safeWorkingLoad:SWL (kN)",
        "equivalentStress:STRESS (N/mm²)");
    sheet.notes(
        "Dimensions are in millimetres. Frame spacing is 500 throughout.",
        "The emergency release works from the wheelhouse and from beside the gear.",
        "Seats are welded to insert plates in the deck with full penetration.",
        "Edges that the towline can touch are ground smooth.");
  }

  private static void winch(DrawingView profile, DrawingView plan, DrawingData winch)
      throws IOException {
    profile.pen(DrawingView.MEDIUM).solid(23.5, 5.9, 24.3, 7.8, 25.3, 7.8, 26.1, 6.3);
    profile.solid(Canvas.circle(24.8, 7.8, 1.1));
    profile.circle(24.8, 7.8, 0.8);
    profile.circle(24.8, 7.8, 0.2);
    profile.callout(
        24.4,
        8.5,
        25.5,
        12.2,
        "TOWING WINCH " + winch.text("id"),
        "BRAKE HOLDING LOAD " + winch.text("brakeHoldingLoad") + " kN");
    plan.pen(DrawingView.MEDIUM).box(23.5, -2.2, 26.1, 2.2);
    plan.box(23.7, 1, 25.9, 1.2);
    plan.box(23.7, -1.2, 25.9, -1);
    plan.box(24.2, 1.2, 25.4, 2);
    plan.pen(DrawingView.THIN);
    for (int turn = -5; turn < 5; turn++) {
      plan.box(24, 0.2 * turn, 25.7, 0.2 * turn + 0.2);
    }
    plan.callout(
        25.8,
        -1.9,
        31,
        -5.2,
        "WINCH " + winch.text("id"),
        "DESIGN LOAD " + winch.text("designLoad") + " kN");
  }

  private static void staple(DrawingView profile, DrawingView plan, DrawingData guide)
      throws IOException {
    profile
        .pen(DrawingView.MEDIUM)
        .solid(27.8, 6.5, 28.7, 8.6, 28.8, 8.85, 29.2, 8.85, 29.3, 8.6, 29.4, 6.65);
    profile.callout(
        29,
        8.7,
        31,
        10.8,
        "STAPLE " + guide.text("id"),
        "DESIGN LOAD " + guide.text("designLoad") + " kN");
    plan.pen(DrawingView.MEDIUM).rounded(28.7, -1.1, 29.3, 1.1, 0.3);
    double sweep = Math.toRadians(guide.number("deflectionAngle", 60));
    plan.dashed()
        .line(
            29 + 6 * Math.cos(sweep),
            6 * Math.sin(sweep),
            29,
            0,
            29 + 6 * Math.cos(sweep),
            -6 * Math.sin(sweep));
    plan.text(
        "SWEEP ±" + Math.round(Math.toDegrees(sweep)) + "°", DrawingView.LETTERING, 31.5, 4.6);
  }

  private static void hook(DrawingView profile, DrawingView plan, DrawingData hook)
      throws IOException {
    profile.pen(DrawingView.MEDIUM).solid(10.9, 4.9, 11.1, 6.7, 11.7, 6.7, 12.2, 4.9);
    profile.outline(11.1, 6.5, 9.9, 6.5, 9.9, 6.9, 9.6, 6.8, 9.5, 6.4, 9.8, 6.15, 11.05, 6.15);
    profile.callout(
        10.2,
        6.35,
        7.5,
        9.5,
        "TOWING HOOK " + hook.text("id"),
        "DESIGN LOAD " + hook.text("designLoad") + " kN");
    profile.pen(DrawingView.THICK).line(9.7, 6.55, -10, 7.2);
    plan.pen(DrawingView.MEDIUM).circle(11.4, 0, 0.6);
    plan.rounded(9.5, -0.2, 11.4, 0.2, 0.15);
    plan.pen(DrawingView.THICK).line(9.6, 0, -10, 2);
  }
}
