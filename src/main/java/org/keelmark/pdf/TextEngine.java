package org.keelmark.pdf;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.PageText.Glyph;
import org.keelmark.pdf.PageText.Note;

/**
 * Follows a page's content and annotations for their lettering. PDFBox's own extraction gives
 * hidden text too, and its graphics engine is many times slower on a large drawing.
 */
final class TextEngine {
  private static final int DEEPEST_FORM = 30;
  private static final int DEEPEST_STATE = 10_000;
  private static final double SMALLEST_LETTER = 0.8;

  /** Wider spacing, as a share of the letters' size, sets columns apart and not letters. */
  private static final double WIDEST_TRACKING = 0.45;

  private final PDPage page;
  private final Layers layers;
  private final Overprint print;
  private final PathInHand path;
  private final Operands numbers = new Operands();
  private final IdentityHashMap<COSBase, PDFont> fonts = new IdentityHashMap<>();
  private PaintState state;
  private AffineTransform text = new AffineTransform();
  private AffineTransform line = new AffineTransform();
  private int hidden;
  private int steps;

  TextEngine(PDPage page, Layers layers, Overprint print) {
    this.page = page;
    this.layers = layers;
    this.print = print;
    this.path = new PathInHand(print);
    this.state = new PaintState(print.paper());
  }

  PageText read() throws IOException {
    print.requireTime();
    PDResources resources = Objects.requireNonNullElseGet(page.getResources(), PDResources::new);
    List<COSStream> streams = new ArrayList<>();
    page.getContentStreams().forEachRemaining(stream -> streams.add(stream.getCOSObject()));
    follow(streams, resources, 0);
    for (PDAnnotation annotation : page.getAnnotations()) {
      state = new PaintState(print.paper());
      annotation(annotation, resources);
    }
    return print.result();
  }

  private void follow(List<COSStream> streams, PDResources resources, int depth)
      throws IOException {
    Deque<PaintState> saved = new ArrayDeque<>();
    Deque<Boolean> sections = new ArrayDeque<>();
    int hiddenBefore = hidden;
    try (Operations operation = new Operations(streams)) {
      while (operation.next()) {
        if (++steps % 1024 == 0) {
          print.requireTime();
        }
        String operator = operation.operator();
        numbers.read(operation);
        switch (operator) {
          case "m", "l", "c", "v", "y", "h", "re" -> path.build(operator, numbers, state.matrix);
          case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n" ->
              path.paint(hidden > 0 ? "n" : operator, state);
          case "W", "W*" -> path.clip(operator.equals("W*"));
          case "q" -> {
            Overprint.requireRoom(saved.size() < DEEPEST_STATE);
            saved.push(state.copy());
          }
          case "Q" -> state = saved.isEmpty() ? state : saved.pop();
          case "w" -> state.lineWidth = numbers.get(0);
          case "cm" -> state.matrix.concatenate(matrix());
          case "g", "rg", "k" -> state.fill = state.fill.in(null).coloured(numbers.all());
          case "G", "RG", "K" -> state.stroke = state.stroke.in(null).coloured(numbers.all());
          case "sc", "scn" -> state.fill = state.fill.coloured(numbers.all());
          case "SC", "SCN" -> state.stroke = state.stroke.coloured(numbers.all());
          case "cs" -> state.fill = state.fill.in(space(resources, operation));
          case "CS" -> state.stroke = state.stroke.in(space(resources, operation));
          case "gs" -> {
            if (named(resources, COSName.EXT_G_STATE, operation) instanceof COSDictionary set) {
              state.apply(set);
            }
          }
          case "BMC", "BDC" -> {
            boolean off = layers.exist() && isOff(resources, operation);
            sections.push(off);
            hidden += off ? 1 : 0;
          }
          case "EMC" -> hidden -= !sections.isEmpty() && sections.pop() ? 1 : 0;
          case "Do" -> {
            if (hidden == 0
                && named(resources, COSName.XOBJECT, operation) instanceof COSStream object
                && layers.show(object.getDictionaryObject(COSName.OC))) {
              object(object, resources, depth);
            }
          }
          case "EI" -> image(hidden == 0 && !operation.isStencil());
          default -> text(operation, resources);
        }
      }
    }
    hidden = hiddenBefore;
  }

