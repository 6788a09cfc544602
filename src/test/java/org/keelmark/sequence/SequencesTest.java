package org.keelmark.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.NotationAct;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/**
 * Plays long random sequences of all acts by all roles, and holds the {@link Invariants} after
 * each. For a longer search: {@code -Dseed=100 -Dplays=20}.
 */
class SequencesTest {
  private static final int ACTS = 240;
  private static final int ACTS_PER_DOSSIER = 120;

  /** It needs a delivered ship with nothing open, which no play comes to; its refusal is played. */
  private static final Set<String> SELDOM_ALLOWED = Set.of("archive");

  private final Set<String> neverDone = new TreeSet<>();
  private final Set<String> done = new HashSet<>(SELDOM_ALLOWED);
  private int failuresAccepted;
  private int flagsLifted;

  @Test
  void noSequenceOfActsLeavesAWrongRecord() throws IOException {
    int first = Integer.getInteger("seed", 1);
    for (int seed = first; seed < first + Integer.getInteger("plays", 3); seed++) {
      play(seed);
    }
    neverDone.removeAll(done);
    assertThat(neverDone).as("acts that were never allowed").isEmpty();
    assertThat(failuresAccepted).isPositive();
    assertThat(flagsLifted).isPositive();
  }

  private void play(int seed) throws IOException {
    Project project =
        Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of("enginePower", 9000.0));
    Ledger ledger = new Ledger();
    Acts acts = new Acts(project, new Dice(seed), ledger);
    Invariants invariants = new Invariants(ledger);
    neverDone.addAll(acts.names());
    List<String> story = new ArrayList<>();
    Path log = Path.of("target", "sequence-" + seed + ".txt");
    Revision first = acts.opening(project);
    State start = State.of(project.id());
    Ships.survey(project);
    Fixtures.issue(first, Decision.APPROVED);
    bean(Assignments.class)
        .act(as("lead"), start.hulls().get(0).id(), "ice-1a", NotationAct.ASSIGN, "");
    State before = State.of(project.id());
    invariants.hold(as("lead"), "verify", start, before);
    while (story.size() < ACTS) {
      int step = story.size() + 1;
      Acts.Act act = acts.next();
      Actor actor = acts.actor(act);
      try {
        if (allowed(act, actor, before)) {
          State after = State.of(project.id());
          story.add(
              step
                  + " "
                  + actor.roles()
                  + " "
                  + act.name()
                  + ": "
                  + after.head().text().replace('\n', ' '));
          done.add(act.name());
          invariants.hold(actor, act.name(), before, after);
          before = after;
          if (step % ACTS_PER_DOSSIER == 0) {
            invariants.eachDossierHoldsWhatHerLettersApprove(before);
            before = State.of(project.id());
          }
        } else {
          assertThat(State.headOf(project.id()).hash())
              .as("the record after a refusal")
              .isEqualTo(before.head().hash());
        }
      } catch (AssertionError | RuntimeException fault) {

        throw new AssertionError(
            "Seed %d, step %d (%s); the acts so far are in %s"
                .formatted(seed, step, act.name(), log),
            fault);
      } finally {
        Files.write(log, story);
      }
    }
    failuresAccepted += invariants.failuresAccepted();
    flagsLifted += invariants.flagsLifted();
  }

  /** Anything but a refusal in words is a fault. */
  private static boolean allowed(Acts.Act act, Actor actor, State now) {
    try {
      act.play().accept(actor, now);
      return true;
    } catch (RefusedException | Dice.NothingToPick refused) {
      return false;
    }
  }
}
