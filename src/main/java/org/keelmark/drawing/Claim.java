package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.keelmark.drawing.Sighting.Figure;

/**
 * Something in a label that may be one of the row's figures.
 *
 * @param bare whether only its nearness says so: it has no name, unit or grade beside it
 * @param size of its letters
 */
record Claim(Figure figure, boolean bare, double size) {
  /** Smaller lettering, such as frame numbers and dimensions, is not of the label. */
  private static final double SMALLER = 0.85;

  Claim unlessAgreed() {
    return new Claim(figure.unlessAgreed(), bare, size);
  }

  Claim doubted() {
    return new Claim(figure.doubted(), bare, size);
  }

  /** One claim for each field, in doubt where the label contradicts itself. */
  static List<Claim> settled(List<Claim> claims) {
    List<Claim> settled = new ArrayList<>();
    for (List<Claim> rivals :
        claims.stream()
            .collect(
                Collectors.groupingBy(
                    claim -> claim.figure.field(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      double largest = rivals.stream().mapToDouble(Claim::size).max().orElseThrow();
      List<Claim> heard =
          rivals.stream().filter(claim -> !claim.bare || claim.size >= SMALLER * largest).toList();
      Claim best = heard.stream().filter(claim -> !claim.bare).findFirst().orElse(heard.get(0));
      if (!best.bare && heard.stream().noneMatch(claim -> claim.figure.agrees())) {
        settled.add(best);
      } else if (heard.stream().allMatch(claim -> claim.figure.agrees()) || heard.size() == 1) {
        settled.add(best);
      } else {
        heard.stream()
            .filter(claim -> !claim.figure.agrees())
            .findFirst()
            .ifPresent(claim -> settled.add(claim.doubted()));
      }
    }
    return settled;
  }
}
