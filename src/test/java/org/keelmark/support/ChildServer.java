package org.keelmark.support;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The demo server as a process of its own on loopback, with its job executor on. It can be killed
 * and started again, on the same port and data.
 */
public final class ChildServer implements AutoCloseable {
  /** The token that opens this server's metrics. */
  public static final String METRICS_TOKEN = "metrics-for-tests";

  private final Path data;
  private final Path log;
  private final int port = Child.freePort();
  private final Map<String, Object> settings =
      new HashMap<>(Map.of("keelmark.metrics.token", METRICS_TOKEN));
  private List<String> options =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:ReservedCodeCacheSize=128m",
          "-XX:MetaspaceSize=256m",
          "-XX:+UseSerialGC",
          "-Xmx512m");
  private List<String> wrapper = List.of();
  private Child child;

  /** Its log lies beside the data directory. */
  public ChildServer(Path data) {
    this.data = data.toAbsolutePath();
    this.log = this.data.resolveSibling(data.getFileName() + "-" + port + ".log");
  }

  /** Sets a Spring property for the next start. */
  public ChildServer with(String property, Object value) {
    settings.put(property, value);
    return this;
  }

  /** Replaces the JVM's options, which by default favour a quick start over speed. */
  public ChildServer jvm(String... jvmOptions) {
    options = List.of(jvmOptions);
    return this;
  }

  /** Puts a command before {@code java}. It must replace itself with the rest of the line. */
  public ChildServer through(List<String> command) {
    wrapper = command;
    return this;
  }

  /** Starts it and waits until it is healthy. */
  public ChildServer start() {
    return launch().awaitHealthy();
  }

  /** Starts it without waiting. */
  public ChildServer launch() {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Child.JAVA);
    command.addAll(options);
    settings.forEach((property, value) -> command.add("-D" + property + "=" + value));
    command.addAll(List.of("-cp", Child.CLASS_PATH, "org.keelmark.cli.Main"));
    command.addAll(List.of("serve", "--demo", "--port", "" + port, "--data", data.toString()));
    child = new Child(command, log);
    return this;
  }

  public ChildServer awaitHealthy() {
    child.awaitAnswer(url("actuator/health"), 200);
    return this;
  }

  public Child process() {
    return child;
  }

  public Path data() {
    return data;
  }

  public int port() {
    return port;
  }

  /** The address of a path, which has no leading slash. */
  public String url(String path) {
    return "http://127.0.0.1:" + port + "/" + path;
  }

  /** The API, as one of the demo's accounts. */
  public Client as(String account) {
    return new Client(url("api/v1"), "demo-" + account);
  }

  /** The value of a Prometheus series that has no labels. */
  public double metric(String name) {
    return new Client(url("actuator/prometheus"), METRICS_TOKEN)
        .get("")
        .text()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .findFirst()
        .orElseThrow();
  }

  /** Waits until the job executors have nothing left that is due. */
  public ChildServer awaitIdle() {
    await()
        .atMost(Duration.ofMinutes(5))
        .pollInterval(Duration.ofMillis(500))
        .until(() -> metric("keelmark_jobs_due") == 0);
    return this;
  }

  /** Shuts it down gracefully. */
  public void stop() {
    child.terminate();
    child.awaitExit();
  }

  /** Ends it as {@code kill -9} does. */
  public void kill() {
    child.close();
  }

  @Override
  public void close() {
    if (child != null) {
      kill();
    }
  }
}
