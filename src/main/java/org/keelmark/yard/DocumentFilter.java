package org.keelmark.yard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Names;

/**
 * Narrows the document list. What is null or empty narrows nothing.
 *
 * @param text words that must all be in the number, title, requirements or holders
 * @param hull a hull's number
 */
public record DocumentFilter(
    String text,
    DocumentLine.@Nullable Status status,
    @Nullable Discipline discipline,
    String hull,
    boolean overdue) {
  public static final DocumentFilter NONE = new DocumentFilter("", null, null, "", false);

  boolean keeps(DocumentLine line) {
    String searched =
        Stream.of(
                Stream.of(line.number(), line.title()),
                line.requirements().stream().map(DocumentLine.Requirement::title),
                line.reviews().stream().map(review -> Objects.toString(review.holder(), "")))
            .flatMap(texts -> texts)
            .collect(Collectors.joining(" "))
            .toLowerCase(Locale.ROOT);
    return Stream.of(text.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(searched::contains)
        && (status == null || status == line.status())
        && (discipline == null || line.disciplines().contains(discipline))
        && (hull.isEmpty() || line.hulls().contains(hull))
        && (!overdue || line.isOverdue());
  }

  /** For a report to say what it leaves out; empty if nothing. */
  String inWords() {
    List<String> parts = new ArrayList<>();
    if (!text.isBlank()) {
      parts.add(Names.quote(text.strip()));
    }
    if (status != null) {
      parts.add(status.label());
    }
    if (discipline != null) {
      parts.add(discipline.label());
    }
    if (!hull.isEmpty()) {
      parts.add("Hull " + hull);
    }
    if (overdue) {
      parts.add("Late or overdue");
    }
    return String.join(", ", parts);
  }
}
