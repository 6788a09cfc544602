package org.keelmark.sequence;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** Seeded choices. Lists must come in an order that does not rest on random ids. */
final class Dice {
  /** The act has nothing to work on. */
  static final class NothingToPick extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  <T> T pick(List<T> options) {
    if (options.isEmpty()) {
      throw new NothingToPick();
    }
    return options.get(random.nextInt(options.size()));
  }

  /** Mostly one that suits the act, but now and then any. */
  <T> T prefer(List<T> options, Predicate<T> suits) {
    return pick(chance(95) ? options.stream().filter(suits).toList() : options);
  }

  <T> List<T> some(List<T> options, int percent) {
    return options.stream().filter(each -> chance(percent)).toList();
  }
}
