package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.keelmark.drawing.Sighting.Figure;

/**
 * Something on the drawing that may be one of the row's figures.
 *
 * @param size of its letters
 * @param wording the words that it is written with, or its column's heading
 */
record Claim(Figure figure, Basis basis, Weight weight, double size, String wording) {
  /** Smaller lettering, such as frame numbers and dimensions, is not of the label. */
  private static final double SMALLER = 0.85;

  /** A figure for one side of the ship, or an amendment, is no rival of the label's others. */
  private static final Pattern APART =
      Pattern.compile("(?i)\\((?:P|S|PS|SB)\\)|\\b(?:PORT|STBD|NOW|READ)\\b");

  /** What shows that it is this kind of figure. */
  enum Basis {
    NEARNESS,
    /** A unit or a grade, beside words that are not understood. */
    UNIT,
    PLAIN
  }

  /** What it may do by itself. If it may not fail the row, a difference leaves a doubt. */
  enum Weight {
    FULL,
    CONFIRMS,
    WARNS,
    /** Its column is not understood and another gives the figure: only a habit makes it count. */
    ECHOES
  }

  static Claim plain(Figure figure) {
    return new Claim(figure, Basis.PLAIN, Weight.FULL, 1, "");
  }

  boolean bare() {
    return basis != Basis.PLAIN;
  }

  /** It confirms nothing, but shows that such wording can be believed. */
  boolean isWitness() {
    return weight == Weight.ECHOES || (weight == Weight.WARNS && figure.agrees());
  }

  boolean isAmendment() {
    return wording.matches("(?i).*\\b(?:NOW|READ)\\b.*");
  }

  Claim unlessAgreed() {
    return weight == Weight.FULL ? new Claim(figure, basis, Weight.CONFIRMS, size, wording) : this;
  }

  Claim warning() {
    return new Claim(figure, basis, Weight.WARNS, size, wording);
  }

  Claim echo() {
    return new Claim(figure, basis, Weight.ECHOES, size, wording);
  }

  Claim doubted() {
    return new Claim(figure.doubted(), basis, weight, size, wording);
  }

  Claim explained() {
    return new Claim(figure, Basis.PLAIN, weight, size, wording);
  }

  Claim under(String words) {
    return new Claim(figure, basis, weight, size, words + " " + wording);
  }

  /** The figure as it counts without the rest of the sheet. */
  Figure weighed() {
    return weight == Weight.FULL ? figure : figure.unlessAgreed();
  }

  /** One claim for each field, in doubt where the label contradicts itself, and the witnesses. */
  static List<Claim> settled(List<Claim> claims) {
    List<Claim> settled = new ArrayList<>();
    Map<String, List<Claim>> byField = new LinkedHashMap<>();
    for (Claim claim : claims) {
      String apart =
          APART.matcher(claim.wording).results().findFirst().map(MatchResult::group).orElse("");
      (claim.isWitness()
              ? settled
              : byField.computeIfAbsent(claim.figure.field() + apart, key -> new ArrayList<>()))
          .add(claim);
    }
    for (List<Claim> rivals : byField.values()) {
      double largest = rivals.stream().mapToDouble(Claim::size).max().orElseThrow();
      List<Claim> heard =
          rivals.stream()
              .filter(claim -> !claim.bare() || claim.size >= SMALLER * largest)
              .toList();
      Claim best = heard.stream().filter(claim -> !claim.bare()).findFirst().orElse(heard.get(0));
      List<Claim> against = heard.stream().filter(claim -> !claim.figure.agrees()).toList();
      boolean unanimous = against.size() == heard.size() && (!best.bare() || heard.size() == 1);
      settled.add(against.isEmpty() || unanimous ? best : against.get(0).doubted());
    }
    return settled;
  }
}
