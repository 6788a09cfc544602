package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.core.Hashes;
import org.keelmark.datasheet.Json;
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

  /** The drawings take these courses in turn. */
  private enum Course {
    APPROVED,
    COMMENTED,
    CORRECTED,
    WITHDRAWN_IN_REVIEW,
    WITHDRAWN_ONCE_APPROVED
  }

  private static final int USERS = 4;
  private static final Duration PAUSE = Duration.ofMillis(200);

  private final List<ChildServer> servers;
  private final Queue<Act> acts = new ConcurrentLinkedQueue<>();
  private final Queue<Act> intended = new ConcurrentLinkedQueue<>();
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

  /** Each act as often as a user set out to do it, whatever came of that. */
  List<Act> intended() {
    return List.copyOf(intended);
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
      int count = serial.incrementAndGet();
      String number = "S-" + count;
      byte[] pdf = Fixtures.pdf(number);
      Client.Answer answer = attempt(random, server -> ship.submit(server, number, pdf));
      if (answer != null && answer.status() == 201) {
        String revision = answer.json().path("id").asText();
        drawings.put(revision, HexFormat.of().formatHex(Hashes.sha256().digest(pdf)));
        acts.add(intend(revision, "revision.submitted"));
        new Review(revision, random).run(Course.values()[count % Course.values().length]);
      } else if (answer != null) {
        surprises.add(number + ": " + answer.text());
      }
    }
  }

  private Act intend(String revision, String action) {
    Act act = new Act(revision, action);
    intended.add(act);
    return act;
  }

  /** What happens to one revision after its submission. */
  private final class Review {
    private static final String REASON = "{\"reason\": \"It was the wrong sheet.\"}";
    private static final String DRAFTED = "Show the seems.";
    private static final String CORRECTED = "Show the seams.";

    private final String revision;
    private final String path;
    private final Random random;

    Review(String revision, Random random) {
      this.revision = revision;
      this.path = "/revisions/" + revision;
      this.random = random;
    }

    void run(Course course) {
      switch (course) {
        case APPROVED -> issue("approved");
        case COMMENTED -> {
          comment();
          issue("approved-with-comments");
        }
        case CORRECTED -> {
          issue("approved");
          post("revision.reopened", "lead", "/reopening", REASON);
          issue("approved");
        }
        case WITHDRAWN_IN_REVIEW -> post("revision.withdrawn", "yard", "/withdrawal", REASON);
        case WITHDRAWN_ONCE_APPROVED -> {
          issue("approved");
          post("revision.withdrawn", "lead", "/withdrawal", REASON);
        }
      }
    }

    private void issue(String outcome) {
      post("review.decided", "surveyor", "/decision", Json.write(Map.of("outcome", outcome)));
      post("decision.issued", "lead", "/verification", "{\"agreed\": true}");
    }

    private void comment() {
      String draft = Json.write(Map.of("kind", "designer", "text", DRAFTED));
      insist(
          "comment.drafted",
          server -> server.as("surveyor").post(path + "/comments", draft),
          () -> commentSaying(DRAFTED).isPresent());
      byte[] wording = Json.write(Map.of("text", CORRECTED, "clause", "")).getBytes(UTF_8);
      commentSaying(DRAFTED)
          .ifPresent(
              id ->
                  insist(
                      "comment.reworded",
                      server ->
                          server
                              .as("surveyor")
                              .send(
                                  "PUT",
                                  "/comments/" + id,
                                  wording,
                                  "Content-Type",
                                  "application/json"),
                      () -> commentSaying(CORRECTED).isPresent()));
    }

    private Optional<String> commentSaying(String text) {
      Client.Answer answer = null;
      while (answer == null && !stopping) {
        answer = attempt(random, server -> server.as("surveyor").get(path + "/comments"));
      }
      return answer == null
          ? Optional.empty()
          : answer
              .expect(200)
              .path("items")
              .valueStream()
              .filter(comment -> comment.path("text").asText().equals(text))
              .map(comment -> comment.path("id").asText())
              .findFirst();
    }

    /** An act that the server refuses to do twice. */
    private void post(String action, String account, String route, String body) {
      insist(action, server -> server.as(account).post(path + route, body), () -> false);
    }

    /**
     * Repeats an act until there is an answer, which may be that an earlier attempt did it. After a
     * lost answer, the user first looks whether it {@code isDone}.
     */
    private void insist(
        String action, Function<ChildServer, Client.Answer> call, BooleanSupplier isDone) {
      Act act = intend(revision, action);
      for (int attempts = 1; !stopping; attempts++) {
        Client.Answer answer = attempt(random, call);
        if (answer != null) {
          if (answer.status() == 200 || answer.status() == 201) {
            acts.add(act);
          } else if (attempts == 1 || answer.status() != 409) {
            surprises.add(act + ": " + answer.text());
          }
          return;
        }
        if (isDone.getAsBoolean()) {
          return;
        }
      }
    }
  }

  /**
   * Null if the server or its database was away, or a job crossed the act and it is to be repeated.
   */
  private Client.Answer attempt(Random random, Function<ChildServer, Client.Answer> call) {
    Client.Answer answer;
    try {
      answer = call.apply(servers.get(random.nextInt(servers.size())));
    } catch (UncheckedIOException away) {
      answer = null;
    }
    if (answer != null
        && answer.status() != 503
        && !answer.text().contains("The process moved on")) {
      return answer;
    }
    unanswered.incrementAndGet();
    LockSupport.parkNanos(PAUSE.toNanos());
    return null;
  }
}
