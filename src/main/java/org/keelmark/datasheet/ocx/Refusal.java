package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.util.Locale;

/** Why a file is not read, as a sentence for the person who gave it. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }

  static void ifOver(long count, int limit, String what) throws Refusal {
    if (count > limit) {
      throw new Refusal(
          String.format(
              Locale.UK, "The model has more than %,d %s, which is the limit.", limit, what));
    }
  }
}
