package org.keelmark.access;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.core.api.Api;

/** One line of {@code access.txt}; {@code outcomes} are in the order of {@link #PEOPLE}. */
record Row(String kind, String path, List<String> outcomes, String body) {
  static final List<String> PEOPLE =
      List.of(
          "nobody",
          "admin",
          "yard2",
          "owner2",
          "guest",
          "yard",
          "owner",
          "site",
          "surveyor",
          "lead");

  static List<Row> all() throws IOException {
    try (InputStream table = Row.class.getResourceAsStream("access.txt")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Row::parse)
          .toList();
    }
  }

  private static Row parse(String line) {
    int end = 2 + PEOPLE.size();
    List<String> cells = List.of((line + " ").split(" +", end + 1));
    return new Row(cells.get(0), cells.get(1), cells.subList(2, end), cells.get(end).strip());
  }

  boolean isPage() {
    return kind.equals("VIEW") || kind.equals("TAB");
  }

  String method() {
    return switch (kind) {
      case "FILE" -> "GET";
      case "FORM" -> "POST";
      case "TAB" -> "VIEW";
      default -> kind;
    };
  }

  List<String> addresses() {
    if (path.startsWith("/")) {
      return List.of(path);
    }
    return (kind.equals("FILE") ? Stream.of(Api.V1, Api.FILES) : Stream.of(Api.V1))
        .map(root -> root + "/" + path)
        .toList();
  }
}
