package org.keelmark.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The whole words by which a drawing is searched, without letter case or punctuation. */
public final class Keywords {
  private static final Pattern KEYWORD =
      Pattern.compile("\\p{IsHan}|(?:[\\p{L}\\p{N}&&[^\\p{IsHan}]]|(?<=\\d)[.,](?=\\d)){1,40}");

  private Keywords() {}

  public static Set<String> of(String text) {
    Set<String> keywords = new LinkedHashSet<>();
    KEYWORD
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .results()
        .forEach(found -> keywords.add(found.group().replace(',', '.')));
    return keywords;
  }

  /** Those of a drawing, in the order of its sheets. */
  public static Set<String> of(DrawingText text) {
    Set<String> keywords = new LinkedHashSet<>();
    text.words().forEach(word -> keywords.addAll(of(word.text())));
    return keywords;
  }

  /** The first phrases that hold all of the keywords, the shortest of each sheet first. */
  public static List<Phrase> find(DrawingText text, Set<String> keywords, int most) {
    List<Phrase> found = new ArrayList<>();
    for (int page = 1; page <= text.pages() && found.size() < most; page++) {
      if (text.words(page).stream().anyMatch(word -> mayHold(word.text(), keywords))) {
        Layout.of(text.words(page)).stream()
            .flatMap(layout -> layout.phrases().stream())
            .filter(
                phrase ->
                    mayHold(phrase.text(), keywords) && of(phrase.text()).containsAll(keywords))
            .sorted(Comparator.comparingInt(phrase -> phrase.text().length()))
            .limit(most - found.size())
            .forEach(found::add);
      }
    }
    return found;
  }

  private static boolean mayHold(String text, Set<String> keywords) {
    return keywords.stream().anyMatch(text.toLowerCase(Locale.ROOT).replace(',', '.')::contains);
  }
}
