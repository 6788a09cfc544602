package org.keelmark.rules.intlreg.reefer;

import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.reefer.Plant;

/**
 * Makes the checks of Ch 7, Sec 6. With a Group 1 refrigerant other than carbon dioxide the section
 * applies only from 100 kW, so a smaller plant cannot fail it.
 */
record Section6(Datasheet sheet, Findings findings) {
  boolean exempts() {
    return Machinery.isListedHalocarbon(sheet.get(Plant.REFRIGERANT))
        && sheet.find(Machinery.POWER).filter(power -> power < 100).isPresent();
  }

  void check(Check check, Function<Working, Outcome> rule) {
    findings.check(check, ifApplying(rule));
  }

  void check(Check check, Row chamber, Function<Working, Outcome> rule) {
    findings.check(check, chamber, ifApplying(rule));
  }

  private Function<Working, Outcome> ifApplying(Function<Working, Outcome> rule) {
    return w -> {
      Outcome outcome = rule.apply(w);
      return outcome.orReviewIf(
          outcome.fails() && exempts(), "The section does not apply to so small a plant.");
    };
  }
}
