package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Unit;

/** The first pass: the header, particulars, materials and units. */
final class Catalogue {
  private static final int MOST_MATERIALS = 10_000;

  /** By element. The scantling draught is not the summer draught, so it has an id of its own. */
  private static final Map<String, Field<Double>> PARTICULARS =
      new TreeMap<>(
          Map.of(
              "Lpp",
                  Field.number(
                      "lengthBetweenPerpendiculars",
                      "Length between perpendiculars",
                      Unit.M,
                      5,
                      500),
              "RuleLength", Particulars.RULE_LENGTH,
              "FreeboardLength", Particulars.LOAD_LINE_LENGTH,
              "MouldedBreadth", Particulars.BREADTH,
              "MouldedDepth", Particulars.DEPTH,
              "ScantlingDraught",
                  Field.number("scantlingDraught", "Scantling draught", Unit.M, 0.3, 30),
              "BlockCoefficient",
                  Field.number("blockCoefficient", "Block coefficient", Unit.NONE, 0.2, 1),
              "DesignSpeed", Particulars.SERVICE_SPEED));

  private static final String AFT_PERPENDICULAR = "AP_Pos";

  private record Material(String name, String grade, @Nullable Measure yieldStress) {}

  private final ModelUnits units = new ModelUnits();
  private final Map<String, Measure> stated = new HashMap<>();
  private final Map<String, Material> materials = new LinkedHashMap<>();
  private String schemaVersion = "";
  private String name = "";
  private String exporter = "";

  void read(Xml root) throws IOException {
    schemaVersion = root.label("schemaVersion");
    root.children(
        xml -> {
          switch (xml.name()) {
            case "Header" -> {
              name = xml.label("name");
              exporter = xml.label("originating_system");
            }
            case "Vessel" ->
                xml.children(
                    "ClassificationData",
                    data ->
                        data.children(
                            "PrincipalParticulars", all -> all.children(this::readParticular)));
            case "ClassCatalogue" ->
                xml.children("MaterialCatalogue", all -> all.children(this::readMaterial));
            case "UnitsML" -> units.read(xml);
            default -> {}
          }
        });
  }

  String schemaVersion() {
    return schemaVersion;
  }

  String name() {
    return name;
  }

  String exporter() {
    return exporter;
  }

  ModelUnits units() {
    return units;
  }

  /** Each material by its id. */
  Map<String, Steel> steels(Warnings warnings) {
    Map<String, Steel> steels = new HashMap<>();
    materials.forEach(
        (id, material) ->
            steels.put(
                id,
                Steel.of(
                    material.name(), material.grade(), material.yieldStress(), units, warnings)));
    return steels;
  }

  /** The model's x of the aft perpendicular, from which a datasheet measures. */
  double aftPerpendicular(Warnings warnings) {
    double x = stated(AFT_PERPENDICULAR);
    if (Double.isNaN(x) || x == 0 || Math.abs(x) > Box.FARTHEST) {
      return 0;
    }
    warnings.add(
        "The model has its aft perpendicular at x = "
            + Unit.M.format(x)
            + ". The plates are measured from there.");
    return x;
  }

  List<OcxModel.Particular> particulars(Warnings warnings) {
    if (!schemaVersion.startsWith("2.8") && !schemaVersion.startsWith("3.")) {
      warnings.add(
          "The schema version is "
              + Names.quote(schemaVersion)
              + ", not 2.8 or 3.x. Check the result with care.");
    }
    double breadth = stated("MouldedBreadth");
    for (String element : List.of("Lpp", "RuleLength")) {
      double length = stated(element);
      if (length > 0 && length < 1.5 * breadth) {
        warnings.add(
            "The model's particulars are placeholders (a ship %s long and %s wide) and are not used."
                .formatted(Unit.M.format(length), Unit.M.format(breadth)));
        return List.of();
      }
    }
    List<OcxModel.Particular> usable = new ArrayList<>();
    PARTICULARS.forEach(
        (element, field) -> {
          Measure measure = stated.get(element);
          if (measure != null) {
            double value = measure.in(field.unit(), units);
            boolean deeperThanWide =
                element.equals("ScantlingDraught") && breadth > 0 && value > breadth;
            if (field.range().orElseThrow().contains(value) && !deeperThanWide) {
              usable.add(
                  new OcxModel.Particular(field.id(), field.label(), value, field.unit().symbol()));
            } else {
              warnings.add(
                  "%s in the model is %s, which is not believable and is not used."
                      .formatted(field.label(), measure.describe(field.unit(), units)));
            }
          }
        });
    return List.copyOf(usable);
  }

  private double stated(String element) {
    Measure measure = stated.get(element);
    return measure == null ? Double.NaN : measure.in(Unit.M, units);
  }

  private void readParticular(Xml xml) {
    if (PARTICULARS.containsKey(xml.name()) || xml.name().equals(AFT_PERPENDICULAR)) {
      stated.put(xml.name(), Measure.of(xml));
    }
  }

  /** OCX 3.2 has Steel and Aluminium where earlier schemas have Material. */
  private void readMaterial(Xml xml) throws IOException {
    if (!xml.name().equals("Material") && !xml.name().equals("Steel")) {
      return;
    }
    String id = xml.label("id");
    String label = xml.label("name").isEmpty() ? id : xml.label("name");
    String grade = xml.label("grade");
    materials.put(id, new Material(label, grade, null));
    xml.children(
        "YieldStress", stress -> materials.put(id, new Material(label, grade, Measure.of(stress))));
    Refusal.ifOver(materials.size(), MOST_MATERIALS, "materials");
  }
}
