package org.keelmark.datasheet;

import java.util.List;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;

/** A calculator as the command line and the API list it. */
public record CalculatorSummary(
    String id, String title, String rulebook, String edition, int version, String document) {

  public static List<CalculatorSummary> all() {
    return Calculators.all().stream().map(each -> of(each.declaration())).toList();
  }

  private static CalculatorSummary of(Declaration declaration) {
    return new CalculatorSummary(
        declaration.id(),
        declaration.title(),
        declaration.rules().id(),
        declaration.rules().edition(),
        declaration.version(),
        declaration.document());
  }
}
