package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.fixup.processor.AcroFormDefaultsProcessor;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDFieldFactory;
import org.apache.pdfbox.util.Matrix;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives annotations and form fields their look, where the file leaves that to the reader. */
final class Appearances {
  private static final Logger LOG = LoggerFactory.getLogger(Appearances.class);
  private static final Pattern FONT_SIZE = Pattern.compile("(\\d{1,3}(?:\\.\\d*)?)\\s+Tf");
  private static final Charset STANDARD_FONTS = Charset.forName("windows-1252");
  private static final int PASSWORD = 1 << 13;
  private static final int RADIO = 1 << 15;

  private final PDDocument document;
  private final Fonts fonts;
  private final boolean fieldsAreStale;

  Appearances(PDDocument document, Fonts fonts) {
    this.document = document;
    this.fonts = fonts;
    fieldsAreStale =
        Cos.child(document.getDocumentCatalog().getCOSObject(), COSName.ACRO_FORM)
            .getBoolean(COSName.NEED_APPEARANCES, false);
  }

  /** Its look in its present state. If one has to be made, the annotation keeps it. */
  Optional<COSStream> of(Annotation annotation) throws IOException {
    if (annotation.lacksItsText()) {
      return Optional.empty();
    }
    if (annotation.isField()) {
      if (goesByItsValue(annotation) && annotation.inherited(COSName.V) instanceof COSName value) {
        annotation.entries().setItem(COSName.AS, value);
      }
      if (isStale(annotation)) {
        field(annotation);
      } else if (!annotation.entries().containsKey(COSName.AP) && isTicked(annotation)) {
        write(annotation, "✓");
      }
    } else if (needsLook(annotation)) {
      annotation.entries().removeItem(COSName.AP);
      if (annotation.subtype().equals("FreeText") && !isPlain(annotation.words())) {
        write(annotation, annotation.words());
      } else {
        construct(annotation);
      }
    }
    return given(annotation);
  }

  /** Whether it is a field whose look has to be made from its value. */
  boolean isStale(Annotation field) {
    return field.isField() && hasTextValue(field) && (fieldsAreStale || given(field).isEmpty());
  }

  static Optional<COSStream> given(Annotation annotation) {
    COSBase look = Cos.child(annotation.entries(), COSName.AP).getDictionaryObject(COSName.N);
    if (look instanceof COSDictionary states && !(look instanceof COSStream)) {
      COSName state = annotation.entries().getCOSName(COSName.AS);
      look = state == null ? null : states.getDictionaryObject(state);
    }
    return look instanceof COSStream stream ? Optional.of(stream) : Optional.empty();
  }

  /** The viewer does not use the look of a highlight that would hide what is under it. */
  private static boolean needsLook(Annotation annotation) {
    return given(annotation)
        .map(
            look ->
                annotation.subtype().equals("Highlight")
                    && !Cos.child(look, COSName.RESOURCES).containsKey(COSName.EXT_G_STATE))
        .orElse(!annotation.isStrokeFontText() && !annotation.subtype().equals("Link"));
  }

  private void construct(Annotation annotation) {
    // The viewer draws a mark without a colour in black, and gives free text no background.
    if (annotation.isDrawnInColour() && annotation.entries().getCOSArray(COSName.C) == null) {
      annotation.entries().setItem(COSName.C, COSArray.ofCOSIntegers(List.of(0, 0, 0)));
    } else if (annotation.showsItsWords()) {
      annotation.entries().removeItem(COSName.C);
    }
    // PDFBox leaves the last side of a cloud straight unless it is led back to the first corner.
    if (annotation.subtype().equals("Polygon")
        && annotation.entries().getDictionaryObject(COSName.VERTICES) instanceof COSArray corners) {
      Cos.items(corners).stream().limit(2).forEach(corners::add);
    }
    try {
      PDAnnotation.createAnnotation(annotation.entries()).constructAppearances(document);
    } catch (IOException | RuntimeException e) {
      LOG.debug("An annotation is too malformed to be drawn; its words are still printed", e);
      annotation.entries().removeItem(COSName.AP);
    }
  }

