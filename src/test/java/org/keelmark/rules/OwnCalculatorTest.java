package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.cli.Main;
import org.keelmark.support.Child;
import org.keelmark.support.Terminal;

/**
 * A society's own calculator, built as the manual says. A jar stays installed, so each runs apart.
 */
class OwnCalculatorTest {
  private static final Path SOURCE = Path.of("src/test/resources/own-calculator");

  /** Without the tests' classes, so that the calculator can come from the jar alone. */
  private static final String PRODUCT =
      Stream.of(Child.CLASS_PATH.split(File.pathSeparator))
          .filter(entry -> !entry.endsWith("test-classes"))
          .collect(Collectors.joining(File.pathSeparator));

  @TempDir Path folder;
  private Path registers;
  private Path book;

  @BeforeEach
  void writeRegister() throws IOException {
    registers = folder.resolve("registers");
    book = Files.createDirectories(registers.resolve("ours-2026"));
    Files.writeString(
        book.resolve("book.yaml"),
        "society: OURS\ntitle: Our Rules for Steel Ships\nedition: 2026\nin-force: 2026-01-01\n");
    Files.writeString(
        book.resolve("mooring.yaml"),
        """
        title: Mooring
        notations:
          moor: {name: MOOR, about: Strengthened for mooring, clause: Sec 4}
        lists:
          - clause: Sec 4, 1
            for: moor
            documents:
              mooring-arrangement: A | hull | Mooring arrangement | check ours-2026-bollards
        """);
  }

  @Test
  void itIsListedAttachedAndRunWithTheGuaranteesOfAnyOther() throws IOException {
    pack("META-INF", "examples");
    Path sheet =
        Files.writeString(
            folder.resolve("bollards.json"),
            "{\"lineStrength\": 400, \"bollards\": [{\"id\": \"B1\", \"designLoad\": 450}]}");
    Path empty = Files.writeString(folder.resolve("empty.json"), "{\"lineStrength\": 400}");

    assertThat(run(1, "check", "ours-2026-bollards", sheet.toString()))
        .contains("Our Rules for Steel Ships, 2026 edition", "FAIL", "500 kN");
    assertThat(run(0, "check", "ours-2026-bollards", empty.toString()))
        .contains("Verdict: Missing data");
    assertThat(run(0, "notations", "--json")).contains("\"ours-2026-bollards\"");
  }

  @Test
  void aJarWithoutAnExampleOrACalculatorIsRefusedByName() throws IOException {
    pack("META-INF");
    assertThat(refusal())
        .contains("bollards.jar", "lacks the example examples/ours-2026-bollards.json");

    Files.delete(book.resolve("bollards.jar"));
    Files.writeString(book.resolve("broken.jar"), "half a download");
    assertThat(refusal()).contains("broken.jar", "cannot be read as a jar");
  }

  private String refusal() {
    Terminal terminal = new Terminal();
    assertThat(terminal.run("calculators", "--registers", registers.toString())).isEqualTo(2);
    return terminal.err();
  }

  private void pack(String... resources) {
    String classes = folder.resolve("classes").toString();
    tool(
        "javac",
        Stream.of(
            "-proc:none",
            "-cp",
            Child.CLASS_PATH,
            "-d",
            classes,
            "src/test/java/ours/Bollards.java"));
    tool(
        "jar",
        Stream.concat(
            Stream.of("cf", book.resolve("bollards.jar").toString(), "-C", classes, "."),
            Stream.of(resources).flatMap(each -> Stream.of("-C", SOURCE.toString(), each))));
  }

  private static void tool(String name, Stream<String> arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();
  }

  private String run(int exit, String... arguments) throws IOException {
    List<String> command =
        Stream.of(
                Stream.of(Child.JAVA, "-cp", PRODUCT, Main.class.getName()),
                Stream.of(arguments),
                Stream.of("--registers", registers.toString()))
            .flatMap(each -> each)
            .toList();
    try (Child child = new Child(command, Files.createTempFile(folder, "run", ".log"))) {
      assertThat(child.awaitExit()).as(child::log).isEqualTo(exit);
      return child.log();
    }
  }
}
