package org.keelmark.demo;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A gas carrier's tanks in profile, plan and section. */
final class TankPlanDrawing {
  private TankPlanDrawing() {}

  static void draw(DrawingSheet sheet, DrawingData data) throws IOException {
    CargoShipOutline ship = CargoShipOutline.of(data);
    DrawingView profile = sheet.view(60, 400, ship.scale());
    DrawingView plan = sheet.view(60, 275, ship.scale());
    DrawingView section = sheet.view(745, 400, ship.scale());
    double doubleBottom = data.number("doubleBottomHeight", 1.2);
    List<DrawingData> tanks =
        data.rows("tanks").stream()
            .filter(tank -> Stream.of("xAft", "xFwd", "width", "height").allMatch(tank::has))
            .toList();
    ship.profile(profile);
    ship.plan(plan, "PLAN AT UPPER DECK");
    profile.dashed().line(0.18 * ship.length(), doubleBottom, 0.89 * ship.length(), doubleBottom);
    for (DrawingData tank : tanks) {
      inProfile(profile, tank, doubleBottom);
      inPlan(plan, tank);
    }
    DrawingData widest =
        tanks.stream().max(Comparator.comparingDouble(tank -> tank.number("width"))).orElse(null);
    ship.section(
        section,
        widest == null ? "MIDSHIP SECTION" : "SECTION AT " + widest.text("id"),
        doubleBottom);
    if (widest != null) {
      inSection(section, widest);
    }
    sheet.particulars(
        data,
        "shipType:SHIP TYPE",
        "loadLineLength:LENGTH (m)",
        "breadth:BREADTH (m)",
        "depth:DEPTH (m)",
        "draught:DRAUGHT (m)",
        "doubleBottomHeight:DOUBLE BOTTOM (m)");
    sheet.schedule(
        "CARGO TANKS",
        data.rows("tanks"),
        "id:TANK",
        "tankType:TYPE",
        "volume:VOLUME (m³)",
        "marvs:MARVS (bar)",
        "designTemperature:DESIGN (°C)",
        "bottomDistance:TO BOTTOM (m)",
        "sideDistance:TO SIDE (m)",
        "shellDistance:TO SHELL (m)");
    sheet.schedule(
        "LOADING LIMITS",
        data.rows("cargoes"),
        "tank:TANK",
        "product:PRODUCT",
        "cargoTemperature:LOADED AT (°C)",
        "densityLoading:DENSITY (kg/m³)",
        "loadingLimit:LIMIT (%)");
    sheet.notes(
        "Dimensions are in millimetres unless a unit is given.",
        "Distances are from the moulded shell to the tank's pressure boundary, without insulation.",
        "Each tank rests on one fixed and one sliding saddle.",
        "Pressures are gauge pressures. Frame spacing is 700 throughout.");
  }

  private static void inProfile(DrawingView view, DrawingData tank, double doubleBottom)
      throws IOException {
    double aft = tank.number("xAft");
    double forward = tank.number("xFwd");
    double bottom = tank.number("bottomDistance");
    double top = bottom + tank.number("height");
    double middle = (aft + forward) / 2;
    view.pen(DrawingView.MEDIUM).box(middle - 1.5, top, middle + 1.5, top + 1.6);
    for (double saddle : new double[] {(3 * aft + forward) / 4, (aft + 3 * forward) / 4}) {
      view.box(saddle - 0.5, doubleBottom, saddle + 0.5, bottom + 2);
    }
    view.pen(DrawingView.THICK).rounded(aft, bottom, forward, top, radius(tank));
    view.label(
        middle,
        (bottom + top) / 2,
        forward - aft,
        "TANK " + tank.text("id"),
        tank.text("volume") + " m³",
        tank.text("marvs") + " bar, " + tank.text("designTemperature") + " °C");
    view.dimension(aft, forward, -18 / view.up());
  }

  private static void inPlan(DrawingView view, DrawingData tank) throws IOException {
    double aft = tank.number("xAft");
    double forward = tank.number("xFwd");
    double y = tank.number("yCentre");
    double half = tank.number("width") / 2;
    view.pen(DrawingView.THICK).rounded(aft, y - half, forward, y + half, radius(tank));
    view.pen(DrawingView.MEDIUM).circle((aft + forward) / 2, y, 1.5);
    view.chain().line(aft - 1, y, forward + 1, y);
    view.label(
        (aft + forward) / 2,
        y - 0.6 * half,
        forward - aft,
        "TANK " + tank.text("id"),
        tank.text("sideDistance") + " m FROM SIDE");
  }

  private static void inSection(DrawingView view, DrawingData tank) throws IOException {
    double y = tank.number("yCentre");
    double half = tank.number("width") / 2;
    double bottom = tank.number("bottomDistance");
    double middle = bottom + tank.number("height") / 2;
    view.pen(DrawingView.THICK)
        .rounded(y - half, bottom, y + half, bottom + tank.number("height"), radius(tank));
    view.dimension(y - half, y + half, middle);
    view.label(
        y,
        (bottom + middle) / 2 + 0.5,
        1.6 * half,
        tank.text("id"),
        tank.text("bottomDistance") + " m ABOVE BASE");
  }

  private static double radius(DrawingData tank) {
    double least =
        Math.min(
            tank.number("xFwd") - tank.number("xAft"),
            Math.min(tank.number("width"), tank.number("height")));
    return least * (tank.text("tankType").equals("type-c") ? 0.5 : 0.12);
  }
}