  /** A tick box that names no state, or a radio button that has no look for its state. */
  private static boolean goesByItsValue(Annotation field) {
    return field.entries().containsKey(COSName.AP)
        && given(field).isEmpty()
        && (!field.entries().containsKey(COSName.AS)
            || (field.inherited(COSName.FF) instanceof COSNumber flags
                && (flags.intValue() & RADIO) != 0));
  }

  private static boolean isTicked(Annotation field) {
    return COSName.BTN.equals(field.inherited(COSName.FT))
        && field.entries().getDictionaryObject(COSName.AS, COSName.V) instanceof COSName state
        && !state.equals(COSName.Off);
  }

  private static boolean hasTextValue(Annotation field) {
    COSBase kind = field.inherited(COSName.FT);
    return (COSName.TX.equals(kind) || COSName.CH.equals(kind))
        && field.inherited(COSName.V) != null;
  }

  /** PDFBox sets the value in the form's own font; what that cannot show is set in ours. */
  private void field(Annotation widget) throws IOException {
    String value = Annotation.text(widget.inherited(COSName.V));
    widget.entries().removeItem(COSName.AP);
    if (widget.inherited(COSName.FF) instanceof COSNumber flags
        && (flags.intValue() & PASSWORD) != 0) {
      return;
    }
    PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
    if (form != null && isPlain(value)) {
      try {
        new AcroFormDefaultsProcessor(document).process();
        PDField field = PDFieldFactory.createField(form, standalone(widget), null);
        form.refreshAppearances(List.of(field));
        widget.entries().setItem(COSName.AP, field.getCOSObject().getItem(COSName.AP));
      } catch (IOException | RuntimeException e) {
        LOG.debug("A field's own font cannot show its value", e);
      }
    }
    if (given(widget).isEmpty()) {
      write(widget, value);
    }
  }

  /** The widget as a field of its own, without scripts, whatever tree it hangs in. */
  private static COSDictionary standalone(Annotation widget) {
    COSDictionary field = new COSDictionary(widget.entries());
    for (COSName key :
        List.of(
            COSName.FT,
            COSName.V,
            COSName.DA,
            COSName.FF,
            COSName.Q,
            COSName.OPT,
            COSName.MAX_LEN)) {
      field.setItem(key, widget.inherited(key));
    }
    List.of(COSName.PARENT, COSName.KIDS, COSName.AA).forEach(field::removeItem);
    return field;
  }

  private void write(Annotation annotation, String text) throws IOException {
    Rectangle2D box = annotation.box();
    int degrees =
        Cos.child(annotation.entries(), COSName.MK)
            .getInt(COSName.R, annotation.entries().getInt(COSName.ROTATE, 0));
    boolean turned = degrees % 180 != 0;
    double width = turned ? box.getHeight() : box.getWidth();
    double height = turned ? box.getWidth() : box.getHeight();
    Matcher given = FONT_SIZE.matcher(Annotation.text(annotation.inherited(COSName.DA)));
    double size = given.find() ? Double.parseDouble(given.group(1)) : 0;
    TextBlock block =
        TextBlock.fitted(text, TextStyle.of(size > 0 ? size : 12), width - 4, height - 2, 2);
    PDAppearanceStream look = new PDAppearanceStream(document);
    try (Canvas canvas = fonts.on(look, new PDRectangle((float) width, (float) height))) {
      block.draw(canvas, 2, height - 1);
    }
    look.setMatrix(Matrix.getRotateInstance(Math.toRadians(degrees), 0, 0).createAffineTransform());
    COSDictionary looks = new COSDictionary();
    looks.setItem(COSName.N, look);
    annotation.entries().setItem(COSName.AP, looks);
  }

  private static boolean isPlain(String text) {
    return STANDARD_FONTS.newEncoder().canEncode(text);
  }
}
