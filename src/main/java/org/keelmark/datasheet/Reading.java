package org.keelmark.datasheet;

import java.util.Map;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Report;

/** A datasheet as it was read. */
public final class Reading {
  private final Calculator calculator;
  private final String text;

  Reading(Calculator calculator, String text) {
    this.calculator = calculator;
    this.text = text;
  }

  /** The clean values. Throws {@link InvalidDatasheetException} if the file cannot be read. */
  public Map<String, Object> values() {
    return Json.object(text);
  }

  /** The pre-check. Throws {@link InvalidDatasheetException} with every problem. */
  public Report run() {
    return calculator.run(values());
  }
}
