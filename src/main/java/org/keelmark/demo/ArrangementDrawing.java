package org.keelmark.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A plain general arrangement, for a document that has no drawing of its own kind. */
final class ArrangementDrawing {
  private static final int HOLDS = 3;
  private static final double DOUBLE_BOTTOM = 1.2;

  private ArrangementDrawing() {}

  static void draw(DrawingSheet sheet, DrawingData data, boolean tug) throws IOException {
    if (tug) {
      TugOutline.profile(sheet);
      TugOutline.plan(sheet);
    } else {
      cargoShip(sheet, CargoShipOutline.of(data));
    }
    sheet.particulars(
        data,
        data.values().keySet().stream()
            .map(String::valueOf)
            .filter(id -> !(data.values().get(id) instanceof List))
            .sorted()
            .map(id -> id + ":" + id.replaceAll("([A-Z])", " $1").toUpperCase(Locale.ROOT))
            .toArray(String[]::new));
    sheet.notes(
        "Dimensions are in millimetres, to moulded lines.",
        "Frames are numbered forward from the aft perpendicular.",
        "The arrangement is indicative. Structure and outfit are on their own drawings.");
  }

  private static void cargoShip(DrawingSheet sheet, CargoShipOutline ship) throws IOException {
    DrawingView profile = sheet.view(60, 400, ship.scale());
    DrawingView plan = sheet.view(60, 275, ship.scale());
    ship.profile(profile);
    ship.plan(plan, "UPPER DECK");
    ship.section(sheet.view(752, 400, ship.scale()), "MIDSHIP SECTION", DOUBLE_BOTTOM);
    double length = 0.71 * ship.length() / HOLDS;
    List<DrawingData> holds = new ArrayList<>();
    for (int hold = 1; hold <= HOLDS; hold++) {
      double aft = 0.89 * ship.length() - hold * length;
      double middle = aft + length / 2;
      profile.dashed().line(aft, ship.depth(), aft, DOUBLE_BOTTOM, aft + length, DOUBLE_BOTTOM);
      profile
          .pen(DrawingView.MEDIUM)
          .box(aft + 2, ship.depth(), aft + length - 2, ship.depth() + 1.9);
      profile.label(middle, 0.42 * ship.depth(), length, "NO. " + hold + " HOLD");
      profile.dimension(aft, aft + length, -18 / profile.up());
      plan.pen(DrawingView.MEDIUM);
      for (int panel = 0; panel < 4; panel++) {
        double from = aft + 2 + panel * (length - 4) / 4;
        plan.box(from, -0.36 * ship.breadth(), from + (length - 4) / 4, 0.36 * ship.breadth());
      }
      plan.label(middle, 0, length, "NO. " + hold + " HATCH");
      holds.add(
          new DrawingData(
              Map.of(
                  "id",
                  "No. " + hold + " hold",
                  "from",
                  Math.round(aft / CargoShipOutline.FRAME_SPACING),
                  "to",
                  Math.round((aft + length) / CargoShipOutline.FRAME_SPACING),
                  "hatch",
                  Math.round(1000 * (length - 4)) + " × " + Math.round(720 * ship.breadth()))));
    }
    sheet.schedule(
        "CARGO SPACES", holds, "id:SPACE", "from:FROM FRAME", "to:TO FRAME", "hatch:HATCH OPENING");
  }
}
