package org.keelmark.yard;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Choice;

/** The columns that are read from a yard's drawing list, and their usual headings. */
public enum ListColumn implements Choice {
  NUMBER(
      "(yard)?(drawing|dwg|drg|document|doc|plan)(no|nr|number|num|id|code)|zeichnungs?(nr|nummer)|nrrysunku|도면번호|图号|図面番号",
      "no|nr|number|id"),
  TITLE(
      "(drawing|dwg|drg|document|doc|plan)?title|(drawing|dwg|drg|document|doc|plan)name|benennung|titel|tytuł|도면명|图名|図面名称",
      "name|description|drawing|document"),
  PLANNED(
      "(planned|plan|scheduled|target)(submission|submittal|issue|sending)?(date)?|(submission|submittal|issue)(date)?(planned|plan)|plantermin|solltermin|예정일|计划日期",
      "(due|submission|submittal)(date)?|date|schedule|termin"),
  REQUIREMENT("(class|register|rule)?requirements?", "register");

  private final Pattern plain;
  private final Pattern loose;

  ListColumn(String plain, String loose) {
    this.plain = Pattern.compile(plain);
    this.loose = Pattern.compile(loose);
  }

  /** 2 for a heading that can mean nothing else, 1 for one that may, and 0 for any other. */
  int fit(String heading) {
    // A heading may be in two languages, or have a remark in brackets.
    return Stream.concat(Stream.of(heading), Stream.of(heading.split("[/\\n(]", 3)))
        .map(ListColumn::fold)
        .mapToInt(text -> plain.matcher(text).matches() ? 2 : loose.matcher(text).matches() ? 1 : 0)
        .max()
        .orElse(0);
  }

  static boolean isHeading(String text) {
    return Stream.of(values()).anyMatch(column -> column.fit(text) > 0);
  }

  static String fold(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace("#", "no")
        .replaceAll("[^\\p{L}\\d]", "");
  }
}