  private void text(Operations operation, PDResources resources) throws IOException {
    switch (operation.operator()) {
      case "BT" -> startLine(new AffineTransform());
      case "Tm" -> startLine(matrix());
      case "Td" -> nextLine(numbers.get(0), numbers.get(1));
      case "TD" -> {
        state.leading = -numbers.get(1);
        nextLine(numbers.get(0), numbers.get(1));
      }
      case "T*" -> nextLine(0, -state.leading);
      case "Tc" -> state.letterSpacing = numbers.get(0);
      case "Tw" -> state.wordSpacing = numbers.get(0);
      case "Tz" -> state.stretch = numbers.get(0) / 100;
      case "TL" -> state.leading = numbers.get(0);
      case "Ts" -> state.rise = numbers.get(0);
      case "Tr" -> state.textMode = (int) numbers.get(0);
      case "Tf" -> font(operation.operands(), resources);
      case "Tj", "TJ" -> show(operation.operands());
      case "'", "\"" -> {
        if (operation.operator().equals("\"")) {
          state.wordSpacing = numbers.get(0);
          state.letterSpacing = numbers.get(1);
        }
        nextLine(0, -state.leading);
        show(operation.operands());
      }
      default -> {}
    }
  }

  private void font(List<COSBase> operands, PDResources resources) throws IOException {
    if (operands.size() == 2
        && operands.get(0) instanceof COSName name
        && operands.get(1) instanceof COSNumber size) {
      COSBase key = Cos.child(resources.getCOSObject(), COSName.FONT).getDictionaryObject(name);
      if (!fonts.containsKey(key)) {
        fonts.put(key, resources.getFont(name));
      }
      state.font = fonts.get(key);
      state.fontSize = size.floatValue();
    }
  }

  private void show(List<COSBase> operands) throws IOException {
    PDFont font = state.font;
    if (font == null || operands.isEmpty()) {
      return;
    }
    for (COSBase part : Cos.items(operands.get(operands.size() - 1))) {
      if (part instanceof COSNumber back) {
        text.translate(-back.floatValue() / 1000 * state.fontSize * state.stretch, 0);
      } else if (part instanceof COSString string) {
        show(font, string.getBytes());
      }
    }
  }

  private void show(PDFont font, byte[] string) throws IOException {
    PaintState.Paint paint = hidden > 0 ? null : state.lettering();
    AffineTransform place = new AffineTransform(state.matrix);
    place.concatenate(text);
    double sign = Math.signum(state.fontSize * state.stretch);
    double along = Math.hypot(place.getScaleX(), place.getShearY());
    double size = Math.abs(state.fontSize * place.getDeterminant()) / along;
    double radians = Math.atan2(sign * place.getShearY(), sign * place.getScaleX());
    int angle = Math.floorMod(Math.round(Math.toDegrees(radians)), 360);
    boolean tracked = Math.abs(state.letterSpacing) <= WIDEST_TRACKING * Math.abs(state.fontSize);
    double moved = 0;
    ByteArrayInputStream codes = new ByteArrayInputStream(string);
    while (codes.available() > 0) {
      int before = codes.available();
      int code = font.readCode(codes);
      int length = before - codes.available();
      double width = font.getDisplacement(code).getX() * state.fontSize;
      if (paint != null && size >= SMALLEST_LETTER) {
        float[] at = {(float) moved, state.rise};
        place.transform(at, 0, at, 0, 1);
        double advance = (width + (tracked ? state.letterSpacing : 0)) * state.stretch * along;
        print.glyph(
            new Glyph(
                Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD"),
                at[0],
                at[1],
                (float) Math.abs(advance),
                (float) size,
                angle,
                length == string.length),
            paint.colour(),
            state.clip);
      }
      double spacing = state.letterSpacing + (length == 1 && code == ' ' ? state.wordSpacing : 0);
      moved += (width + spacing) * state.stretch;
    }
    text.translate(moved, 0);
  }

  private void image(boolean solid) {
    print.picture(unitSquare());
    if (solid && state.isOpaque()) {
      print.fill(unitSquare(), Overprint.MOTTLED, state.clip);
    }
  }

