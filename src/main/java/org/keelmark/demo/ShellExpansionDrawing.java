package org.keelmark.demo;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.keelmark.pdf.Canvas.Anchor;
import org.keelmark.pdf.TextStyle;

/** The side shell plate by plate, with frame stations and, for an ice class, its waterlines. */
final class ShellExpansionDrawing {
  private static final int EDGE_STEPS = 10;
  private static final String SIDE_NOTE = "The starboard side is drawn; the port side is alike.";
  private static final String PLATE_NOTE =
      "Each plate shows its name, then its thickness in millimetres and its grade.";
  private static final String WELD_NOTE =
      "Butts and seams are welded with full penetration. Steps over 4 mm are tapered 1 in 4.";

  private final List<DrawingData> plates;
  private final boolean ice;
  private final double aft;
  private final double forward;
  private final double top;
  private final DrawingView view;

  private ShellExpansionDrawing(DrawingSheet sheet, DrawingData data) {
    plates = data.rows("plates").stream().filter(ShellExpansionDrawing::isPlaced).toList();
    ice = isForIce(data);
    aft = plates.stream().mapToDouble(plate -> plate.number("xAft")).min().orElseThrow();
    forward = plates.stream().mapToDouble(plate -> plate.number("xFwd")).max().orElseThrow();
    top = plates.stream().mapToDouble(plate -> plate.number("zHigh")).max().orElseThrow();
    int scale = DrawingView.scale(forward - aft, 720);
    view = sheet.view(420 - (aft + forward) * 500 / scale, 245, scale, DrawingView.scale(top, 260));
  }

  static boolean isPlaced(DrawingData plate) {
    return Stream.of("xAft", "xFwd", "zLow", "zHigh").allMatch(plate::has);
  }

  private static boolean isForIce(DrawingData data) {
    return data.has("iceClass");
  }

  static void draw(DrawingSheet sheet, DrawingData data) throws IOException {
    new ShellExpansionDrawing(sheet, data).expansion(data);
    if (isForIce(data)) {
      iceLettering(sheet, data);
    } else {
      plainLettering(sheet, data);
    }
  }

  private static void plainLettering(DrawingSheet sheet, DrawingData data) throws IOException {
    sheet.particulars(
        data, "ruleLength:LENGTH (m)", "depth:DEPTH (m)", "scantlingDraught:SCANTLING DRAUGHT (m)");
    sheet.schedule(
        "PLATES",
        data.rows("plates"),
        "id:PLATE",
        "region:REGION",
        "thickness:t (mm)",
        "grade:GRADE");
    sheet.notes(SIDE_NOTE, PLATE_NOTE, "Every fourth frame is shown.", WELD_NOTE);
  }

  private static void iceLettering(DrawingSheet sheet, DrawingData data) throws IOException {
    sheet.particulars(
        data,
        "iceClass:ICE CLASS",
        "ruleLength:LENGTH (m)",
        "displacement:DISPLACEMENT (t)",
        "enginePower:POWER (kW)",
        "serviceSpeed:SPEED (kn)",
        "upperDraughtAft:UIWL AFT (m)",
        "upperDraughtFwd:UIWL FORWARD (m)",
        "lowerDraughtAft:LIWL AFT (m)",
        "lowerDraughtFwd:LIWL FORWARD (m)");
    sheet.schedule(
        "PLATES",
        data.rows("plates"),
        "id:PLATE",
        "region:REGION",
        "thickness:t (mm)",
        "grade:GRADE",
        "spacing:s (m)");
    sheet.schedule(
        "ICE FRAMES",
        data.rows("frames"),
        "id:ID",
        "profile:PROFILE",
        "webHeight:hw (mm)",
        "webThickness:tw (mm)",
        "spacing:s (m)",
        "sectionModulus:Z (cm³)");
    sheet.notes(
        SIDE_NOTE,
        PLATE_NOTE,
        "UIWL and LIWL are the upper and lower ice waterlines.",
        "Plates of the ice belt are drawn in a heavy line. Every fourth frame is shown.",
        WELD_NOTE);
  }

