package org.keelmark.rules.common.baltic.hull;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/** What the society may allow one member, each lowering its requirement by a share. */
final class Concessions {
  private final List<String> reasons = new ArrayList<>();
  private double share = 1;

  /** The reason follows "It would do". */
  void add(double remainingShare, String reason) {
    if (remainingShare < 1) {
      share *= remainingShare;
      reasons.add(reason);
    }
  }

  /** A miss that the concessions together would make good goes to the surveyor. */
  Outcome atLeast(Working w, double offered, double required) {
    return w.atLeast(offered, required)
        .orReviewIf(
            Limit.AT_LEAST.isMet(offered, required * share),
            "It would do " + String.join(", and ", reasons) + ".");
  }
}
