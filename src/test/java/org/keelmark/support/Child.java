package org.keelmark.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.Assertions;

/** A process that a test starts, with its output in a file. It never outlives the test's JVM. */
public final class Child implements AutoCloseable {
  /** Surefire ends it with an empty entry, which would add the working directory's models. */
  public static final String CLASS_PATH =
      System.getProperty("java.class.path").replaceAll("[:;]+$", "");

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
  }

  private final Process process;
  private final Path log;

  /** Starts it, and appends its output to {@code log}. */
  public Child(List<String> command, Path log) {
    this.log = log;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    RUNNING.add(process);
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until an address answers with this status, and fails at once if the process ends. */
  public void awaitAnswer(String url, int status) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(250))
        .ignoreException(UncheckedIOException.class)
        .failFast("The process ended; see " + log, () -> !process.isAlive())
        .until(() -> new Client(url, null).get("").status() == status);
  }

  public long pid() {
    return process.pid();
  }

  public String log() {
    return Assertions.contentOf(log.toFile(), UTF_8);
  }

  /** Sends SIGTERM, without waiting. */
  public void terminate() {
    process.destroy();
  }

  /** Waits for the end, and gives the exit code. */
  public int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    RUNNING.remove(process);
    return process.exitValue();
  }

  /** Sends SIGKILL, as {@code kill -9} does, and waits. */
  @Override
  public void close() {
    process.destroyForcibly();
    awaitExit();
  }
}
