package org.keelmark.rules.intlreg.tanker;

import java.util.Arrays;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;

/** Which chapter governs a requirement that oil and chemical carriers share. */
enum Carrier implements Choice {
  OIL("Ch 3"),
  CHEMICAL("Ch 6");

  private final String chapter;

  Carrier(String chapter) {
    this.chapter = chapter;
  }

  /** Narrows a check that cites both chapters, parted by a semicolon, to this carrier's clause. */
  Check cite(Check check) {
    return Arrays.stream(check.clause().split("; "))
        .filter(clause -> clause.startsWith(chapter))
        .findFirst()
        .map(check::at)
        .orElse(check);
  }
}
