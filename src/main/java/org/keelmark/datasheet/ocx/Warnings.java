package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects warnings, with each said once and those about plates grouped by cause. */
final class Warnings {
  private static final int MOST = 200;
  private static final int NAMED = 5;

  private static final class Group {
    final List<String> names = new ArrayList<>();
    int count;
  }

  private final Map<String, Group> groups = new LinkedHashMap<>();
  private boolean cut;

  void add(String warning) {
    group(warning);
  }

  void plate(String id, String warning) {
    Group group = group(warning);
    if (group.count++ < NAMED) {
      group.names.add(id);
    }
  }

  List<String> list() {
    List<String> all = new ArrayList<>();
    groups.forEach(
        (warning, group) -> {
          String more = group.count > NAMED ? " and " + (group.count - NAMED) + " more" : "";
          String plates =
              (group.count == 1 ? "Plate " : "Plates ")
                  + String.join(", ", group.names)
                  + more
                  + ": ";
          all.add(group.count == 0 ? warning : plates + warning);
        });
    if (cut) {
      all.add("There are more warnings than these " + MOST + ".");
    }
    return List.copyOf(all);
  }

  private Group group(String warning) {
    if (groups.size() >= MOST && !groups.containsKey(warning)) {
      cut = true;
      return new Group();
    }
    return groups.computeIfAbsent(warning, key -> new Group());
  }
}
