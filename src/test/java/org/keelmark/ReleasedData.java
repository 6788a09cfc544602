package org.keelmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.letter.Letters;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.submission.Revisions;
import org.keelmark.support.TestServer;
import org.springframework.context.ConfigurableApplicationContext;

/** Saves the demo's data directory, as this version makes it, for later versions to open. */
public final class ReleasedData {
  static final Path FOLDER = Path.of("src/test/resources/released");

  private ReleasedData() {}

  /**
   * Takes the version's number. Run it with the application's classes in a jar, or the engine
   * records the local paths of its models. The signing key is left out; a new one is generated at
   * need.
   */
  public static void main(String[] args) throws IOException {
    Path data = TestServer.temporaryDirectory();
    try (ConfigurableApplicationContext server = TestServer.start(data, true, Map.of())) {
      Actor lead = server.getBean(Directory.class).account("lead").orElseThrow().actor();
      Project first = server.getBean(Projects.class).list(lead, Paging.FIRST).items().get(0);
      // One letter is printed, and the others are left waiting as jobs.
      server
          .getBean(Letters.class)
          .print(server.getBean(Revisions.class).inForce(lead, first.id()).get(0).id());
    }
    Path archive = Files.createDirectories(FOLDER).resolve(args[0] + ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(data)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(each -> !each.toString().matches(".*(\\.p12|\\.lock|\\.trace\\.db)"))
              .toList()) {
        zip.putNextEntry(new ZipEntry(data.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
  }

  static Path unpack(Path archive) throws IOException {
    Path data = TestServer.temporaryDirectory();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = data.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return data;
  }
}
