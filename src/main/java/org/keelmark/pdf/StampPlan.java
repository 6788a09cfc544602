package org.keelmark.pdf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the reviewer wants the stamp.
 *
 * @param positions on a page that has none, the stamp finds its own place
 */
public record StampPlan(boolean firstPageOnly, List<Position> positions) {
  public static final StampPlan AUTOMATIC = new StampPlan(false, List.of());

  /**
   * The stamp's centre, in parts of the sheet as it is seen, from its top left corner.
   *
   * @param page counted from 1
   */
  public record Position(int page, double x, double y) {}

  public Optional<Position> on(int page) {
    return positions.stream().filter(position -> position.page() == page).findFirst();
  }

  public boolean stamps(int page) {
    return page == 1 || !firstPageOnly;
  }

  public StampPlan with(Position moved) {
    return new StampPlan(
        firstPageOnly,
        Stream.concat(without(moved.page()).positions.stream(), Stream.of(moved)).toList());
  }

  /** With the stamp of that page back in its own place. */
  public StampPlan without(int page) {
    return new StampPlan(
        firstPageOnly, positions.stream().filter(position -> position.page() != page).toList());
  }
}
