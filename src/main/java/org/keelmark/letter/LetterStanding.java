package org.keelmark.letter;

import java.util.List;
import java.util.UUID;

/**
 * What a letter is worth today.
 *
 * @param lines for each of its hulls and those that it was extended to; on an extension letter, for
 *     each decision
 * @param plain whether it is simply for all of the project's hulls alike, so that the lines add
 *     nothing
 */
public record LetterStanding(Validity overall, List<Line> lines, boolean plain) {

  /**
   * One decision on one hull.
   *
   * @param letter the number of the other letter that it rests on; empty if there is none
   */
  public record Line(UUID hullId, String hull, String letter, Validity today) {}
}
