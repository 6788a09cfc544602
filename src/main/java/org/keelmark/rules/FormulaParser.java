package org.keelmark.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Formula.Term;

/**
 * Reads the notation of formulas: {@code + − × / ^ ² ³ ⁴ √ π}, brackets, and a space for a product.
 * A symbol is a letter followed by letters, digits, {@code _} or {@code '}. The functions are min,
 * max, clamp(x, low, high), abs, ceil, floor, exp, ln, log10, and sin, cos, tan, asin, acos and
 * atan in degrees. Since {@code a / b c} can be read in two ways, it is refused.
 */
final class FormulaParser {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("ceil", x -> Math.ceil(x - 1e-9)),
          Map.entry("floor", x -> Math.floor(x + 1e-9)),
          Map.entry("exp", Math::exp),
          Map.entry("ln", Math::log),
          Map.entry("log10", Math::log10),
          Map.entry("sin", x -> Math.sin(Math.toRadians(x))),
          Map.entry("cos", x -> Math.cos(Math.toRadians(x))),
          Map.entry("tan", x -> Math.tan(Math.toRadians(x))),
          Map.entry("asin", x -> Math.toDegrees(Math.asin(x))),
          Map.entry("acos", x -> Math.toDegrees(Math.acos(x))),
          Map.entry("atan", x -> Math.toDegrees(Math.atan(x))));
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_']*");
  private static final String POWERS = "²³⁴";

  private final String source;
  private final List<String> symbols = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int at;

  private FormulaParser(String source) {
    this.source = source;
  }

  static Formula parse(String source) {
    FormulaParser parser = new FormulaParser(source);
    Term term = parser.sum();
    if (parser.peek() != 0) {
      throw parser.error("Unexpected character");
    }
    parser.texts.add(parser.text.toString());
    return new Formula(List.copyOf(parser.symbols), List.copyOf(parser.texts), term);
  }

  private Term sum() {
    Term result = product();
    while (true) {
      if (take("+")) {
        result = combine(result, product(), Double::sum);
      } else if (take("−-")) {
        result = combine(result, product(), (a, b) -> a - b);
      } else {
        return result;
      }
    }
  }

  private Term product() {
    Term result = signed();
    boolean divided = false;
    while (true) {
      char next = peek();
      if (take("/")) {
        divided = true;
        result = combine(result, signed(), (a, b) -> a / b);
      } else if (take("×")) {
        divided = false;
        result = combine(result, signed(), (a, b) -> a * b);
      } else if (next == '(' || next == '√' || Character.isLetterOrDigit(next)) {
        if (divided) {
          throw error("A product after a division needs brackets or ×");
        }
        text.append(source.charAt(at - 1) == ' ' ? "× " : " × ");
        result = combine(result, power(), (a, b) -> a * b);
      } else {
        return result;
      }
    }
  }

  private Term signed() {
    return take("−-") ? apply(signed(), x -> -x) : power();
  }

  private Term power() {
    Term base = atom();
    int raised = POWERS.indexOf(peek());
    if (take(POWERS)) {
      return apply(base, x -> Math.pow(x, raised + 2));
    }
    return take("^") ? combine(base, signed(), Math::pow) : base;
  }

  private Term atom() {
    if (take("√")) {
      return apply(atom(), Math::sqrt);
    }
    if (peek() == '(') {
      return arguments(1, 1).get(0);
    }
    String number = match(NUMBER);
    if (number != null) {
      text.append(number);
      double value = Double.parseDouble(number);
      return values -> value;
    }
    String name = match(NAME);
    if (name == null) {
      throw error("A number or symbol is missing");
    }
    if (name.equals("π")) {
      text.append(name);
      return values -> Math.PI;
    }
    if (FUNCTIONS.containsKey(name) || Set.of("min", "max", "clamp").contains(name)) {
      text.append(name);
      return call(name);
    }
    int index = symbols.size();
    symbols.add(name);
    texts.add(text.toString());
    text.setLength(0);
    return values -> values[index];
  }

  private Term call(String name) {
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function != null) {
      return apply(arguments(1, 1).get(0), function);
    }
    if (name.equals("clamp")) {
      List<Term> terms = arguments(3, 3);
      return combine(combine(terms.get(0), terms.get(1), Math::max), terms.get(2), Math::min);
    }
    DoubleBinaryOperator pick = name.equals("min") ? Math::min : Math::max;
    return arguments(2, 99).stream().reduce((a, b) -> combine(a, b, pick)).orElseThrow();
  }

  private List<Term> arguments(int least, int most) {
    if (!take("(")) {
      throw error("An opening bracket is missing");
    }
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(sum());
    } while (take(","));
    if (!take(")") || terms.size() < least || terms.size() > most) {
      throw error("A closing bracket is missing, or the number of arguments is wrong");
    }
    return terms;
  }

  private static Term combine(Term left, Term right, DoubleBinaryOperator operator) {
    return values -> operator.applyAsDouble(left.of(values), right.of(values));
  }

  private static Term apply(Term term, DoubleUnaryOperator operator) {
    return values -> operator.applyAsDouble(term.of(values));
  }

  private char peek() {
    while (at < source.length() && source.charAt(at) == ' ') {
      text.append(source.charAt(at++));
    }
    return at < source.length() ? source.charAt(at) : 0;
  }

  private boolean take(String anyOf) {
    if (anyOf.indexOf(peek()) < 0) {
      return false;
    }
    text.append(source.charAt(at++));
    return true;
  }

  private @Nullable String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private IllegalArgumentException error(String message) {
    return new IllegalArgumentException(message + " at " + (at + 1) + " in: " + source);
  }
}
