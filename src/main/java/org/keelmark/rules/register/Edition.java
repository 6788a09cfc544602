package org.keelmark.rules.register;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Which edition of whose rules a register holds.
 *
 * @param society the short name, as "BV"
 * @param inForce the earliest contract date to which the edition applies
 */
record Edition(String society, String title, String name, LocalDate inForce) {
  /** Societies revise their rules every year, so an edition this old has had successors. */
  private static final int YEARS_CURRENT = 2;

  String label() {
    return society + " " + name;
  }

  Optional<String> warning(LocalDate contractDate) {
    if (contractDate.isBefore(inForce)) {
      return Optional.of(
          "The contract was signed before "
              + label()
              + " came into force. An earlier edition may govern this ship.");
    }
    long years = ChronoUnit.YEARS.between(inForce, contractDate);
    return years < YEARS_CURRENT
        ? Optional.empty()
        : Optional.of(
            "The contract was signed "
                + years
                + " years after "
                + label()
                + " came into force. Keelmark holds no later edition of that book.");
  }
}
