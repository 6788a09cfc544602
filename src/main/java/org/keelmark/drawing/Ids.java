package org.keelmark.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the rows' ids in phrases, whatever their letter case, hyphens and spaces. */
final class Ids {
  private static final Pattern ATOM = Pattern.compile("\\p{L}+|\\d+(?:[.,]\\d+)*");
  private static final Pattern JOINT = Pattern.compile("[ _./()–-]{0,3}");

  /** What makes the next word the name of a view, a paper size or a grade, and of no row. */
  private static final Pattern OTHER_USE =
      Pattern.compile(
          "(?i)(?:.*\\W)?(?:SIZE|FORMAT|PAPER|DETAIL|DET|SECTION|SECT|SEC|VIEW|SEE|REV|ZONE|SHEET|GRADE|GR|NV|VL)[ .:-]*");

  private static final Pattern FIGURE_LIKE =
      Pattern.compile("(?i)(?:T|PL|THK|FR|HP|FB|S|R)\\W?\\d.*");

  private final Map<String, List<Entry>> rows = new HashMap<>();
  private final Set<String> shapes = new HashSet<>();
  private int mostAtoms;

  Ids(List<Entry> entries) {
    for (Entry row : entries) {
      List<MatchResult> atoms = atoms(Normalizer.normalize(row.id, Normalizer.Form.NFKC));
      rows.computeIfAbsent(key(atoms), key -> new ArrayList<>()).add(row);
      mostAtoms = Math.max(mostAtoms, atoms.size());
      if (atoms.size() > 1 && row.id.matches(".*\\d.*") && row.id.matches(".*\\p{L}.*")) {
        shapes.add(shape(row.id));
      }
    }
  }

  List<Mention> in(Phrase phrase, Layout layout) {
    String text = phrase.text();
    List<MatchResult> atoms = atoms(text);
    List<Mention> found = new ArrayList<>();
    int first = 0;
    while (first < atoms.size()) {
      int count = Math.min(mostAtoms, atoms.size() - first);
      List<Mention> here = List.of();
      for (; count > 0 && here.isEmpty(); count--) {
        here = match(phrase, atoms.subList(first, first + count));
      }
      found.addAll(here);
      first += count + 1;
    }
    found.removeIf(mention -> isPaperSize(mention, layout));
    return found;
  }

  /** Whether the phrase begins like the id of a row that the datasheet does not have. */
  boolean looksLikeOne(Phrase phrase) {
    String word = phrase.words().get(0).text().replaceFirst("[:,;]$", "");
    return shapes.contains(shape(word))
        && !Callout.isGrade(word)
        && !(FIGURE_LIKE.matcher(word).matches() && isNewSeries(word));
  }

  private boolean isNewSeries(String word) {
    String letters = key(atoms(word).subList(0, 1)) + " ";
    return rows.keySet().stream().noneMatch(key -> key.startsWith(letters));
  }

  private List<Mention> match(Phrase phrase, List<MatchResult> atoms) {
    List<Entry> named = rows.get(key(atoms));
    if (named == null) {
      return List.of();
    }
    String text = phrase.text();
    int start = atoms.get(0).start();
    int last = atoms.get(atoms.size() - 1).end();
    int end =
        text.substring(start, last).contains("(") && text.startsWith(")", last) ? last + 1 : last;
    String before = text.substring(0, start);
    String after = text.substring(end);
    // Neither "C7A", "C7-1" nor "501-C7" is C7, but "C7-16-AH32" is.
    if ((before.matches(".*[\\p{L}\\d]|.*\\d[_-]") && !before.matches(".*\\p{L}\\d+-"))
        || after.matches("[\\p{L}\\d'].*|[_-]\\d+|[_-]\\p{L}+(?: .*)?|[_-]\\d+ .*")
        || OTHER_USE.matcher(before).matches()) {
      return List.of();
    }
    String written = text.substring(start, end);
    for (int i = 1; i < atoms.size(); i++) {
      if (!JOINT.matcher(text.substring(atoms.get(i - 1).end(), atoms.get(i).start())).matches()) {
        return List.of();
      }
    }
    List<Entry> exact = named.stream().filter(row -> row.id.equals(written)).toList();
    return (exact.isEmpty() ? named : exact)
        .stream()
            // "A 16" is a grade and a thickness, and not the plate A16.
            .filter(
                row ->
                    !(written.matches("[ABDEFt][ /(-]+\\d+")
                        && !exact.contains(row)
                        && !written.matches(".-\\d+")))
            .map(row -> new Mention(row, phrase, start, end))
            .filter(
                mention ->
                    !mention.needsTable()
                        || text.replaceAll("(?i)^(no|tank)\\.? ?|\\.$", "").equals(written))
            .toList();
  }

  private static boolean isPaperSize(Mention mention, Layout layout) {
    Phrase phrase = mention.phrase();
    return phrase.text().matches("A[0-4]")
        && layout.near(phrase, 6, 2).stream()
            .anyMatch(
                other ->
                    other.text().matches("(?i)(?:(?:paper|sheet) )?(?:size|format|paper)[.:]?")
                        && layout.near(phrase, 1, 2).stream()
                            .noneMatch(next -> next.text().matches("[A-Z]\\d")));
  }

  private static List<MatchResult> atoms(String text) {
    return ATOM.matcher(text).results().toList();
  }

  private static String key(List<MatchResult> atoms) {
    return atoms.stream()
        .map(atom -> atom.group().toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  private static String shape(String id) {
    return id.replaceAll("\\p{L}", "A").replaceAll("\\d+", "9");
  }
}
