package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.core.Hashes;
import org.keelmark.support.ChildServer;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

/**
 * Yards and surveyors who keep working whatever happens to the servers, and remember which of their
 * acts were acknowledged. Each two of them share a project, and so a series of letter numbers.
 */
final class Users implements AutoCloseable {
  /** An act that a server confirmed, by the name that it has in the record. */
  record Act(String revision, String action) {}

  private static final int USERS = 4;
  private static final Duration PAUSE = Duration.ofMillis(200);

  private final List<ChildServer> servers;
  private final Queue<Act> acts = new ConcurrentLinkedQueue<>();
  private final Map<String, String> drawings = new ConcurrentHashMap<>();
  private final Queue<String> surprises = new ConcurrentLinkedQueue<>();
  private final List<CompletableFuture<Void>> working = new ArrayList<>();
  private final AtomicInteger serial = new AtomicInteger();
  private final AtomicInteger unanswered = new AtomicInteger();
  private volatile boolean stopping;

  Users(ChildServer... servers) {
    this.servers = List.of(servers);
    List<Ship> ships = Stream.generate(() -> Ship.open(servers[0])).limit(USERS / 2).toList();
    for (int i = 0; i < USERS; i++) {
      Ship ship = ships.get(i / 2);
      Random random = new Random(i);
      working.add(
          CompletableFuture.runAsync(
              () -> work(ship, random), task -> new Thread(task, "user").start()));
    }
  }

  List<Act> acts() {
    return List.copyOf(acts);
  }

  /** The hash of the drawing of each acknowledged submission. */
  Map<String, String> drawings() {
    return drawings;
  }

  /** Answers that no outage explains. */
  List<String> surprises() {
    return List.copyOf(surprises);
  }

  int unanswered() {
    return unanswered.get();
  }

  /** Waits until so many more acts have been acknowledged. */
  void awaitActs(int more) {
    int wanted = acts.size() + more;
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> acts.size() >= wanted || !surprises.isEmpty());
    assertThat(surprises).isEmpty();
  }

  @Override
  public void close() {
    stopping = true;
    working.forEach(user -> user.orTimeout(2, TimeUnit.MINUTES).join());
  }

  private void work(Ship ship, Random random) {
    while (!stopping) {
      String number = "S-" + serial.incrementAndGet();
      byte[] pdf = Fixtures.pdf(number);
      Client.Answer answer = attempt(random, server -> ship.submit(server, number, pdf));
      if (answer != null && answer.status() == 201) {
        String revision = answer.json().path("id").asText();
        drawings.put(revision, HexFormat.of().formatHex(Hashes.sha256().digest(pdf)));
        acts.add(new Act(revision, "revision.submitted"));
        insist(
            random, new Act(revision, "review.decided"), server -> Ship.decide(server, revision));
        insist(
            random, new Act(revision, "decision.issued"), server -> Ship.verify(server, revision));
      } else if (answer != null) {
        surprises.add(number + ": " + answer.text());
      }
    }
  }

  /** Repeats an act until there is an answer, which may be that an earlier attempt did it. */
  private void insist(Random random, Act act, Function<ChildServer, Client.Answer> call) {
    for (int attempts = 1; !stopping; attempts++) {
      Client.Answer answer = attempt(random, call);
      if (answer != null) {
        if (answer.status() == 200) {
          acts.add(act);
        } else if (attempts == 1 || answer.status() != 409) {
          surprises.add(act + ": " + answer.text());
        }
        return;
      }
    }
  }

  /** Null if the server or its database was away. */
  private Client.Answer attempt(Random random, Function<ChildServer, Client.Answer> call) {
    Client.Answer answer;
    try {
      answer = call.apply(servers.get(random.nextInt(servers.size())));
    } catch (UncheckedIOException away) {
      answer = null;
    }
    if (answer != null && answer.status() != 503) {
      return answer;
    }
    unanswered.incrementAndGet();
    LockSupport.parkNanos(PAUSE.toNanos());
    return null;
  }
}
