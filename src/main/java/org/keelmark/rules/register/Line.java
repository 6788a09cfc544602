package org.keelmark.rules.register;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One line of a list, split at its bars into leading cells and cells that start with a keyword. */
record Line(List<String> cells, Map<String, String> options, Node node) {

  /** Reads a line whose first {@code leading} cells have no keyword. */
  static Line read(Node node, int leading, String... keywords) {
    List<String> cells = split(node.text(), "\\|");
    if (cells.size() < leading || cells.contains("")) {
      throw node.fault("a cell is missing; a document reads \"A | hull | Title\"");
    }
    Map<String, String> options = new HashMap<>();
    for (String cell : cells.subList(leading, cells.size())) {
      String[] parts = cell.split(" ", 2);
      if (parts.length < 2
          || !List.of(keywords).contains(parts[0])
          || options.put(parts[0], parts[1]) != null) {
        throw node.fault(
            "\""
                + cell
                + "\" must start with one of "
                + String.join(", ", keywords)
                + ", each used once");
      }
    }
    return new Line(cells.subList(0, leading), options, node);
  }

  static List<String> split(String text, String separator) {
    return Stream.of(text.split(separator, -1)).map(String::strip).toList();
  }

  Optional<String> option(String keyword) {
    return Optional.ofNullable(options.get(keyword));
  }

  List<String> names(String keyword) {
    return option(keyword).map(text -> split(text, ",")).orElse(List.of());
  }
}
