package org.keelmark.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A font file on the class path, parsed on first use and then shared by all documents. */
final class Typeface {
  private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
  private static final Typeface REGULAR = new Typeface(DEJAVU + ".ttf");
  private static final Typeface BOLD = new Typeface(DEJAVU + "-Bold.ttf");
  private static final Typeface CHINESE =
      new Typeface("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");
  private static final Typeface KOREAN =
      new Typeface("/fonts/ttf/NanumGothic/NanumGothic_400Regular.ttf");
  private static final Typeface THAI =
      new Typeface("/fonts/ttf/NotoSansThai/NotoSansThai_400Regular.ttf");
  private static final Typeface DEVANAGARI =
      new Typeface("/fonts/ttf/NotoSansDevanagari/NotoSansDevanagari_400Regular.ttf");

  private record Parsed(
      TrueTypeFont font, CmapLookup glyphs, HorizontalMetricsTable metrics, double unitsPerEm) {}

  private final String resource;
  private volatile @Nullable Parsed parsed;

  private Typeface(String resource) {
    this.resource = resource;
  }

  /** The face that has this character, if any has. */
  static Optional<Typeface> of(int character, boolean bold) {
    if (bold && BOLD.has(character)) {
      return Optional.of(BOLD);
    }
    if (REGULAR.has(character)) {
      return Optional.of(REGULAR);
    }
    return Optional.of(asian(character)).filter(face -> face.isInstalled() && face.has(character));
  }

  private static Typeface asian(int character) {
    Character.UnicodeBlock block = Character.UnicodeBlock.of(character);
    if (Character.UnicodeBlock.THAI.equals(block)) {
      return THAI;
    }
    if (Character.UnicodeBlock.DEVANAGARI.equals(block)) {
      return DEVANAGARI;
    }
    return Character.UnicodeScript.of(character) == Character.UnicodeScript.HANGUL
        ? KOREAN
        : CHINESE;
  }

  /** Whether its letters change with their neighbours. */
  boolean needsShaping() {
    return equals(THAI) || equals(DEVANAGARI);
  }

  InputStream open() {
    return requireNonNull(Typeface.class.getResourceAsStream(resource), resource);
  }

  TrueTypeFont font() {
    return parsed().font();
  }

  /** The character's width at a font size of one. */
  double width(int character) {
    Parsed face = parsed();
    return face.metrics().getAdvanceWidth(face.glyphs().getGlyphId(character)) / face.unitsPerEm();
  }

  private boolean isInstalled() {
    return parsed != null || Typeface.class.getResource(resource) != null;
  }

  private boolean has(int character) {
    return parsed().glyphs().getGlyphId(character) != 0;
  }

  private Parsed parsed() {
    Parsed known = parsed;
    return known == null ? parse() : known;
  }

  private synchronized Parsed parse() {
    Parsed face = parsed;
    if (face == null) {
      try (InputStream in = open()) {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        // Ligatures are slow to apply, and spoil searching and copying.
        font.setEnableGsub(false);
        face =
            new Parsed(
                font,
                font.getUnicodeCmapLookup(),
                font.getHorizontalMetrics(),
                font.getUnitsPerEm());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      parsed = face;
    }
    return face;
  }
}
