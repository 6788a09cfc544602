package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;

/**
 * Copies drawing operations without what is painted on layers that are off, and without the ones
 * that close what was never opened. Changes of state on such layers stay, as they do in a reader.
 */
final class ShownContent {
  private final Layers layers;
  private final COSDictionary ties;
  private final OutputStream out;

  /** For each open section, whether it is on a layer that is off. */
  private final Deque<Boolean> sections = new ArrayDeque<>();

  /** For each saved graphics state, its mode of painting text. */
  private final Deque<Integer> saved = new ArrayDeque<>();

  private int textMode;
  private int hidden;
  private boolean inText;
  private boolean hiddenWithinText;
  private boolean altered;
  private boolean restoresTooMuch;

  private ShownContent(Layers layers, COSDictionary resources, OutputStream out) {
    this.layers = layers;
    this.ties = Cos.child(resources, COSName.PROPERTIES);
    this.out = out;
  }

  static ShownContent copy(
      List<COSStream> streams, COSDictionary resources, Layers layers, OutputStream out)
      throws IOException {
    ShownContent content = new ShownContent(layers, resources, out);
    try (Operations operations = new Operations(streams)) {
      while (operations.next()) {
        content.follow(operations);
      }
      content.altered |= operations.endedAmidOperation();
    }
    return content;
  }

  /** Whether the copy differs from the original. */
  boolean isAltered() {
    return altered;
  }

  /** Whether it restores a graphics state that it has not saved. */
  boolean restoresTooMuch() {
    return restoresTooMuch;
  }

  /** Whether it ends on a layer that is off. */
  boolean endsHidden() {
    return hidden > 0;
  }

  static UnreadablePdfException unclear() {
    return new UnreadablePdfException(
        "A layer that is off is marked so faultily that readers differ on what it hides. The PDF must be exported again.",
        null);
  }

  /** The operations that close whatever the content leaves open. */
  String closing() {
    return (inText ? "\nET\n" : "\n")
        + "EMC\n".repeat(sections.size())
        + "Q\n".repeat(saved.size());
  }

  private void follow(Operations operation) throws IOException {
    switch (operation.operator()) {
      case "q" -> {
        saved.push(textMode);
        apart("q");
      }
      case "Q" -> {
        if (saved.isEmpty()) {
          restoresTooMuch = true;
          replace("");
        } else {
          textMode = saved.pop();
          apart("Q");
        }
      }
      case "BMC", "BDC" -> open(operation);
      case "EMC" -> {
        if (sections.isEmpty()) {
          apart("");
        } else {
          hidden -= sections.pop() ? 1 : 0;
          apart("EMC");
        }
      }
      case "BT", "ET" -> {
        inText = operation.operator().equals("BT");
        hiddenWithinText = false;
        operation.copyTo(out);
      }
      case "Tr" -> {
        if (last(operation) instanceof COSNumber mode) {
          textMode = mode.intValue();
        }
        operation.copyTo(out);
      }
      default -> {
        if (hidden == 0) {
          operation.copyTo(out);
        } else {
          withoutPaint(operation);
        }
      }
    }
  }

  private void open(Operations operation) throws IOException {
    List<COSBase> operands = layers.exist() ? operation.operands() : List.of();
    boolean layer = operation.operator().equals("BDC") && operands.indexOf(COSName.OC) == 0;
    if (layer
        && !(operands.size() == 2 && operands.get(1) instanceof COSName)
        && !layers.off().isEmpty()) {
      throw unclear();
    }
    boolean off =
        layer
            && operands.size() == 2
            && operands.get(1) instanceof COSName name
            && !layers.show(ties.getDictionaryObject(name));
    sections.push(off);
    if (off) {
      hiddenWithinText |= hidden++ == 0 && inText;
    }
    if (layer) {
      // No longer a layer, so that nobody can switch it.
      replace("/Span BMC");
    } else {
      operation.copyTo(out);
    }
  }

  private void withoutPaint(Operations operation) throws IOException {
    switch (operation.operator()) {
      case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*" -> replace("n");
      case "Do", "sh", "EI" -> replace("");
      case "Tj", "TJ", "'", "\"" -> text(operation);
      default -> operation.copyTo(out);
    }
  }

  /** Where shown text may follow on the same line, hidden text still has to take its room. */
  private void text(Operations operation) throws IOException {
    List<COSBase> operands = operation.operands();
    if (hiddenWithinText) {
      replace("3 Tr");
      operation.copyTo(out);
      apart(textMode + " Tr");
    } else if (operands.size() == 3
        && operands.get(0) instanceof COSNumber words
        && operands.get(1) instanceof COSNumber letters) {
      replace(Cos.number(words.floatValue()) + " Tw " + Cos.number(letters.floatValue()) + " Tc");
    } else {
      replace("");
    }
  }

  private static COSBase last(Operations operation) throws IOException {
    List<COSBase> operands = operation.operands();
    return operands.isEmpty() ? COSName.NONE : operands.get(operands.size() - 1);
  }

  private void replace(String operations) throws IOException {
    altered = true;
    apart(operations);
  }

  private void apart(String operations) throws IOException {
    out.write(("\n" + operations + "\n").getBytes(ISO_8859_1));
  }
}
