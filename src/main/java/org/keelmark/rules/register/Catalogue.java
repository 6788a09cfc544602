package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Check;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Resources;

/** The calculators by ship type, and by the documents that the registers give them. */
public final class Catalogue {
  /** Where a society's own calculators are found. */
  static final String OWN = "The society's own";

  /** A calculator, with the titles of the documents that it pre-checks. */
  public record Entry(Declaration calculator, List<String> documents) {
    /** Each word must begin a word of its names, its documents or its checks. */
    public boolean matches(String query) {
      List<String> own =
          Stream.of(
                  Stream.of(
                      calculator.id(),
                      calculator.title(),
                      calculator.document(),
                      calculator.rules().label()),
                  documents.stream(),
                  calculator.checks().stream().map(Check::title))
              .flatMap(each -> each)
              .flatMap(Catalogue::words)
              .toList();
      return words(query)
          .allMatch(wanted -> own.stream().anyMatch(word -> word.startsWith(wanted)));
    }
  }

  private final Map<String, List<Entry>> byShipType = new LinkedHashMap<>();

  public Catalogue(List<RuleBook> books) {
    Map<String, Set<String>> documents = documents(books);
    List<String> unlisted = new ArrayList<>(Calculators.ids());
    shipTypeFile()
        .forEach(
            (type, ids) -> {
              byShipType.put(type, entries(ids, documents));
              unlisted.removeAll(ids);
            });
    if (!unlisted.isEmpty()) {
      byShipType.put(OWN, entries(unlisted, documents));
    }
  }

  public List<String> shipTypes() {
    return List.copyOf(byShipType.keySet());
  }

  /** By their titles, so that the editions of one check stand together. */
  public List<Entry> of(String shipType) {
    return byShipType.getOrDefault(shipType, List.of());
  }

  static Map<String, List<String>> shipTypeFile() {
    Map<String, List<String>> types = new LinkedHashMap<>();
    Node.parse("ship-types.yaml", Resources.text("ship-types.yaml"))
        .fields()
        .forEach((type, ids) -> types.put(type, ids.texts()));
    return types;
  }

  private static Map<String, Set<String>> documents(List<RuleBook> books) {
    Map<String, Set<String>> documents = new HashMap<>();
    for (RuleBook book : books) {
      for (Requirement requirement :
          new Merger(book.contents()).documents(any -> true, any -> true)) {
        for (String id : requirement.calculators()) {
          documents.computeIfAbsent(id, key -> new TreeSet<>()).add(requirement.title());
        }
      }
    }
    return documents;
  }

  private static List<Entry> entries(List<String> ids, Map<String, Set<String>> documents) {
    return ids.stream()
        .flatMap(id -> Calculators.find(id).stream())
        .map(Calculator::declaration)
        .sorted(Comparator.comparing(Declaration::title, String.CASE_INSENSITIVE_ORDER))
        .map(
            each ->
                new Entry(
                    each, List.copyOf(documents.getOrDefault(each.id(), Set.of(each.document())))))
        .toList();
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
  }
}
