package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the first sheet's title block says. Whatever cannot be found is empty. */
public record TitleBlock(String number, String revision, String title) {
  private static final Pattern NUMBER =
      caption(
          "(?:DWG|DRG|DRW|DRAWING|DOC|DOCUMENT|PLAN)[. ]*(?:NUMBER|NO|NR|#)|ZEICHNUNGS-?(?:NUMMER|NR)");
  private static final Pattern REVISION = caption("(?:REVISION|REV)(?:[. ]*(?:NO|NR))?");
  private static final Pattern TITLE = caption("(?:(?:DWG|DRAWING|DOCUMENT)[. ]*)?TITLE|BENENNUNG");
  private static final Pattern OTHER =
      caption(
          "SCALE|SHEET|SIZE|DATE|YARD|SHIP|DRAWN|CHECKED|APPROVED|PROJECT|HULL|BY|OF|SIGNATURE");

  private static final Pattern KIND =
      Subject.words("PLAN|ARRANGEMENT|EXPANSION|SECTIONS?|PROFILE|DIAGRAM|CONSTRUCTION|STRUCTURE");

  /** How far apart the entries of one block may stand, in points. */
  private static final double WIDEST = 600;

  private record Entry(Phrase caption, String value, double size) {}

  public static TitleBlock of(DrawingText text) {
    List<Layout> layouts = Layout.of(text.words(1));
    // Lists of reference drawings have such captions too, but in smaller lettering and higher up.
    for (Layout layout :
        layouts.stream().sorted(Comparator.comparingInt(each -> -each.phrases().size())).toList()) {
      Optional<Entry> number =
          entries(layout, NUMBER, "(?=.*\\d)[\\p{L}\\d][\\p{L}\\d ._/-]{2,39}")
              .max(
                  Comparator.comparingLong((Entry entry) -> Math.round(entry.size))
                      .thenComparingDouble(
                          entry -> entry.caption.box().getX() - entry.caption.box().getY()));
      if (number.isPresent()) {
        Phrase near = number.get().caption;
        return new TitleBlock(
            number.get().value,
            nearest(entries(layout, REVISION, "[A-Z]{1,2}\\d{0,2}|\\d{1,2}[A-Za-z]?|[a-z]"), near),
            title(layout, near));
      }
    }
    // The number may have been left blank.
    return layouts.stream()
        .flatMap(
            layout ->
                layout.phrases().stream()
                    .filter(phrase -> NUMBER.matcher(phrase.text()).matches() && isCaption(phrase))
                    .min(Comparator.comparingDouble(phrase -> phrase.box().getY()))
                    .map(caption -> new TitleBlock("", "", title(layout, caption)))
                    .stream())
        .findFirst()
        .orElse(new TitleBlock("", "", ""));
  }

  /** Without a caption, it is the largest lettering in the block that names a kind of drawing. */
  private static String title(Layout layout, Phrase number) {
    String captioned = nearest(entries(layout, TITLE, "(?=.*\\p{L}{3}).{3,120}"), number);
    return !captioned.isEmpty()
        ? captioned
        : layout.near(number, 25, 15).stream()
            .filter(
                phrase -> phrase.size() > 1.3 * number.size() && KIND.matcher(phrase.text()).find())
            .max(Comparator.comparingDouble(Phrase::size))
            .map(
                phrase ->
                    layout.note(phrase).stream()
                        .filter(line -> Math.abs(line.size() / phrase.size() - 1) < 0.05)
                        .map(Phrase::text)
                        .collect(Collectors.joining(" ")))
            .orElse("");
  }

