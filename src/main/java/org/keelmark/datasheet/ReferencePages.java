package org.keelmark.datasheet;

import java.util.Map;
import java.util.TreeMap;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.register.Registers;

/**
 * Writes the manual's pages on the calculators from their declarations and the built-in registers.
 */
public final class ReferencePages {
  private ReferencePages() {}

  /** The Markdown of each page, by its file name. */
  public static Map<String, String> all() {
    Map<String, String> pages = new TreeMap<>();
    pages.put(CoveragePage.FILE, CoveragePage.of(Registers.builtIn()));
    for (Calculator calculator : Calculators.all()) {
      pages.put(CalculatorPage.file(calculator.id()), CalculatorPage.of(calculator.declaration()));
    }
    return pages;
  }
}
