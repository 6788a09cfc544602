package org.keelmark.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which of a calculator's parts one drawing answers for. */
final class Scope {
  private final List<Part> asked;
  private final List<Part> others;

  /** Other parts, of which the datasheet gives nothing. */
  private final List<Part> absent;

  /** No ids, or one that the calculator does not know, ask for every part. */
  Scope(Datasheet sheet, Set<String> ids) {
    List<Part> all = sheet.declaration().parts();
    List<Part> named = all.stream().filter(part -> ids.contains(part.id())).toList();
    asked = ids.isEmpty() || named.size() < ids.size() ? all : named;
    others = all.stream().filter(part -> !asked.contains(part)).toList();
    Set<String> shared =
        asked.stream().flatMap(part -> part.members().stream()).collect(Collectors.toSet());
    absent = others.stream().filter(part -> !isBegun(sheet, part, shared)).toList();
  }

  /** Whether the drawing is sent for some parts alone, and has nothing of any of them. */
  boolean isEmptyHanded(Datasheet sheet) {
    return !others.isEmpty()
        && asked.stream()
            .noneMatch(part -> part.members().isEmpty() || isBegun(sheet, part, Set.of()));
  }

  List<Part> asked() {
    return asked;
  }

  List<Part> others() {
    return others;
  }

  boolean asks(Table table) {
    return asks(part -> part.members().contains(table.id()));
  }

  boolean asks(Part wanted) {
    return asks(part -> part.id().equals(wanted.id()));
  }

  /** Whatever is entered is checked; of another drawing's part, nothing more is demanded. */
  boolean keeps(Finding finding, Values subject) {
    Predicate<Part> owns = part -> part.checks().contains(finding.check());
    return subject instanceof Row
        || asks(owns)
        || (finding.verdict() != Verdict.MISSING_DATA
            && others.stream().filter(owns).anyMatch(part -> !absent.contains(part)));
  }

  private boolean asks(Predicate<Part> owns) {
    return others.stream().noneMatch(owns) || asked.stream().anyMatch(owns);
  }

  /** Whether the datasheet gives any of the part's members, leaving these aside. */
  private static boolean isBegun(Datasheet sheet, Part part, Set<String> aside) {
    Predicate<String> own = id -> part.members().contains(id) && !aside.contains(id);
    return sheet.declaration().tables().stream()
            .anyMatch(table -> own.test(table.id()) && !sheet.isEmpty(table))
        || sheet.fields().list().stream()
            .anyMatch(field -> own.test(field.id()) && sheet.peek(field) != null);
  }
}