  /**
   * A sentence for each entry that is not what was typed. A title may be typed longer or shorter.
   */
  public List<String> differences(String typedNumber, String typedRevision, String typedTitle) {
    List<String> found = new ArrayList<>();
    if (!number.isEmpty() && !typedNumber.isEmpty() && !fold(number).equals(fold(typedNumber))) {
      found.add(difference("drawing number", number, typedNumber));
    }
    if (!revision.isEmpty()
        && !typedRevision.isEmpty()
        && !label(revision).equals(label(typedRevision))) {
      found.add(difference("revision", revision, typedRevision));
    }
    if (!fold(title).contains(fold(typedTitle)) && !fold(typedTitle).contains(fold(title))) {
      found.add(difference("title", title, typedTitle));
    }
    return found;
  }

  private static String difference(String what, String read, String typed) {
    return "The title block gives the %s as “%s”, but “%s” was entered."
        .formatted(what, read, typed);
  }

  private static Stream<Entry> entries(Layout layout, Pattern caption, String shape) {
    return layout.phrases().stream()
        .flatMap(phrase -> entry(layout, phrase, caption, shape).stream());
  }

  private static Optional<Entry> entry(
      Layout layout, Phrase phrase, Pattern caption, String shape) {
    Matcher own = caption.matcher(phrase.text());
    if (!own.matches()) {
      return Optional.empty();
    }
    if (!own.group(1).isEmpty()) {
      String value = own.group(1).replaceFirst("(?i) (?:REV|SHEET|SCALE)\\b.*", "");
      return Optional.of(new Entry(phrase, value, phrase.size()))
          .filter(any -> value.matches(shape));
    }
    // A list of revisions or of other drawings has a column of descriptions.
    if (layout.near(phrase, 25, 0).stream()
        .anyMatch(other -> other.text().matches("(?i)DESCRIPTION.*|MODIFICATIONS?|ALTERATIONS?"))) {
      return Optional.empty();
    }
    List<Phrase> around = layout.near(phrase, 14, 4);
    return around.stream()
        .filter(
            other ->
                other.isLevelWith(phrase)
                    ? other.box().getX() > phrase.box().getX()
                    : other.box().getY() < phrase.box().getY()
                        && other.box().getMaxX() > phrase.box().getX())
        .filter(
            other ->
                !isCaption(other)
                    && around.stream()
                        .noneMatch(rival -> isCaption(rival) && claims(rival, other, phrase)))
        .min(Comparator.comparingDouble(other -> distance(phrase, other)))
        .map(other -> new Entry(phrase, other.text().replaceFirst("^: ?", ""), other.size()))
        .filter(entry -> entry.value.matches(shape));
  }

  /** Whether the value is rather the other caption's: on its line, or nearer under it. */
  private static boolean claims(Phrase rival, Phrase value, Phrase caption) {
    return rival.isLevelWith(value)
        ? rival.box().getX() < value.box().getX()
            && (!caption.isLevelWith(value) || rival.box().getX() > caption.box().getX())
            && rival.size() <= value.size()
            && rival.box().getX() > caption.box().getX() - caption.size()
        : rival.box().getY() > value.box().getY()
            && !caption.isLevelWith(value)
            && distance(rival, value) < distance(caption, value);
  }

  private static double distance(Phrase caption, Phrase value) {
    return Math.max(0, caption.gapAcross(value)) + 2 * Math.max(0, caption.gapUp(value));
  }

  private static boolean isCaption(Phrase phrase) {
    return Stream.of(NUMBER, REVISION, TITLE, OTHER)
        .map(caption -> caption.matcher(phrase.text()))
        .anyMatch(
            found -> found.matches() && (found.group(1).isEmpty() || phrase.text().contains(":")));
  }

  private static String nearest(Stream<Entry> entries, Phrase to) {
    return entries
        .filter(entry -> distance(entry.caption, to) < WIDEST)
        .min(Comparator.comparingDouble(entry -> distance(entry.caption, to)))
        .map(Entry::value)
        .orElse("");
  }

  private static Pattern caption(String words) {
    return Pattern.compile("(?i)(?:" + words + ")(?!\\p{L})[ .:]*(.*)");
  }

  private static String label(String revision) {
    return fold(revision).replaceFirst("^rev", "").replaceFirst("^0+(?=.)", "");
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
