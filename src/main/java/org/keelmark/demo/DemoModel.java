package org.keelmark.demo;

import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;

/**
 * A small, fictional OCX model of the example ice-class ship: a wall-sided shell with its frames
 * and a bulwark.
 */
public final class DemoModel {
  public static final String FILE_NAME = "example-ship-shell.3docx";

  private static final double BREADTH = 21.4;

  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <ocxXML schemaVersion="3.1.0" xmlns="%1$s" xmlns:ocx="%1$s">
      <Header name="Example ship (fictional)" originating_system="Keelmark demo"/>
      <Vessel id="ship" name="Example ship (fictional)">
      <ClassificationData><PrincipalParticulars>
      <RuleLength numericvalue="%2$s" unit="m"/><MouldedBreadth numericvalue="%3$s" unit="m"/>
      </PrincipalParticulars></ClassificationData>
      %4$s</Vessel>
      <ClassCatalogue id="catalogue"><MaterialCatalogue id="materials">
      %5$s</MaterialCatalogue></ClassCatalogue>
      <UnitsML xmlns="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema_lite-0.9.18"><UnitSet>
      <Unit xml:id="m"><RootUnits><EnumeratedRootUnit unit="meter"/></RootUnits></Unit>
      <Unit xml:id="mm"><RootUnits><EnumeratedRootUnit unit="meter" prefix="m"/></RootUnits></Unit>
      <Unit xml:id="MPa"><RootUnits><EnumeratedRootUnit unit="pascal" prefix="M"/></RootUnits></Unit>
      </UnitSet></UnitsML>
      </ocxXML>
      """;

  private record Plate(
      String id,
      String grade,
      double yieldStress,
      double thickness,
      double spacing,
      double xAft,
      double xFwd,
      double zLow,
      double zHigh) {}

  private record Ship(double ruleLength, List<Plate> plates) {}

  private DemoModel() {}

  /**
   * The model of the example datasheet of {@code intlreg-baltic-hull}. Importing it gives that
   * datasheet's plates.
   */
  public static byte[] ocx() {
    Ship ship = Json.read(Calculators.example("intlreg-baltic-hull"), Ship.class);
    List<Plate> plates = ship.plates();
    double deck = plates.stream().mapToDouble(Plate::zHigh).max().orElseThrow();
    Plate bulwark =
        new Plate(
            "Bulwark",
            plates.get(0).grade(),
            0,
            8,
            0,
            0.85 * ship.ruleLength(),
            ship.ruleLength(),
            deck,
            deck + 1.1);
    String panels =
        panel("port", "SHELL", plates, BREADTH / 2, frames(plates, BREADTH / 2))
            + panel("starboard", "SHELL", plates, -BREADTH / 2, frames(plates, -BREADTH / 2))
            + panel("bulwark", "SHELL: Bulwark shell", List.of(bulwark), BREADTH / 2, "");
    String materials =
        plates.stream().map(DemoModel::material).distinct().collect(Collectors.joining());
    String namespace = "https://3docx.org/fileadmin//ocx_schema//V310//OCX_Schema.xsd";
    return DOCUMENT
        .formatted(namespace, ship.ruleLength(), BREADTH, panels, materials)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String material(Plate plate) {
    return "<Material id=\"%s\" ocx:grade=\"%s\"><YieldStress numericvalue=\"%s\" unit=\"MPa\"/></Material>\n"
        .formatted(plate.grade(), plate.grade().replace("H", ""), plate.yieldStress());
  }

  private static String panel(
      String id, String function, List<Plate> plates, double y, String frames) {
    StringBuilder xml =
        new StringBuilder(
            "<Panel id=\"%s\" ocx:functionType=\"%s\"><ComposedOf>\n".formatted(id, function));
    for (Plate plate : plates) {
      xml.append(
              "<Plate id=\"%s-%s\" name=\"%s\"><OuterContour>"
                  .formatted(id, plate.id(), y > 0 ? plate.id() : plate.id() + " S"))
          .append(line(plate.xAft(), plate.zLow(), plate.xFwd(), plate.zLow(), y))
          .append(line(plate.xFwd(), plate.zLow(), plate.xFwd(), plate.zHigh(), y))
          .append(line(plate.xFwd(), plate.zHigh(), plate.xAft(), plate.zHigh(), y))
          .append(line(plate.xAft(), plate.zHigh(), plate.xAft(), plate.zLow(), y))
          .append(
              "</OuterContour><PlateMaterial localRef=\"%s\"><Thickness numericvalue=\"%s\" unit=\"mm\"/></PlateMaterial></Plate>\n"
                  .formatted(plate.grade(), plate.thickness()));
    }
    return xml.append("</ComposedOf>").append(frames).append("</Panel>\n").toString();
  }

  /** Each frame runs over the strakes whose spacing calls for one there. */
  private static String frames(List<Plate> plates, double y) {
    NavigableMap<Long, DoubleSummaryStatistics> heights = new TreeMap<>();
    for (Plate plate : plates) {
      long spacing = Math.round(plate.spacing() * 1000);
      for (long x = Math.floorDiv(Math.round(plate.xAft() * 1000), spacing) * spacing;
          x <= plate.xFwd() * 1000;
          x += spacing) {
        DoubleSummaryStatistics frame =
            heights.computeIfAbsent(x, key -> new DoubleSummaryStatistics());
        frame.accept(plate.zLow());
        frame.accept(plate.zHigh());
      }
    }
    StringBuilder xml = new StringBuilder("<StiffenedBy>\n");
    heights.forEach(
        (x, frame) ->
            xml.append(
                "<Stiffener id=\"%s%s\"><TraceLine>%s</TraceLine></Stiffener>\n"
                    .formatted(
                        y > 0 ? "p" : "s",
                        x,
                        line(x / 1000.0, frame.getMin(), x / 1000.0, frame.getMax(), y))));
    return xml.append("</StiffenedBy>").toString();
  }

  private static String line(double x0, double z0, double x1, double z1, double y) {
    return "<Line3D><StartPoint coordinates=\"%s %s %s\" unit=\"m\"/><EndPoint coordinates=\"%s %s %s\" unit=\"m\"/></Line3D>"
        .formatted(x0, y, z0, x1, y, z1);
  }
}
