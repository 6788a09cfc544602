package org.keelmark.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.keelmark.project.Project;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;

/**
 * Submit, decide and verify through the API, in turns with the bare engine. Letters are left
 * waiting in both, and timed afterwards. The clients run in the server's process.
 */
public final class ThroughputBenchmark {
  private static final int CLIENTS = 8;
  private static final int SECONDS = 10;

  /** On two busy cores the JIT compiler needs minutes, and until then the rate keeps rising. */
  private static final int WARM_ROUNDS = Integer.getInteger("warm", 24);

  private static final int ROUNDS = 5;

  private final List<Project> projects = Stream.generate(Fixtures::iceShip).limit(CLIENTS).toList();
  private final List<UUID> requirements =
      projects.stream().map(each -> Fixtures.entry(each, "shell-expansion").id()).toList();
  private final byte[] drawing = Scans.pdf(200_000);
  private final Queue<UUID> issued = new ConcurrentLinkedQueue<>();

  private ThroughputBenchmark() {}

  public static void main(String[] args) {
    ThroughputBenchmark product = new ThroughputBenchmark();
    BareEngine bare = new BareEngine(bean(DataSource.class));
    double ours = 0;
    double theirs = 0;
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      double weight = round < 0 ? 0 : 1.0 / ROUNDS;
      ours += weight * rate(SECONDS, product::submitDecideAndVerify);
      theirs += weight * rate(SECONDS / 2, client -> bare.submitDecideAndVerify());
    }
    IntConsumer letter = client -> Processes.run(product.issued.remove(), "print");
    rate(2 * WARM_ROUNDS, letter);
    Results.row(
        "Submit, decide and verify; PostgreSQL, 8 clients, 200 kB",
        "0.5 × bare Camunda",
        ours >= theirs / 2,
        "%.2f × (%.0f/s against %.0f/s); signed letter with stamped copy %.0f/s",
        ours / theirs,
        ours,
        theirs,
        rate(SECONDS, letter));
  }

  private void submitDecideAndVerify(int client) {
    String number = UUID.randomUUID().toString();
    // Each drawing differs, so that each is really stored.
    byte[] file = drawing.clone();
    System.arraycopy(number.getBytes(UTF_8), 0, file, file.length / 2, number.length());
    Map<String, Object> form =
        Map.of(
            "number",
            number,
            "title",
            "Shell",
            "revision",
            "A",
            "requirement",
            requirements.get(client),
            "file",
            new Client.Upload("shell.pdf", file));
    String id =
        Client.of("yard")
            .form("/projects/" + projects.get(client).id() + "/revisions", form)
            .expect(201)
            .get("id")
            .asText();
    Client.of("surveyor")
        .post("/revisions/" + id + "/decision", "{\"outcome\": \"approved\"}")
        .expect(200);
    Client.of("lead").post("/revisions/" + id + "/verification", "{\"agreed\": true}").expect(200);
    issued.add(UUID.fromString(id));
  }

  /** Rounds of {@code work} a second, by all clients together. */
  private static double rate(int seconds, IntConsumer work) {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    long start = System.nanoTime();
    AtomicInteger done = new AtomicInteger();
    CompletableFuture.allOf(
            IntStream.range(0, CLIENTS)
                .mapToObj(
                    client ->
                        CompletableFuture.runAsync(
                            () -> {
                              while (System.nanoTime() - start < seconds * 1e9) {
                                work.accept(client);
                                done.incrementAndGet();
                              }
                            },
                            threads))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    threads.shutdown();
    return done.get() / ((System.nanoTime() - start) / 1e9);
  }
}
