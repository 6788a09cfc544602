package org.keelmark.datasheet.ocx;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** Small OCX models for tests. Lengths are in metres (unit "u1") unless a test says otherwise. */
final class Models {
  private Models() {}

  static String model(String vessel) {
    return model(vessel, material("st", "D36", "355000000", "u3"));
  }

  static String model(String vessel, String materials) {
    return """
        <o:ocxXML schemaVersion="3.0.0" xmlns:o="urn:any" xmlns="urn:any"><Header name="Test"/><Vessel>%s</Vessel>
        <ClassCatalogue><MaterialCatalogue>%s</MaterialCatalogue></ClassCatalogue>
        <UnitsML><UnitSet>
        <Unit xml:id="u1"><RootUnits><EnumeratedRootUnit unit="meter" powerNumerator="1"/></RootUnits></Unit>
        <Unit xml:id="u2"><UnitSymbol>mm</UnitSymbol><RootUnits><EnumeratedRootUnit unit="meter" prefix="m" powerNumerator="-3"/></RootUnits></Unit>
        <Unit xml:id="u3"><UnitSymbol>N</UnitSymbol><RootUnits><EnumeratedRootUnit unit="newton"/><EnumeratedRootUnit unit="meter" powerNumerator="-2"/></RootUnits></Unit>
        <Unit xml:id="u4"><UnitSymbol type="N/mm2"/></Unit>
        </UnitSet></UnitsML></o:ocxXML>"""
        .formatted(vessel, materials);
  }

  static String material(String id, String grade, String yield, String unit) {
    return "<Material id='%s' o:grade='%s'>%s</Material>"
        .formatted(id, grade, quantity("YieldStress", yield, unit));
  }

  static String quantity(String element, Object value, String unit) {
    return "<%s numericvalue='%s' unit='%s'/>".formatted(element, value, unit);
  }

  static String panel(String function, String plates, String rest) {
    return "<Panel o:functionType='%s'><ComposedOf>%s</ComposedOf>%s</Panel>"
        .formatted(function, plates, rest);
  }

  static String plate(String name, String contour) {
    return plate(name, contour, "st", quantity("Thickness", 0.0185, "u1"));
  }

  static String plate(String name, String contour, String material, String thickness) {
    return "<Plate name='%s'>%s<PlateMaterial localRef='%s'>%s</PlateMaterial></Plate>"
        .formatted(name, contour, material, thickness);
  }

  /** A contour with this diagonal. */
  static String contour(String from, String to) {
    return "<OuterContour>" + line(from, to) + "</OuterContour>";
  }

  static String stiffener(String from, String to) {
    return "<Stiffener><TraceLine>" + line(from, to) + "</TraceLine></Stiffener>";
  }

  static OcxModel read(String xml) {
    return read(xml.getBytes(StandardCharsets.UTF_8));
  }

  static OcxModel read(byte[] file) {
    return Ocx.read("test.3docx", () -> new ByteArrayInputStream(file));
  }

  private static String line(String from, String to) {
    return "<Line3D><StartPoint coordinates='%s' unit='u1'/><EndPoint coordinates='%s' unit='u1'/></Line3D>"
        .formatted(from, to);
  }
}