  private void expansion(DrawingData data) throws IOException {
    double spacing = data.number("mainFrameSpacing", CargoShipOutline.FRAME_SPACING);
    for (DrawingData plate : plates) {
      plate(plate, spacing);
    }
    waterline("UIWL", data, "upperDraughtAft", "upperDraughtFwd");
    waterline("LIWL", data, "lowerDraughtAft", "lowerDraughtFwd");
    for (DrawingData plate : plates) {
      double z = (plate.number("zLow") + plate.number("zHigh")) / 2;
      double from = within(plate.number("xAft"), z);
      double to = within(plate.number("xFwd"), z);
      view.label(
          (from + to) / 2,
          z,
          to - from,
          plate.text("id"),
          plate.text("thickness") + " " + plate.text("grade"));
    }
    view.pen(DrawingView.THIN);
    for (int height = 0; height <= top; height++) {
      view.line(aft - 12 / view.across(), height, aft - 9 / view.across(), height);
      view.text(height + " m", TextStyle.of(3.6), aft - 14 / view.across(), height, Anchor.END);
    }
    double[] butts =
        plates.stream()
            .filter(plate -> plate.number("zHigh") == top)
            .flatMapToDouble(plate -> DoubleStream.of(plate.number("xAft"), plate.number("xFwd")))
            .sorted()
            .distinct()
            .toArray();
    for (int i = 1; i < butts.length; i++) {
      view.dimension(butts[i - 1], butts[i], top + 10 / view.up());
    }
    view.frames(aft, forward, spacing, -6 / view.up());
    view.title("SHELL EXPANSION", (aft + forward) / 2, 30);
  }

  private void plate(DrawingData plate, double spacing) throws IOException {
    double low = plate.number("zLow");
    double high = plate.number("zHigh");
    double from = plate.number("xAft");
    double to = plate.number("xFwd");
    boolean belt = ice && !plate.text("region").equals("outside");
    view.pen(0.1, 2, 1.5);
    for (int frame = (int) Math.ceil(from / spacing); frame * spacing < to; frame++) {
      double x = frame * spacing;
      if (frame % 4 == 0 && within(x, low) == x && within(x, high) == x) {
        view.line(x, low, x, high);
      }
    }
    DoubleStream.Builder edge = DoubleStream.builder();
    for (int i = 0; i <= 2 * EDGE_STEPS + 1; i++) {
      boolean rising = i <= EDGE_STEPS;
      double z = low + (high - low) * (rising ? i : 2 * EDGE_STEPS + 1 - i) / EDGE_STEPS;
      edge.add(within(rising ? from : to, z)).add(z);
    }
    view.pen(belt ? DrawingView.THICK : DrawingView.MEDIUM).outline(edge.build().toArray());
  }

  /** Brings a place inside the counter and the stem, which the datasheet's rectangles ignore. */
  private double within(double x, double z) {
    double below = 1 - z / top;
    double counter = 0.07 / (1 + Math.exp(11 * (0.5 - below)));
    double stem = 0.03 * below + 0.04 * Math.pow(below, 8);
    return Math.max(aft + (forward - aft) * counter, Math.min(x, forward - (forward - aft) * stem));
  }

  private void waterline(String name, DrawingData data, String aftDraught, String forwardDraught)
      throws IOException {
    if (data.has(aftDraught) && data.has(forwardDraught)) {
      double end = forward + 8 / view.across();
      view.pen(DrawingView.MEDIUM, 14, 2, 2, 2)
          .line(aft, data.number(aftDraught), end, data.number(forwardDraught));
      view.text(
          name + " " + data.text(forwardDraught) + " m",
          TextStyle.of(DrawingView.LETTERING).inBold(),
          end + 2 / view.across(),
          data.number(forwardDraught),
          Anchor.START);
    }
  }
}
