package org.keelmark.rules.abs.reefer;

import java.util.function.Function;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.reefer.Plant;

/**
 * The book's figures for a listed refrigerant.
 *
 * @param high least design pressure of the high side in bar (6-2-6/3.1.6), and {@code low} likewise
 * @param reliefFactor f of 6-2-6/17.15, which the book marks as only proposed if {@code
 *     provisional}
 * @param concentration in kg/m³, above which leaks must be detected (6-2-10/9.1); none for ammonia
 */
record RefrigerantData(
    double high, double low, double reliefFactor, boolean provisional, double concentration) {
  /** Applies a rule to the plant's refrigerant, or leaves an unlisted one for review. */
  static Outcome ifListed(Working w, Function<RefrigerantData, Outcome> rule) {
    RefrigerantData data =
        switch (w.get(Plant.REFRIGERANT)) {
          case R22 -> new RefrigerantData(20.5, 17.1, 0.131, false, 0.14);
          case R717 -> new RefrigerantData(22.4, 17.9, 0.041, false, 0);
          case R134A -> new RefrigerantData(13.7, 10.5, 0.131, false, 0.25);
          case R404A -> new RefrigerantData(25.0, 19.8, 0.18, false, 0.48);
          case R407A -> new RefrigerantData(25.2, 19.8, 0.163, true, 0.33);
          case R407B -> new RefrigerantData(26.5, 20.9, 0.203, true, 0.35);
          case R407C -> new RefrigerantData(23.9, 18.8, 0.131, false, 0.35);
          case R410A -> new RefrigerantData(32.8, 25.9, 0.163, true, 0.44);
          case R410B -> new RefrigerantData(32.5, 25.7, 0.197, false, 0.43);
          case R507 -> new RefrigerantData(25.4, 19.9, 0.203, true, 0.49);
          case R744, HYDROCARBON, OTHER -> null;
        };
    return data == null
        ? w.review("The rules give no figures for this refrigerant. Submit its data.")
        : rule.apply(data);
  }
}
