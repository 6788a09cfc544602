package org.keelmark.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.Requirement;

/** The IS Code has no earlier calculator: it joins the stability booklet of every book. */
final class StabilityCode {
  static final String CALCULATOR = "is-code-intact";
  static final String BOOKLET = "stability-booklet";

  private static final double LEAST_LENGTH = 24;

  /** The Code's length is the load line's, which can exceed the rule length by about this much. */
  private static final double OVER_RULE_LENGTH = 1.05;

  private StabilityCode() {}

  static Optional<LaterRule> rule() {
    return Calculators.find(CALCULATOR).map(LaterRule.class::cast);
  }

  /** A ship of unknown length is taken to be long enough. */
  static boolean covers(Map<String, Double> particulars) {
    return Optional.ofNullable(particulars.get(Particulars.LOAD_LINE_LENGTH.id()))
        .or(
            () ->
                Optional.ofNullable(particulars.get(Particulars.RULE_LENGTH.id()))
                    .map(length -> length * OVER_RULE_LENGTH))
        .map(length -> length >= LEAST_LENGTH)
        .orElse(true);
  }

  static Requirement addedTo(Requirement requirement) {
    if (!requirement.id().equals(BOOKLET)) {
      return requirement;
    }
    List<String> calculators =
        Stream.concat(requirement.calculators().stream(), Stream.of(CALCULATOR))
            .distinct()
            .toList();
    return new Requirement(
        requirement.id(),
        requirement.title(),
        requirement.clause(),
        requirement.purpose(),
        requirement.disciplines(),
        calculators,
        requirement.notations(),
        requirement.practice(),
        requirement.checklist(),
        requirement.when(),
        requirement.parts());
  }
}
