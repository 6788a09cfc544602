package org.keelmark.rules;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A formula written as the rule book prints it. The same text is evaluated and shown, so the
 * working cannot drift from the figure. {@link FormulaParser} gives the notation.
 *
 * @param symbols the symbols in the order in which they occur, repeats included
 * @param texts the text before each symbol and after the last, with implied products spelt out
 */
record Formula(List<String> symbols, List<String> texts, Term term) {
  private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

  /** Evaluates part of a formula, given a value for each of its symbols. */
  interface Term {
    double of(double[] values);
  }

  static Formula of(String text) {
    Formula known = PARSED.get(text);
    return known != null ? known : PARSED.computeIfAbsent(text, FormulaParser::parse);
  }

  /** The formula with the numbers put in. */
  String with(double[] values) {
    StringBuilder out = new StringBuilder(64).append(texts.get(0));
    for (int i = 0; i < values.length; i++) {
      String number = Figures.format(values[i]);
      out.append(values[i] < 0 ? "(" + number + ")" : number).append(texts.get(i + 1));
    }
    return out.toString();
  }
}
