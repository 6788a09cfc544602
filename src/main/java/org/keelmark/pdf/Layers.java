package org.keelmark.pdf;

import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Which of a document's layers show when the viewer opens it. */
final class Layers {
  private static final int DEEPEST_EXPRESSION = 10;

  private final List<COSDictionary> all;
  private final Set<COSDictionary> off = Cos.identitySet();

  Layers(COSDictionary catalog) {
    COSDictionary properties = Cos.child(catalog, COSName.OCPROPERTIES);
    COSDictionary initial = Cos.child(properties, COSName.D);
    // Without an initial state the viewer knows of no layers.
    all =
        properties.getCOSDictionary(COSName.D) == null
            ? List.of()
            : Cos.dictionaries(properties.getDictionaryObject(COSName.OCGS));
    if ("OFF".equals(initial.getNameAsString(COSName.BASE_STATE))) {
      off.addAll(all);
    }
    Cos.dictionaries(initial.getDictionaryObject(COSName.ON)).forEach(off::remove);
    off.addAll(Cos.dictionaries(initial.getDictionaryObject(COSName.OFF)));
    all.stream().filter(layer -> usage(layer, "View").equals("OFF")).forEach(off::add);
    // Readers show a layer that the document does not list.
    Set<COSDictionary> listed = Cos.identitySet();
    listed.addAll(all);
    off.retainAll(listed);
  }

  boolean exist() {
    return !all.isEmpty();
  }

  List<COSDictionary> off() {
    return all.stream().filter(off::contains).toList();
  }

  List<COSDictionary> printedOnly() {
    return off().stream().filter(layer -> usage(layer, "Print").equals("ON")).toList();
  }

  List<COSDictionary> shownOnly() {
    return all.stream()
        .filter(layer -> !off.contains(layer) && usage(layer, "Print").equals("OFF"))
        .toList();
  }

  /** Whether content shows that is tied to this layer, or to this rule over several. */
  boolean show(@Nullable COSBase tie) {
    if (!(tie instanceof COSDictionary rule)) {
      return true;
    }
    if (!COSName.OCMD.equals(rule.getCOSName(COSName.TYPE))) {
      return !(COSName.OCG.equals(rule.getCOSName(COSName.TYPE)) && off.contains(rule));
    }
    if (rule.getDictionaryObject(COSName.VE) instanceof COSArray expression) {
      return holds(expression, 0);
    }
    List<COSDictionary> members = Cos.dictionaries(rule.getDictionaryObject(COSName.OCGS));
    long on = members.stream().filter(layer -> !off.contains(layer)).count();
    return members.isEmpty()
        || switch (rule.getNameAsString(COSName.P, "AnyOn")) {
          case "AllOn" -> on == members.size();
          case "AnyOff" -> on < members.size();
          case "AllOff" -> on == 0;
          default -> on > 0;
        };
  }

  private boolean holds(COSBase term, int depth) {
    if (!(term instanceof COSArray)) {
      return !(term instanceof COSDictionary layer && off.contains(layer));
    }
    List<COSBase> parts = Cos.items(term);
    if (parts.size() < 2 || depth > DEEPEST_EXPRESSION || !(parts.get(0) instanceof COSName name)) {
      return true;
    }
    List<COSBase> terms = parts.subList(1, parts.size());
    return switch (name.getName()) {
      case "And" -> terms.stream().allMatch(each -> holds(each, depth + 1));
      case "Or" -> terms.stream().anyMatch(each -> holds(each, depth + 1));
      case "Not" -> !holds(terms.get(0), depth + 1);
      default -> true;
    };
  }

  private static String usage(COSDictionary layer, String use) {
    return Cos.child(Cos.child(layer, COSName.USAGE), COSName.getPDFName(use))
        .getNameAsString(use + "State", "");
  }
}
