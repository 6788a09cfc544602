package org.keelmark.submission.ui;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Saves a tick in a list of many without undoing a colleague's. */
final class Ticks {
  private Ticks() {}

  /**
   * What is stored, with whatever was ticked or unticked between {@code before} and {@code after}.
   */
  static <T> List<T> changed(Collection<T> stored, Collection<T> before, Collection<T> after) {
    return Stream.concat(
            stored.stream().filter(each -> after.contains(each) || !before.contains(each)),
            after.stream().filter(each -> !before.contains(each)))
        .distinct()
        .toList();
  }
}
