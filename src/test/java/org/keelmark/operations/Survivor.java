package org.keelmark.operations;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.keelmark.support.ChildServer;
import org.keelmark.support.TestServer;
import org.springframework.util.FileSystemUtils;

/**
 * An installation on H2 that was killed under its users, started again and shut down in mid-upload.
 * It is made once, and the system tests share it and what was seen on the way.
 *
 * @param inReview a revision whose process is under way
 * @param lastAnswer the status line of the upload that was in flight at the shutdown
 */
record Survivor(
    Path data,
    Users users,
    String inReview,
    Run backupWhileRunning,
    Run secondServer,
    Run samePort,
    String lastAnswer,
    String log) {
  private static Survivor shared;

  static synchronized Survivor get() throws IOException {
    if (shared == null) {
      shared = make(TestServer.temporaryDirectory());
    }
    return shared;
  }

  /** A copy that a test may change. */
  Path copy() throws IOException {
    Path copy = TestServer.temporaryDirectory();
    FileSystemUtils.copyRecursively(data, copy);
    return copy;
  }

  private static Survivor make(Path data) throws IOException {
    try (ChildServer server =
        Soak.server(data, Map.of("logging.structured.format.console", "ecs")).start()) {
      Files.writeString(data.resolve("demo/tmp/left-behind.part"), "half an upload");
      Users users = Soak.torment(server, 1, null);
      Ship ship = Ship.open(server);
      String inReview = ship.submit(server, "UNDER-WAY");
      Run backup = Run.on(data, "backup", data.resolve("never.zip"));
      Run second = Run.on(data, "serve", "--port", 0);
      Run samePort = Run.on(TestServer.temporaryDirectory(), "serve", "--port", server.port());
      String lastAnswer = stopInMidUpload(server.awaitIdle(), ship);
      return new Survivor(
          data, users, inReview, backup, second, samePort, lastAnswer, server.process().log());
    }
  }

  private static String stopInMidUpload(ChildServer server, Ship ship) throws IOException {
    Path pdf = LargeUpload.pdf(TestServer.temporaryDirectory(), 1 << 20);
    String answer =
        LargeUpload.send(
            server,
            ship,
            "IN-FLIGHT",
            pdf,
            () -> {
              await()
                  .atMost(Duration.ofMinutes(1))
                  .until(() -> server.data().resolve("demo/tmp").toFile().list().length > 0);
              server.process().terminate();
              await().atMost(Duration.ofMinutes(1)).until(() -> isClosed(server));
            });
    server.process().awaitExit();
    return answer;
  }

  private static boolean isClosed(ChildServer server) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      return !socket.isConnected();
    } catch (IOException refused) {
      return true;
    }
  }
}
