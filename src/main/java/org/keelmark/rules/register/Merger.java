package org.keelmark.rules.register;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Contents.Entry;

/** Merges the lines of a book that call for the same document or survey. */
final class Merger {
  private final Contents contents;

  Merger(Contents contents) {
    this.contents = contents;
  }

  List<Requirement> documents(Predicate<Entry> applies, Predicate<String> chosen) {
    return grouped(contents.entries().stream().filter(applies), entry -> entry.demand().id())
        .map(entries -> requirement(entries, chosen))
        .toList();
  }

  private Requirement requirement(List<Entry> entries, Predicate<String> chosen) {
    List<Demand> demands = entries.stream().map(Entry::demand).toList();
    String documentId = demands.get(0).id();
    Contents.Document document = Objects.requireNonNull(contents.documents().get(documentId));
    List<String> when =
        demands.stream().map(demand -> demand.condition().words()).distinct().toList();
    List<Precheck> prechecks =
        entries.stream()
            .flatMap(entry -> entry.prechecks().stream())
            .filter(precheck -> Calculators.has(precheck.calculator()))
            .toList();
    return new Requirement(
        documentId,
        document.title(),
        clauses(demands),
        entries.stream().anyMatch(entry -> entry.purpose() == Purpose.APPROVAL)
            ? Purpose.APPROVAL
            : Purpose.INFORMATION,
        document.disciplines(),
        prechecks.stream().map(Precheck::calculator).distinct().toList(),
        served(demands, chosen),
        demands.stream().allMatch(Demand::isPractice),
        entries.stream().flatMap(entry -> entry.checklist().stream()).distinct().toList(),
        when.contains("") ? "" : String.join(", or ", when),
        parts(prechecks));
  }

  /** A line that asks for the whole of a calculator outweighs those that ask for parts. */
  private static Map<String, Set<String>> parts(List<Precheck> prechecks) {
    Map<String, Set<String>> parts = new TreeMap<>();
    prechecks.forEach(
        each ->
            parts.computeIfAbsent(each.calculator(), id -> new TreeSet<>()).addAll(each.parts()));
    prechecks.stream()
        .filter(each -> each.parts().isEmpty())
        .forEach(each -> parts.remove(each.calculator()));
    return Collections.unmodifiableMap(parts);
  }

  List<SurveyItem> surveys(Predicate<Demand> applies, Predicate<String> chosen) {
    return grouped(contents.surveys().stream().filter(applies), Demand::id)
        .map(
            demands -> {
              String itemId = demands.get(0).id();
              return new SurveyItem(
                  itemId,
                  Objects.requireNonNull(contents.surveyTitles().get(itemId)),
                  clauses(demands),
                  served(demands, chosen));
            })
        .toList();
  }

  private static <T> Stream<List<T>> grouped(Stream<T> items, Function<T, String> key) {
    return items
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  /** Custom is cited only where no rule calls for the thing. */
  private static String clauses(List<Demand> demands) {
    boolean practice = demands.stream().allMatch(Demand::isPractice);
    return demands.stream()
        .filter(demand -> demand.isPractice() == practice)
        .map(Demand::clause)
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static Set<String> served(List<Demand> demands, Predicate<String> chosen) {
    Set<String> served = new LinkedHashSet<>();
    demands.forEach(demand -> demand.notations().stream().filter(chosen).forEach(served::add));
    return Collections.unmodifiableSet(served);
  }
}
