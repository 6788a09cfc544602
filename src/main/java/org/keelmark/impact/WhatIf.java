package org.keelmark.impact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Verdict;

/**
 * One hull datasheet under each ice class of its rule book.
 *
 * @param caveats what the figures leave out
 * @param elsewhere the book's classes that need another datasheet, a sentence for each
 */
public record WhatIf(
    String calculator, List<UnderClass> classes, List<String> elsewhere, List<String> caveats) {
  /**
   * The result under one class.
   *
   * @param stated whether it is the datasheet's own class
   * @param verdict missing data if the datasheet is refused
   * @param governing the gravest finding, or why the datasheet is refused
   * @param steel the added weight in tonnes, both sides; null if nothing could be weighed
   * @param unweighed plates that lack an extent or a required thickness, and are not in the weight
   * @param otherFailures the titles of failing checks that thicker plates do not answer
   */
  public record UnderClass(
      String iceClass,
      boolean stated,
      boolean refused,
      Verdict verdict,
      String summary,
      String governing,
      List<Thicker> plates,
      @Nullable Double steel,
      int unweighed,
      List<String> otherFailures) {}

  /**
   * A plate that is too thin, in mm.
   *
   * @param added rounded up to 0.5 mm
   * @param steel in tonnes, both sides; null without an extent
   * @param region the stronger region that the plate falls in under this class, if it does
   */
  public record Thicker(
      String id,
      double offered,
      double required,
      double added,
      @Nullable Double steel,
      @Nullable String region) {}
}
