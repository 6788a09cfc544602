package org.keelmark.rules.register;

import java.util.List;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Part;

/**
 * Checks what an operator's file says about calculators, since a misspelt name would silently drop
 * a pre-check. Tests do this for the built-in files, so that loading them loads no calculator.
 */
final class CalculatorReferences {
  private static final String CHECK = "check ";

  private CalculatorReferences() {}

  static Node checked(Node file) {
    for (Node list : file.get("lists").items()) {
      for (Node document : list.get("documents").fields().values()) {
        Line.split(document.text(), "\\|").stream()
            .filter(cell -> cell.startsWith(CHECK))
            .flatMap(cell -> Line.split(cell.substring(CHECK.length()), ",").stream())
            .forEach(text -> requireParts(Precheck.read(text), document));
      }
    }
    for (Node block : file.get("datasheets").items()) {
      for (String id : block.get("calculators").texts()) {
        Declaration declaration = declaration(id, block);
        requireFields(declaration, block.get("fields"));
        requireFields(declaration, block.get("at-least"));
      }
    }
    return file;
  }

  private static void requireParts(Precheck precheck, Node where) {
    List<String> known =
        declaration(precheck.calculator(), where).parts().stream().map(Part::id).toList();
    if (!known.containsAll(precheck.parts())) {
      throw where.fault("the parts of " + precheck.calculator() + " are " + known);
    }
  }

  private static void requireFields(Declaration declaration, Node fields) {
    fields
        .fields()
        .forEach(
            (id, node) -> {
              if (declaration.field(id).isEmpty()) {
                throw node.fault(declaration.id() + " has no such field");
              }
            });
  }

  private static Declaration declaration(String id, Node where) {
    return Calculators.find(id)
        .orElseThrow(() -> where.fault(Calculators.unknown(id)))
        .declaration();
  }
}
