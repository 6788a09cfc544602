package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculators;

class ReferencePagesTest {
  private static final Path FOLDER = Path.of("docs/calculators");
  private static final Map<String, String> PAGES = ReferencePages.all();

  @Test
  void theCommittedPagesAreUpToDate() throws IOException {
    Set<String> names = new TreeSet<>(PAGES.keySet());
    try (Stream<Path> files = Files.list(Files.createDirectories(FOLDER))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".md"))
          .forEach(names::add);
    }
    List<String> stale = new ArrayList<>();
    for (String name : names) {
      Path file = FOLDER.resolve(name);
      String page = PAGES.get(name);
      if (Boolean.getBoolean("update")) {
        if (page == null) {
          Files.delete(file);
        } else {
          Files.writeString(file, page);
        }
      } else if (!Files.exists(file)
          || !Files.readString(file).replace("\r\n", "\n").equals(page)) {
        stale.add(name);
      }
    }
    assertThat(stale).as("stale pages; run this test with -Dupdate=true").isEmpty();
  }

  @Test
  void theIndexLinksEveryCalculatorAndOnlyHeadingsThatExist() {
    String index = PAGES.get("README.md");
    for (String id : Calculators.ids()) {
      String page = PAGES.get(id + ".md");
      assertThat(index).contains("(" + id + ".md)", "(" + id + ".md#not-checked)");
      assertThat(page).contains("\n## Not checked\n");
      assertThat(page.contains("\n## Readings\n"))
          .as(id)
          .isEqualTo(index.contains("(" + id + ".md#readings)"));
    }
  }

  @Test
  void aPageGivesUnitsRangesDefaultsAndClauses() {
    assertThat(PAGES.get("lr-gas-tank-plan.md"))
        .contains(
            "| `tank-shell-distance` | Least distance to the shell | m | 2.6.1 |",
            "| `breadth` | Moulded breadth, B | 2 to 90 m (usually 6 to 70 m) | **required** |",
            "| `fillingLimit` | Filling limit, FL | 0 to 100 % | 98 % (IGC Code, 15.1.1) |",
            "- `product-marvs-min`, `product-marvs-max`: The printed 17.20.12");
    assertThat(PAGES.get("intlreg-bulk-bulkhead.md")).contains("have not been verified");
  }

  @Test
  void textCannotBecomeMarkup() {
    assertThat(Markdown.plain("HC-B* | a<b _c_ P_eq [2.7](a)"))
        .isEqualTo("HC-B\\* \\| a\\<b \\_c_ P_eq [2.7\\](a)");
  }
}
