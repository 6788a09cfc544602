package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Reduces what pages draw to what the screen shows, and encloses it, so that whatever is drawn next
 * starts from a clean graphics state. Content that needs no change keeps its bytes.
 */
final class FixedContent {
  /** With these, a printer or another reader draws something else in an object's place. */
  private static final List<String> SUBSTITUTES =
      List.of("OC", "Alternates", "OPI", "Ref", "PS", "Subtype2", "AF");

  /** Overprinting, halftones and the like: with them white paint can hide on screen alone. */
  private static final List<String> PRINTER_SETTINGS =
      List.of("OP", "op", "OPM", "HT", "TR2", "BG", "BG2", "UCR", "UCR2");

  /** A stream of operations, with the resources of what calls it. */
  private record Called(COSStream stream, COSDictionary resources) {}

  private final PDDocument document;
  private final Layers layers;
  private final Set<COSBase> done = Cos.identitySet();
  private final Deque<Called> waiting = new ArrayDeque<>();

  FixedContent(PDDocument document, Layers layers) {
    this.document = document;
    this.layers = layers;
  }

  void fix(PDPage page) throws IOException {
    List<COSStream> streams = Cos.contents(page);
    COSDictionary resources = Cos.resources(page);
    ShownContent shown =
        ShownContent.copy(streams, resources, layers, OutputStream.nullOutputStream());
    PDRectangle crop = page.getCropBox();
    COSArray enclosed = new COSArray();
    // What lies outside the crop box was never shown, and must not appear in a wider margin.
    enclosed.add(
        stream(
            crop.getWidth() > 0 && crop.getHeight() > 0
                ? "q %s %s %s %s re W n\n"
                    .formatted(
                        Cos.number(crop.getLowerLeftX()),
                        Cos.number(crop.getLowerLeftY()),
                        Cos.number(crop.getWidth()),
                        Cos.number(crop.getHeight()))
                : "q\n"));
    (shown.isAltered() ? List.of(rewritten(streams, resources)) : streams).forEach(enclosed::add);
    enclosed.add(stream(shown.closing() + "n Q\n"));
    page.getCOSObject().setItem(COSName.CONTENTS, enclosed);
    findCalled(resources);
    fixCalled();
  }

  /** For an annotation's appearance. */
  void fix(COSStream form) throws IOException {
    offer(form, new COSDictionary());
    fixCalled();
  }

  private void fixCalled() throws IOException {
    while (!waiting.isEmpty()) {
      Called called = waiting.pop();
      COSStream stream = called.stream();
      COSDictionary resources =
          stream.getDictionaryObject(COSName.RESOURCES) instanceof COSDictionary own
              ? own
              : called.resources();
      if (!layers.show(stream.getDictionaryObject(COSName.OC)) || isPostScript(stream)) {
        empty(stream);
        continue;
      }
      SUBSTITUTES.forEach(key -> stream.removeItem(COSName.getPDFName(key)));
      if (!COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        if (needsRewriting(stream, resources)) {
          replace(stream, rewritten(List.of(stream), resources));
        }
        findCalled(resources);
      }
    }
  }

  /** In the viewer, what a form leaves open or closes too often reaches into its page. */
  private boolean needsRewriting(COSStream stream, COSDictionary resources) throws IOException {
    if (!layers.exist() && !isSoundForm(stream)) {
      return false;
    }
    ShownContent shown =
        ShownContent.copy(List.of(stream), resources, layers, OutputStream.nullOutputStream());
    if (shown.endsHidden()) {
      throw ShownContent.unclear();
    }
    return layers.exist() ? shown.isAltered() : shown.restoresTooMuch();
  }

  private static boolean isSoundForm(COSStream stream) throws IOException {
    return COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))
        && Streams.isOnlyDeflated(stream)
        && !Streams.unpack(stream, Long.MAX_VALUE).corrupt();
  }

  private void findCalled(COSDictionary resources) {
    if (!done.add(resources)) {
      return;
    }
    for (COSName kind : List.of(COSName.XOBJECT, COSName.PATTERN)) {
      members(resources, kind).forEach(member -> offer(member, resources));
    }
    for (COSDictionary state : members(resources, COSName.EXT_G_STATE)) {
      PRINTER_SETTINGS.forEach(key -> state.removeItem(COSName.getPDFName(key)));
      offer(Cos.child(Cos.child(state, COSName.SMASK), COSName.G), resources);
    }
    for (COSDictionary font : members(resources, COSName.FONT)) {
      COSDictionary own =
          font.containsKey(COSName.RESOURCES) ? Cos.child(font, COSName.RESOURCES) : resources;
      members(font, COSName.CHAR_PROCS).forEach(glyph -> offer(glyph, own));
    }
  }

  private static List<COSDictionary> members(COSDictionary parent, COSName kind) {
    COSDictionary named = Cos.child(parent, kind);
    return named.keySet().stream().map(name -> Cos.child(named, name)).toList();
  }

  private void offer(COSDictionary member, COSDictionary resources) {
    if (member instanceof COSStream stream && done.add(stream)) {
      waiting.push(new Called(stream, resources));
    }
  }

  /** PostScript, which only a printer runs. */
  static boolean isPostScript(COSDictionary object) {
    return COSName.PS.equals(object.getCOSName(COSName.SUBTYPE));
  }

  private COSStream rewritten(List<COSStream> streams, COSDictionary resources) throws IOException {
    for (COSStream each : streams) {
      if (Streams.unpack(each, Long.MAX_VALUE).corrupt()) {
        throw new UnreadablePdfException(PdfFile.DAMAGED, null);
      }
    }
    COSStream copy = document.getDocument().createCOSStream();
    copy.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    try (OutputStream out =
        new BufferedOutputStream(new DeflaterOutputStream(copy.createRawOutputStream()), 1 << 16)) {
      ShownContent.copy(streams, resources, layers, out);
    }
    return copy;
  }

  private static void replace(COSStream stream, COSStream by) throws IOException {
    try (var in = by.createRawInputStream();
        OutputStream out = stream.createRawOutputStream()) {
      in.transferTo(out);
    }
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    stream.removeItem(COSName.DECODE_PARMS);
  }

  private static void empty(COSStream stream) throws IOException {
    stream.clear();
    stream.setItem(COSName.SUBTYPE, COSName.FORM);
    stream.setItem(COSName.BBOX, new PDRectangle(1, 1));
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write('\n');
    }
  }

  private COSStream stream(String operations) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write(operations.getBytes(ISO_8859_1));
    }
    return stream;
  }
}
