package org.keelmark.pdf;

import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/**
 * An annotation in someone else's file, in which any entry may be absent or of the wrong kind.
 *
 * @param page counted from 1
 */
record Annotation(int page, COSDictionary entries) {
  /** How the names of the annotations that Keelmark writes begin. */
  static final String ISSUED = "keelmark-";

  private static final Set<String> ON_TEXT =
      Set.of("Highlight", "Underline", "Squiggly", "StrikeOut");
  private static final Set<String> SHAPES =
      Set.of("Line", "Square", "Circle", "PolyLine", "Polygon", "Ink");
  private static final Set<String> OTHERS_KNOWN =
      Set.of("Link", "Text", "Widget", "Popup", "FreeText", "Caret", "Stamp", "FileAttachment");

  /** Hides only an annotation of a kind that the reader does not know. */
  private static final int INVISIBLE = 1;

  private static final int HIDDEN = 2;
  private static final int PRINT = 4;
  private static final int NO_VIEW = 32;

  static List<Annotation> of(PDDocument document) {
    List<Annotation> all = new ArrayList<>();
    int number = 0;
    for (PDPage page : document.getPages()) {
      all.addAll(of(page, ++number));
    }
    return all;
  }

  static List<Annotation> of(PDPage page, int number) {
    return Cos.dictionaries(page.getCOSObject().getDictionaryObject(COSName.ANNOTS)).stream()
        .map(entries -> new Annotation(number, entries))
        .toList();
  }

  String subtype() {
    return entries.getNameAsString(COSName.SUBTYPE, "");
  }

  boolean isField() {
    return subtype().equals("Widget");
  }

  boolean showsOnScreen() {
    boolean known = isDrawnInColour() || OTHERS_KNOWN.contains(subtype());
    return (flags() & (HIDDEN | NO_VIEW | (known ? 0 : INVISIBLE))) == 0;
  }

  /** Whether it is a shape or a mark on text. */
  boolean isDrawnInColour() {
    return SHAPES.contains(subtype()) || ON_TEXT.contains(subtype());
  }

  /** Of a mark on text that does not say which text, the viewer shows only the words. */
  boolean lacksItsText() {
    double[] corners = numbers(COSName.QUADPOINTS);
    return ON_TEXT.contains(subtype())
        && (corners.length == 0
            || corners.length % 8 != 0
            || Arrays.stream(corners).anyMatch(Double::isNaN));
  }

  boolean prints() {
    return (flags() & (HIDDEN | PRINT)) == PRINT;
  }

  boolean isIssued() {
    return text(COSName.NM).startsWith(ISSUED);
  }

  boolean isReply() {
    return entries.containsKey(COSName.IRT) && !"Group".equals(entries.getNameAsString(COSName.RT));
  }

  /** AutoCAD draws its stroke fonts as lines, and lays the words over them for searching. */
  boolean isStrokeFontText() {
    return author().equals("AutoCAD SHX Text") && subtype().equals("Square");
  }

  /** Whether it has something to say, or holds a file. */
  boolean isNote() {
    return !isField()
        && !subtype().equals("Popup")
        && (!words().isEmpty() || subtype().equals("FileAttachment"));
  }

  boolean showsItsWords() {
    return subtype().equals("FreeText");
  }

  String author() {
    return isField() ? "" : text(COSName.T).strip();
  }

  /** What it says, taken from its formatted text if it has no plain one. */
  String words() {
    String plain = text(COSName.CONTENTS);
    if (plain.isBlank()) {
      plain =
          text(COSName.RC)
              .replaceAll("(?i)</p>|<br ?/>", "\n")
              .replaceAll("<[^<>]*+>", "")
              .replace("&lt;", "<")
              .replace("&gt;", ">")
              .replace("&quot;", "\"")
              .replace("&#13;", "\n")
              .replace("&amp;", "&");
    }
    return plain.replaceAll("\\R", "\n").replaceAll("[\\p{Cntrl}&&[^\n]]", " ").strip();
  }

  /** In the units of the unrotated page; empty if the file gives none. */
  Rectangle2D box() {
    double[] corners = numbers(COSName.RECT);
    Rectangle2D box = new Rectangle2D.Double();
    if (corners.length >= 4) {
      box.setFrameFromDiagonal(corners[0], corners[1], corners[2], corners[3]);
    }
    return box;
  }

  double[] numbers(COSName key) {
    return numbers(entries.getDictionaryObject(key));
  }

  static double[] numbers(@Nullable COSBase value) {
    return Cos.items(value).stream()
        .mapToDouble(item -> item instanceof COSNumber number ? number.floatValue() : Double.NaN)
        .toArray();
  }

  /** The same for an annotation that another program has only saved again. */
  String fingerprint() {
    Rectangle2D box = box();
    return "%d %s %d %d %s"
        .formatted(
            page, subtype(), Math.round(box.getCenterX()), Math.round(box.getCenterY()), words());
  }

  /** A field's entry, which it may have from the fields above it. */
  @Nullable COSBase inherited(COSName key) {
    COSDictionary at = entries;
    for (int depth = 0; at != null && depth < 32; depth++) {
      if (at.getDictionaryObject(key) != null) {
        return at.getDictionaryObject(key);
      }
      at = at.getCOSDictionary(COSName.PARENT);
    }
    return null;
  }

  static String text(@Nullable COSBase value) {
    if (value instanceof COSArray several) {
      return String.join(
          "\n",
          Cos.items(several).stream()
              .filter(COSString.class::isInstance)
              .map(Annotation::text)
              .toList());
    }
    if (value instanceof COSStream stream) {
      return Streams.text(stream);
    }
    return value instanceof COSString string ? requireNonNullElse(string.getString(), "") : "";
  }

  private String text(COSName key) {
    return text(entries.getDictionaryObject(key));
  }

  private int flags() {
    return entries.getInt(COSName.F, 0);
  }
}