  private void object(COSStream object, PDResources outer, int depth) throws IOException {
    if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
      image(
          !object.getBoolean(COSName.IMAGE_MASK, false)
              && !object.containsKey(COSName.SMASK)
              && !object.containsKey(COSName.MASK));
      return;
    }
    Overprint.requireRoom(depth < DEEPEST_FORM);
    boolean group = object.containsKey(COSName.GROUP);
    if (group && !state.fill.shows()) {
      return;
    }
    PaintState before = state;
    state = before.copy();
    state.inClearGroup |= group && !state.isOpaque();
    state.matrix.concatenate(matrixOf(object));
    if (object.getDictionaryObject(COSName.BBOX) instanceof COSArray box) {
      state.clip =
          new Overprint.Clip(
              state.matrix.createTransformedShape(bounds(new PDRectangle(box))), state.clip);
    }
    COSDictionary own = object.getCOSDictionary(COSName.RESOURCES);
    follow(
        List.of(object),
        own == null ? outer : new PDResources(own, outer.getResourceCache()),
        depth + 1);
    state = before;
  }

  private void annotation(PDAnnotation annotation, PDResources resources) throws IOException {
    COSDictionary entries = annotation.getCOSObject();
    if (annotation.getRectangle() == null
        || annotation.isHidden()
        || annotation.isNoView()
        || !layers.show(entries.getDictionaryObject(COSName.OC))) {
      return;
    }
    Rectangle2D box = bounds(annotation.getRectangle());
    Note note = new Note(Objects.requireNonNullElse(annotation.getContents(), ""), box);
    PDAppearanceStream look = annotation.getNormalAppearanceStream();
    if ("AutoCAD SHX Text".equals(entries.getString(COSName.T))) {
      print.note(note, true);
    } else if (look != null && look.getBBox() != null) {
      Rectangle2D from =
          matrixOf(look.getCOSObject())
              .createTransformedShape(bounds(look.getBBox()))
              .getBounds2D();
      if (!from.isEmpty()) {
        state.matrix.translate(box.getX(), box.getY());
        state.matrix.scale(box.getWidth() / from.getWidth(), box.getHeight() / from.getHeight());
        state.matrix.translate(-from.getX(), -from.getY());
        object(look.getCOSObject(), resources, 0);
      }
    } else if ("FreeText".equals(annotation.getSubtype())) {
      print.note(note, false);
    } else if ("StrikeOut".equals(annotation.getSubtype())) {
      float y = (float) box.getCenterY();
      print.line((float) box.getMinX(), y, (float) box.getMaxX(), y);
    }
  }

  private boolean isOff(PDResources resources, Operations operation) throws IOException {
    List<COSBase> operands = operation.operands();
    return operands.size() == 2
        && operands.get(0).equals(COSName.OC)
        && !layers.show(named(resources, COSName.PROPERTIES, operation));
  }

  private static @Nullable COSBase named(PDResources resources, COSName kind, Operations operation)
      throws IOException {
    return Cos.child(resources.getCOSObject(), kind).getDictionaryObject(name(operation));
  }

  private static PDColorSpace space(PDResources resources, Operations operation)
      throws IOException {
    return resources.getColorSpace(name(operation));
  }

  private static COSName name(Operations operation) throws IOException {
    List<COSBase> operands = operation.operands();
    return !operands.isEmpty() && operands.get(operands.size() - 1) instanceof COSName name
        ? name
        : COSName.NONE;
  }

  private void nextLine(double across, double up) {
    line.translate(across, up);
    startLine(line);
  }

  private void startLine(AffineTransform at) {
    line = at;
    text = new AffineTransform(at);
  }

  private AffineTransform matrix() {
    return new AffineTransform(
        numbers.get(0),
        numbers.get(1),
        numbers.get(2),
        numbers.get(3),
        numbers.get(4),
        numbers.get(5));
  }

  private Shape unitSquare() {
    return state.matrix.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1));
  }

  private static AffineTransform matrixOf(COSStream form) {
    return Matrix.createMatrix(form.getDictionaryObject(COSName.MATRIX)).createAffineTransform();
  }

  private static Rectangle2D bounds(PDRectangle box) {
    return new Rectangle2D.Double(
        box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
  }
}
