package org.keelmark.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blanks that matter, by running the calculator again with other answers in them.
 *
 * <p>Each blank that the calculator looked at is tried alone, in all its rows at once. An answer
 * that changes no verdict is followed into the blanks that it brings into play, and is joined with
 * the others that tighten the same finding. A sheet that is still clear has its flags and choices
 * tried in pairs.
 */
final class Trials {
  private static final int DEEPEST = 3;

  /** The cells that all trials together may go through. Blanks left over are simply asked. */
  private static final long MOST_CELLS = 40_000_000;

  private static final int MOST_TRIALS = 3000;

  /** A value put into a blank. */
  record Guess(Blank blank, Object value) {}

  /**
   * @param attempt null if the calculator did not run to its end
   * @param refusals why the guesses are impossible with the sheet's other values, if they are
   */
  record Trial(List<Guess> guesses, @Nullable Attempt attempt, List<Problem> refusals) {}

  private final Calculator calculator;
  private final Datasheet sheet;
  private final Scope scope;
  private final Attempt base;
  private final Inquiry inquiry;
  private final List<Trial> quiet = new ArrayList<>();
  private long left;

  Trials(Calculator calculator, Datasheet sheet, Scope scope, Attempt base, Inquiry inquiry) {
    this.calculator = calculator;
    this.sheet = sheet;
    this.scope = scope;
    this.base = base;
    this.inquiry = inquiry;
    this.left = Math.min(MOST_TRIALS, MOST_CELLS / Math.max(1, sheet.cells()));
  }

  void run() {
    for (Blank blank : Blank.among(sheet, inquiry.unasked())) {
      if (blank.field().kind() == Field.Kind.TEXT) {
        inquiry.ask(blank, "The checks depend on it.");
      } else {
        explore(List.of(), base, blank);
      }
    }
    tightenTogether();
    if (base.isClear() && !inquiry.holdsUp()) {
      tryPairs();
    }
  }

  private void explore(List<Guess> before, Attempt from, Blank blank) {
    for (List<Object> ladder : blank.ladders(from.reads())) {
      for (Trial trial : climb(before, blank, ladder)) {
        Attempt attempt = trial.attempt();
        if (inquiry.weigh(trial) || attempt == null) {
          continue;
        }
        if (before.isEmpty()) {
          quiet.add(trial);
        }
        if (trial.guesses().size() < DEEPEST) {
          BitSet fresh = (BitSet) attempt.reads().blanks().clone();
          fresh.andNot(from.reads().blanks());
          Blank.among(sheet, fresh).forEach(next -> explore(trial.guesses(), attempt, next));
        }
      }
    }
  }

  /** Tries each row on the first rung that is possible for it. */
  private List<Trial> climb(List<Guess> before, Blank blank, List<Object> ladder) {
    List<Trial> possible = new ArrayList<>();
    List<Values> waiting = blank.owners();
    for (Object value : ladder) {
      Trial trial = attempt(plus(before, new Guess(blank.in(waiting), value)));
      if (trial.refusals().isEmpty()) {
        possible.add(trial);
        break;
      }
      Map<Boolean, List<Values>> refused =
          waiting.stream().collect(Collectors.partitioningBy(owner -> isNamed(owner, trial)));
      List<Values> named = refused.getOrDefault(true, List.of());
      List<Values> rest = refused.getOrDefault(false, List.of());
      if (!named.isEmpty() && !rest.isEmpty()) {
        possible.addAll(climb(before, blank.in(rest), List.of(value)));
        waiting = named;
      }
    }
    return possible;
  }

  private static boolean isNamed(Values owner, Trial trial) {
    return owner instanceof Row row
        && trial.refusals().stream()
            .anyMatch(
                problem ->
                    row.table().id().equals(problem.table())
                        && Objects.equals(problem.row(), row.index()));
  }

  /** Two blanks may each use up half of a margin. */
  private void tightenTogether() {
    Set<List<Guess>> tried = new HashSet<>();
    if (quiet.size() < 2) {
      return;
    }
    for (String key : base.results().keySet()) {
      Map<String, Guess> worst = new TreeMap<>();
      quiet.stream()
          .filter(trial -> margin(trial.attempt(), key) < margin(base, key))
          .sorted(Comparator.comparingDouble(trial -> margin(trial.attempt(), key)))
          .map(trial -> trial.guesses().get(0))
          .forEach(guess -> worst.putIfAbsent(guess.blank().column(), guess));
      List<Guess> together = List.copyOf(worst.values());
      if (together.size() > 1 && tried.add(together)) {
        inquiry.weigh(attempt(together));
      }
    }
  }

  /** By how much a finding meets its limit; infinite if it has none. */
  private static double margin(@Nullable Attempt attempt, String key) {
    Attempt.Result result = attempt == null ? null : attempt.results().get(key);
    if (result == null) {
      return Double.POSITIVE_INFINITY;
    }
    Limit limit = result.finding().limit();
    Double required = result.finding().required();
    Double offered = result.finding().offered();
    if (limit == null || required == null || offered == null) {
      return Double.POSITIVE_INFINITY;
    }
    return limit.isMinimum() ? offered - required : required - offered;
  }

  private void tryPairs() {
    List<Guess> guesses =
        quiet.stream()
            .map(trial -> trial.guesses().get(0))
            .filter(guess -> guess.blank().isDiscrete())
            .toList();
    for (int i = 0; i < guesses.size(); i++) {
      for (Guess other : guesses.subList(0, i)) {
        if (!other.blank().column().equals(guesses.get(i).blank().column())) {
          inquiry.weigh(attempt(List.of(other, guesses.get(i))));
        }
      }
    }
  }

  private Trial attempt(List<Guess> guesses) {
    if (left-- <= 0) {
      return new Trial(guesses, null, List.of());
    }
    guesses.forEach(guess -> sheet.suppose(guess.blank(), guess.value()));
    try {
      Problems problems = new Problems();
      calculator.validate(sheet, problems);
      if (!problems.isEmpty()) {
        return new Trial(guesses, null, problems.contradictions());
      }
      return new Trial(guesses, Findings.trial(calculator, sheet, scope), List.of());
    } catch (MissingValueException moreIsNeeded) {
      return new Trial(guesses, null, List.of());
    } finally {
      guesses.forEach(guess -> sheet.suppose(guess.blank(), null));
    }
  }

  private static List<Guess> plus(List<Guess> guesses, Guess next) {
    return Stream.concat(guesses.stream(), Stream.of(next)).toList();
  }
}
