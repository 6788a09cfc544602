package org.keelmark.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them. Calculations never use these rounded forms. */
public final class Figures {
  private static final int DIGITS = 5;

  private Figures() {}

  /** Five significant digits, every digit before the point, and no trailing zeros. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e12) {
      return Long.toString((long) value);
    }
    if (size < 1e-6 || size >= 1e12) {
      return String.format(Locale.ROOT, "%.4e", value);
    }
    int scale = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(size)));
    long digits = Math.round(value * Math.pow(10, scale));
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return BigDecimal.valueOf(digits, scale).toPlainString();
  }

  public static String format(double value, String unit) {
    return withUnit(format(value), unit);
  }

  /** Every digit of a value that a person typed. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A limit cut to three digits (whole numbers from 100) in the direction that still meets it. */
  static String limit(double value, RoundingMode direction, String unit) {
    BigDecimal clean = new BigDecimal(value, new MathContext(12));
    BigDecimal cut =
        Math.abs(value) >= 100
            ? clean.setScale(0, direction)
            : clean.round(new MathContext(3, direction));
    return withUnit(cut.stripTrailingZeros().toPlainString(), unit);
  }

  private static String withUnit(String number, String unit) {
    return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
  }
}
