package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.ocx.Supports.Stiffening;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;

/** The second pass: the shell plates, and what supports them. */
final class Structure {
  private static final int MOST_PLATES = 250_000;
  private static final Field.Range THICKNESS = new Field.Range(2, 200);

  /**
   * The prefix "SHELL:" also covers bulwarks, bilge keels and the inner hull, which are not shell.
   */
  private static final Set<String> SHELL =
      Set.of("shell", "shell:bottomshell", "shell:bilgestrake", "shell:sideshell", "sheerstrake");

  /** A plate as the file has it. */
  private static final class Draft {
    String id = "";
    String material = "";
    @Nullable Double thickness;
    @Nullable Box box;
    boolean hasContour;
  }

  /** A panel while it is being read. */
  private static final class Panel {
    final List<Draft> plates = new ArrayList<>();
    int platesSeen;
    @Nullable Box box;
  }

  private final ModelUnits units;
  private final Curves curves;
  private final Warnings warnings;
  private final Supports supports = new Supports();
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();

  Structure(ModelUnits units, double aftPerpendicular, Warnings warnings) {
    this.units = units;
    this.warnings = warnings;
    curves = new Curves(units, aftPerpendicular);
  }

  void read(Xml root) throws IOException {
    root.children(
        "Vessel",
        vessel ->
            vessel.children(
                xml -> {
                  if (xml.name().equals("Panel")) {
                    readPanel(xml);
                  } else if (xml.name().equals("Plate") && isShell(xml.label("functionType"))) {
                    readPlate(xml);
                  }
                }));
  }

  List<ShellPlate> plates(Map<String, Steel> steels) {
    if (drafts.isEmpty()) {
      warnings.add(
          "The model has no shell plates. Export the outer shell too, with the function type SHELL.");
    }
    return drafts.stream().map(draft -> plate(draft, steels)).toList();
  }

  private void readPanel(Xml xml) throws IOException {
    String function = xml.label("functionType");
    boolean shell = isShell(function);
    Panel panel = new Panel();
    xml.children(
        part -> {
          switch (part.name()) {
            case "OuterContour" -> panel.box = curves.box(part).orElse(null);
            case "ComposedOf" -> part.children("Plate", plate -> readPlate(plate, function, panel));
            case "StiffenedBy" -> {
              if (shell) {
                part.children(
                    "Stiffener", stiffener -> stiffener.children("TraceLine", this::readTrace));
              }
            }
            default -> {}
          }
        });
    if (!shell && panel.box != null) {
      supports.addPanel(panel.box);
    }
    // A panel's only plate need not repeat the panel's contour.
    if (panel.platesSeen == 1) {
      panel.plates.stream()
          .filter(plate -> !plate.hasContour)
          .forEach(plate -> plate.box = panel.box);
    }
  }

  private void readTrace(Xml xml) throws IOException {
    Optional<Trace> trace = Trace.of(curves.read(xml));
    if (trace.isPresent()) {
      supports.addStiffener(trace.get());
    } else {
      warnings.add(
          "A shell stiffener has a trace line that cannot be read. It is left out, which can only widen a spacing.");
    }
  }

  private void readPlate(Xml xml, String panelFunction, Panel panel) throws IOException {
    panel.platesSeen++;
    String own = xml.label("functionType");
    boolean specific = !own.isEmpty() && !own.equals("PLATING") && !own.startsWith("UNDEFINED");
    String function = specific && isShell(panelFunction) ? own : panelFunction;
    if (isShell(function)) {
      panel.plates.add(readPlate(xml));
    } else if (function.startsWith("SHELL") || isShell(panelFunction)) {
      warnings.plate(
          name(xml), "left out, as " + Names.quote(function) + " is not the outer shell.");
    } else if (isShell(own)) {
      warnings.plate(
          name(xml),
          "left out, as marked shell but in a panel of the type " + Names.quote(function) + ".");
    }
  }

  private Draft readPlate(Xml xml) throws IOException {
    Draft draft = new Draft();
    draft.id = unique(name(xml));
    List<Measure> thickness = new ArrayList<>(1);
    xml.children(
        part -> {
          if (part.name().equals("OuterContour")) {
            draft.hasContour = true;
            draft.box = curves.box(part).orElse(null);
          } else if (part.name().equals("PlateMaterial")) {
            draft.material = part.label("localRef");
            part.children(
                "Thickness",
                each -> {
                  thickness.clear();
                  thickness.add(Measure.of(each));
                });
          }
        });
    draft.thickness = thickness(draft.id, thickness.stream().findFirst());
    drafts.add(draft);
    Refusal.ifOver(drafts.size(), MOST_PLATES, "shell plates");
    return draft;
  }

  private @Nullable Double thickness(String id, Optional<Measure> stated) {
    double millimetres = stated.map(measure -> measure.in(Unit.MM, units)).orElse(Double.NaN);
    if (THICKNESS.contains(millimetres)) {
      return millimetres;
    }
    warnings.plate(
        id,
        stated
            .map(
                measure ->
                    "the thickness of "
                        + measure.describe(Unit.MM, units)
                        + " is impossible and is not used.")
            .orElse("no thickness is given."));
    return null;
  }

  private ShellPlate plate(Draft draft, Map<String, Steel> steels) {
    if (!steels.containsKey(draft.material)) {
      warnings.plate(
          draft.id,
          "the material " + Names.quote(draft.material) + " is not in the model's catalogue.");
    }
    Steel steel = steels.getOrDefault(draft.material, Steel.UNKNOWN);
    if (draft.box == null) {
      warnings.plate(
          draft.id,
          "the contour is absent or cannot be read, so the extent and framing are missing.");
    }
    return ShellPlate.of(
        draft.id,
        draft.thickness,
        steel,
        draft.box,
        draft.box == null ? null : stiffening(draft.id, draft.box));
  }

  private @Nullable Stiffening stiffening(String id, Box box) {
    if (supports.isExhausted()) {
      warnings.plate(id, "too many members overlap in the model for the framing to be derived.");
      return null;
    }
    Stiffening stiffening = supports.of(box).orElse(null);
    if (stiffening == null) {
      warnings.plate(
          id, "fewer than two stiffeners are in way, so the framing and spacing are missing.");
    } else if (!stiffening.whole()) {
      warnings.plate(
          id, "the stiffeners cover only a part. Check that the spacing holds for the rest.");
    }
    return stiffening;
  }

  private String unique(String name) {
    int use = uses.merge(name, 1, Integer::sum);
    return use == 1 ? name : unique(name + " (" + use + ")");
  }

  private static String name(Xml plate) {
    return Stream.of(plate.label("name"), plate.label("id"))
        .filter(each -> !each.isEmpty())
        .findFirst()
        .orElse("Unnamed");
  }

  private static boolean isShell(String functionType) {
    return SHELL.contains(Names.fold(functionType));
  }
}
