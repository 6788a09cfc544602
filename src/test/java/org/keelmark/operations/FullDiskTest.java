package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.Child;
import org.keelmark.support.ChildServer;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.util.FileSystemUtils;

/**
 * A server whose data directory, H2 included, is a small file system that only its own process
 * sees.
 */
@Tag("system")
class FullDiskTest {
  private static final String MOUNT =
      "mount -t tmpfs -o size=96m tmpfs \"$0\" && cp -r \"$1\"/. \"$0\" && shift && exec \"$@\"";

  @Test
  void aFullDiskIsToldClearlyLeavesNothingHalfMadeAndPasses() throws Exception {
    Path data = TestServer.temporaryDirectory().toAbsolutePath();
    Assumptions.assumeTrue(canMount(data), "This needs Linux with user namespaces");
    try (ChildServer server =
        Soak.server(data, Map.of()).through(smallDisk(data, Survivor.get().data())).start()) {
      Path disk = Path.of("/proc/" + server.process().pid() + "/root" + data);
      Ship ship = Ship.open(server);
      String before = ship.submit(server, "BEFORE");
      server.awaitIdle();

      // The disk fills in the middle of an upload.
      byte[] large = Files.readAllBytes(LargeUpload.pdf(TestServer.temporaryDirectory(), 20 << 20));
      fill(disk.resolve("ballast"), 12 << 20);
      assertThat(ship.submit(server, "FULL", large).expect(507).path("detail").asText())
          .contains("disk is full");
      assertThat(disk.resolve("demo/tmp")).isEmptyDirectory();
      try (Visitor yard = new Visitor(server.url("")).go("login").enterAs("Yard")) {
        yard.go("projects/" + ship.id() + "/send")
            .upload("Choose files", "FULL.pdf", large)
            .sees("disk is full");
      }

      // The disk is full to the last byte, so that the database fails too.
      fill(disk.resolve("more"), 0);
      Map<String, Integer> statuses = new HashMap<>();
      for (int i = 0; i < 200 && !statuses.containsValue(507); i++) {
        String name = "Ship " + i + " on a full disk";
        statuses.put(name, Ship.request(server, name).status());
      }
      assertThat(statuses.values()).contains(507).isSubsetOf(201, 503, 507);

      Files.delete(disk.resolve("ballast"));
      Files.delete(disk.resolve("more"));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> Ship.request(server, "With room again").status() == 201);
      Ship.approve(server, before);
      ship.submit(server, "FULL", large).expect(201);
      Users users = new Users(server);
      try (users) {
        users.awaitActs(12);
      }
      server.awaitIdle();
      Path copy = TestServer.temporaryDirectory();
      FileSystemUtils.copyRecursively(disk.resolve("demo"), copy.resolve("demo"));
      try (Aftermath aftermath = new Aftermath(copy, Map.of())) {
        aftermath.assertSound(users);
        List<String> names = aftermath.column("select name from project");
        statuses.forEach(
            (name, status) -> assertThat(names.contains(name)).as(name).isEqualTo(status == 201));
      }
    }
  }

  private static List<String> smallDisk(Path data, Path content) {
    return List.of(
        "unshare",
        "--user",
        "--map-root-user",
        "--mount",
        "sh",
        "-c",
        MOUNT,
        data.toString(),
        content.toAbsolutePath().toString());
  }

  private static boolean canMount(Path data) {
    List<String> command = new ArrayList<>(smallDisk(data, TestServer.temporaryDirectory()));
    command.add("true");
    try (Child probe = new Child(command, Path.of(data + ".log"))) {
      return probe.awaitExit() == 0;
    } catch (UncheckedIOException noUnshare) {
      return false;
    }
  }

  private static void fill(Path file, long leave) throws IOException {
    long room = file.getParent().toFile().getUsableSpace();
    assertThat(room).as("the small disk's free space").isLessThan(100 << 20);
    Files.write(file, new byte[(int) (room - leave)]);
  }
}
