package org.keelmark.pdf;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Joins, stacks and reorders the letters of scripts that need it, with the JDK's HarfBuzz. */
final class Shaping {
  private static final Logger LOG = LoggerFactory.getLogger(Shaping.class);
  private static final float EM = 1000;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Map<Typeface, Optional<Font>> FONTS = new ConcurrentHashMap<>();

  /** A run of letters at a font size of one. */
  record Shaped(GlyphVector glyphs) {
    double width() {
      return glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() / EM;
    }

    /** With y upwards. */
    Shape outline(double size) {
      return AffineTransform.getScaleInstance(size / EM, -size / EM)
          .createTransformedShape(glyphs.getOutline());
    }
  }

  private Shaping() {}

  /** Nothing for a run whose letters simply stand side by side. */
  static Optional<Shaped> of(TextStyle.Run run) {
    if (!run.rightToLeft() && !run.face().needsShaping()) {
      return Optional.empty();
    }
    char[] text = run.text().toCharArray();
    int direction = run.rightToLeft() ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
    return FONTS
        .computeIfAbsent(run.face(), Shaping::load)
        .map(font -> new Shaped(font.layoutGlyphVector(EXACT, text, 0, text.length, direction)));
  }

  private static Optional<Font> load(Typeface face) {
    try (InputStream in = face.open()) {
      Font font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(EM);
      // The JDK loads some of its libraries only when it first shapes.
      font.layoutGlyphVector(EXACT, new char[] {' '}, 0, 1, Font.LAYOUT_LEFT_TO_RIGHT).getOutline();
      return Optional.of(font);
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError e) {
      LOG.warn(
          "Arabic, Thai and Devanagari letters will print unjoined. Install fontconfig and one font. ({})",
          e.toString());
      return Optional.empty();
    }
  }
}
