package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelmark.drawing.Claim.Weight;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;

/**
 * Gives the rows their sightings. A figure that is not sure by itself fails its row if the sheet
 * has a habit: the same wording bears out the datasheet for other rows.
 */
final class Tally {
  /** So many more such figures must agree than differ. */
  private static final int HABIT = 3;

  private record Reading(Mention mention, List<Claim> claims) {}

  private record Habit(int page, Terms table, String field, Weight weight, String wording) {}

  private final List<Reading> readings = new ArrayList<>();
  private final Map<Habit, Integer> lead = new HashMap<>();
  private final Map<Habit, Set<String>> agreed = new HashMap<>();
  private final Set<List<?>> borneOut = new HashSet<>();

  /** An oblique mention confirms nothing, and only a caption can fail a row by itself. */
  void add(Mention mention, List<Claim> claims) {
    List<Claim> heard =
        claims.stream()
            .map(
                claim ->
                    !mention.oblique()
                            || claim.isWitness()
                            || (mention.isCaption() && !claim.figure().agrees())
                        ? claim
                        : claim.warning())
            .toList();
    readings.add(new Reading(mention, heard));
    for (Claim claim : heard) {
      Figure figure = claim.figure();
      if (!isSure(claim)) {
        Habit habit = habit(mention, claim);
        lead.merge(habit, figure.agrees() ? 1 : -1, Integer::sum);
        if (figure.agrees()) {
          agreed.computeIfAbsent(habit, key -> new HashSet<>()).add(figure.shown());
          borneOut.add(List.of(figure.place(), figure.field()));
          borneOut.add(List.of(mention, habit));
        }
      }
    }
  }

  void settle() {
    for (Reading reading : readings) {
      Mention mention = reading.mention;
      List<Figure> figures =
          reading.claims.stream()
              .filter(claim -> !claim.isWitness() || breaksAHabit(mention, claim))
              .map(claim -> isBelieved(mention, claim) ? claim.figure() : claim.figure().doubted())
              .toList();
      if (!mention.oblique() || !figures.isEmpty()) {
        mention.row().sightings.add(new Sighting(mention.place(), figures));
      }
    }
  }

  private boolean breaksAHabit(Mention mention, Claim claim) {
    return claim.figure().agreement() == Agreement.DIFFERS
        && lead.getOrDefault(habit(mention, claim), 0) >= HABIT
        && !Subject.isNotFitted(claim.wording());
  }

  private static boolean isSure(Claim claim) {
    return claim.weight() == Weight.FULL && !claim.bare();
  }

  private boolean isBelieved(Mention mention, Claim claim) {
    if (isSure(claim) || claim.figure().agreement() != Agreement.DIFFERS) {
      return true;
    }
    Habit habit = habit(mention, claim);
    if (lead.getOrDefault(habit, 0) < HABIT || claim.weight() == Weight.ECHOES) {
      return false;
    }
    // A strake's usual thickness need not be that of each plate, and brackets often match theirs.
    return claim.weight() == Weight.FULL
        || (agreed.getOrDefault(habit, Set.of()).size() > 1
            && !(mention.oblique()
                && borneOut.contains(List.of(claim.figure().place(), habit.field)))
            && !borneOut.contains(List.of(mention, habit))
            && !Subject.isAttached(habit.wording)
            && !Subject.isNotFitted(habit.wording));
  }

  private static Habit habit(Mention mention, Claim claim) {
    return new Habit(
        mention.place().page(),
        mention.row().terms,
        claim.figure().field(),
        claim.weight(),
        claim.weight() == Weight.FULL
            ? ""
            : Callout.wording(mention.before() + " " + mention.after()) + " " + claim.wording());
  }
}
