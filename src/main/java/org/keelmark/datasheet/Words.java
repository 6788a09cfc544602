package org.keelmark.datasheet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/** Matches a yard's words to a field's choices. What is not plain is asked, once for each word. */
final class Words {
  private static final Pattern GRADE =
      Pattern.compile(
          "(?:NV|VL|DNV|GL|LR|ABS?|BV|CCS|KR|NK|RINA|RI|RS|PRS|IRS?|K|R|PC|РС)?(?:GRADE|GR)?([ABDEF])(?:(H)?(\\d\\d)|(H))?");

  /** Words that often mean a choice, but not so surely that it need not be asked. */
  private static final Map<String, String> LIKELY =
      Map.of(
          "fore", "bow", "fwd", "bow", "forward", "bow", "aft", "stern", "mid", "midbody",
          "midship", "midbody");

  private Words() {}

  /** The id of the choice that the text plainly is. */
  static Optional<String> plain(Field<?> field, String text) {
    return Cells.option(field, text)
        .or(() -> usual(field, text).flatMap(id -> Cells.option(field, id)))
        .map(Field.Option::id);
  }

  private static Optional<String> usual(Field<?> field, String text) {
    String word = Headers.fold(text);
    if (field.id().equals("framing")) {
      return word.matches("t|tr|trans|transv|quer")
          ? Optional.of("transverse")
          : Optional.of("longitudinal").filter(id -> word.matches("l|long|longl|longit|längs"));
    }
    Matcher grade = GRADE.matcher(word.toUpperCase(Locale.ROOT));
    // "A/B" and "D+E" name two grades.
    if (!field.id().equals("grade") || !grade.matches() || text.matches("(?i)[ABDEF]\\W*[ABDEF]")) {
      return Optional.empty();
    }
    return Optional.of(
        grade.group(1)
            + (grade.group(3) != null ? "H" + grade.group(3) : grade.group(4) != null ? "H" : ""));
  }

  /**
   * The choice or the flag; null if it is to stay empty, and {@link Reading#REPORTED} until
   * answered.
   */
  static @Nullable Object match(
      Field<?> field, String text, String scope, RawRow.Origin origin, Notes notes) {
    Optional<String> plain = plain(field, text);
    if (plain.isPresent()) {
      String caution =
          Headers.fold(text).equals("a36")
              ? " If it is ASTM A36, which is a weaker steel, correct it."
              : "";
      notes.warn(
          origin.place(""),
          "%s was read as %s.%s".formatted(Names.quote(text), plain.get(), caution));
      return plain.get();
    }
    Map<String, String> offered =
        field.kind() == Field.Kind.FLAG
            ? Notes.offer("yes", "Yes", "no", "No")
            : new LinkedHashMap<>();
    String word = Headers.fold(text).isEmpty() ? text : Headers.fold(text);
    field.options().stream()
        .sorted(
            Comparator.comparing(
                option -> !option.id().equals(LIKELY.get(word)) && !option.id().startsWith(word)))
        .forEach(option -> offered.put(option.id(), option.label()));
    String blank = offered.containsKey(Question.NONE) ? "blank" : Question.NONE;
    offered.put(blank, "Leave it empty");
    String answer =
        notes
            .ask(
                "word:%s.%s:%s".formatted(scope, field.id(), word),
                origin.place(field.id()),
                "%s is %s, which is not %s. Which does it mean?"
                    .formatted(
                        field.label(),
                        Names.quote(text),
                        field.kind() == Field.Kind.FLAG ? "yes or no" : "one of its choices"),
                offered)
            .orElse(null);
    if (answer == null) {
      return Reading.REPORTED;
    }
    return answer.equals(blank) ? null : Cells.clean(field, answer, "", null);
  }
}
