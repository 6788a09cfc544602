package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.keelmark.rules.Table;

/** Sheets of one workbook that list the same items, as the issues of a plate list do. */
final class RivalSheets {
  private RivalSheets() {}

  /** The rows without those of the sheets that were not chosen. */
  static List<RawRow> choose(List<RawRow> rows, Notes notes) {
    Map<Table, Map<String, RawRow.Origin>> firstListed = new HashMap<>();
    Map<Table, Set<String>> rivals = new LinkedHashMap<>();
    for (RawRow row : rows) {
      Table table = row.table();
      if (table != null && table.hasIds() && !row.text(Table.ID.id()).isEmpty()) {
        RawRow.Origin first =
            firstListed
                .computeIfAbsent(table, key -> new HashMap<>())
                .putIfAbsent(row.text(Table.ID.id()), row.origin());
        // Sheets that hold different columns of the same items are joined.
        if (first != null
            && !first.name().equals(row.origin().name())
            && table.columns().stream()
                    .filter(
                        field -> first.hasColumn(field.id()) && row.origin().hasColumn(field.id()))
                    .count()
                > 1) {
          rivals
              .computeIfAbsent(table, key -> new LinkedHashSet<>())
              .addAll(List.of(first.name(), row.origin().name()));
        }
      }
    }
    List<RawRow> kept = new ArrayList<>(rows);
    rivals.forEach(
        (table, names) -> {
          Map<String, String> offered = new LinkedHashMap<>();
          names.forEach(name -> offered.put(name, name));
          String chosen =
              notes
                  .ask(
                      "sheet:" + table.id(),
                      String.join(", ", names),
                      "These sheets list the same "
                          + table.label().toLowerCase(Locale.ROOT)
                          + ". Which is to be read?",
                      offered)
                  .orElse("");
          notes.incomplete |= chosen.isEmpty();
          kept.removeIf(
              row ->
                  table.equals(row.table())
                      && names.contains(row.origin().name())
                      && !row.origin().name().equals(chosen));
        });
    return kept;
  }
}
