package org.keelmark.rules;

import static org.keelmark.rules.UndefinedFigureException.finite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes one check and records each step as it goes.
 *
 * <p>A formula's symbols are the steps taken so far, then the fields of the row in hand, then those
 * of the ship. A value that the datasheet leaves out ends the check as missing data, and a result
 * that is not finite ends it as a matter for review. Neither can give a pass.
 */
public final class Working {
  private final Values subject;
  private final boolean shown;
  private final Map<String, Double> symbols = new HashMap<>();
  private final Set<Step> inputs = new HashSet<>();
  final List<Step> steps = new ArrayList<>();
  final List<Cell> lacking = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  @Nullable String clause;
  @Nullable Unit unit;
  @Nullable DoubleFunction<String> names;

  Working(Values subject) {
    this(subject, true);
  }

  /** A working that is not {@code shown} spares itself writing out the numbers. */
  Working(Values subject, boolean shown) {
    this.subject = subject;
    this.shown = shown;
  }

  /**
   * Computes a figure outside any check, for a picture or a choice between checks. Gives nothing if
   * a value is missing or the result is not finite.
   */
  public static <T> Optional<T> attempt(Values subject, Function<Working, T> calculation) {
    try {
      return Optional.of(calculation.apply(new Working(subject, false)));
    } catch (MissingValueException | UndefinedFigureException e) {
      return Optional.empty();
    }
  }

  /** Reads and records a field of the row in hand or, if the row has no such column, the ship. */
  public <T> T get(Field<T> field) {
    return get(owner(field), field);
  }

  /** Reads and records a field of any row, under the field's own symbol. */
  public <T> T get(Values owner, Field<T> field) {
    return get(field.symbol(), owner, field);
  }

  /** Reads and records a field of any row, under the symbol given. */
  public <T> T get(String symbol, Values owner, Field<T> field) {
    T value = owner.get(field);
    String label = field.label();
    if (owner instanceof Row row && !owner.equals(subject)) {
      label += " of " + row.id();
    }
    String origin = owner.peek(field) != null ? "" : " (not given; default)";
    Step step;
    if (value instanceof Double number) {
      symbols.put(symbol, number);
      step = new Step(symbol, label + origin, null, null, number, field.unit().symbol(), null);
    } else {
      step = new Step("", label + ": " + field.display(value) + origin, null, null, null, "", null);
    }
    if (inputs.add(step)) {
      steps.add(step);
    }
    return value;
  }

  /** Records a figure that comes from a table of the rules, or from a sum or an integral. */
  public double value(String symbol, String label, double value, Unit valueUnit) {
    symbols.put(symbol, finite(value, symbol));
    steps.add(new Step(symbol, label, null, null, value, valueUnit.symbol(), clause));
    return value;
  }

  /** Evaluates and records a formula. Its text is a constant: figures go in through symbols. */
  public double step(String symbol, String label, String formula, Unit resultUnit) {
    Formula parsed = Formula.of(formula);
    double[] values = new double[parsed.symbols().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = symbol(parsed.symbols().get(i));
    }
    double result = finite(parsed.term().of(values), symbol);
    symbols.put(symbol, result);
    steps.add(
        new Step(
            symbol,
            label,
            formula,
            shown ? parsed.with(values) : null,
            result,
            resultUnit.symbol(),
            clause));
    return result;
  }

  /** The figure that a symbol stands for. */
  public double symbol(String symbol) {
    Double known = symbols.get(symbol);
    if (known != null) {
      return known;
    }
    for (Values owner : List.of(subject, subject.sheet())) {
      Field<?> field = owner.fields().bySymbol(symbol);
      if (field != null) {
        return (Double) get(owner, field);
      }
    }
    throw new IllegalArgumentException("No step or field has the symbol " + symbol);
  }

  /** The steps from here on follow this clause. The finding still cites its check's clause. */
  public Working under(String stepClause) {
    clause = stepClause;
    return this;
  }

  /**
   * Adds a remark to the finding. One that reads damaged text belongs in {@link
   * Declaration#readings} too.
   */
  public Working note(String text) {
    if (!notes.contains(text)) {
      notes.add(text);
    }
    return this;
  }

  /** Gives the finding another unit than its check's. */
  public Working in(Unit findingUnit) {
    unit = findingUnit;
    return this;
  }

  /** The finding's figures are ranks, which people see by these names. */
  public Working ranks(DoubleFunction<String> rankNames) {
    names = rankNames;
    return in(Unit.RANK);
  }

  public Outcome atLeast(double offered, double required) {
    return compare(offered, Limit.AT_LEAST, required);
  }

  /** If the field is not given, the missing-data finding still shows what is required. */
  public Outcome atLeast(Field<Double> offered, double required) {
    return compare(offered, Limit.AT_LEAST, required);
  }

  public Outcome atMost(double offered, double required) {
    return compare(offered, Limit.AT_MOST, required);
  }

  /** If the field is not given, the missing-data finding still shows what is required. */
  public Outcome atMost(Field<Double> offered, double required) {
    return compare(offered, Limit.AT_MOST, required);
  }

  public Outcome compare(double offered, Limit limit, double required) {
    boolean met = limit.isMet(finite(offered, "the offer"), finite(required, "the requirement"));
    return new Outcome(met ? Verdict.PASS : Verdict.FAIL, required, offered, limit, List.of());
  }

  public Outcome compare(Field<Double> offered, Limit limit, double required) {
    try {
      return compare(get(offered), limit, required);
    } catch (MissingValueException missing) {
      finite(required, "the requirement");
      return new Outcome(Verdict.MISSING_DATA, required, null, limit, List.of(lack(missing)));
    }
  }

  /** A check without figures. The demand says what the rule asks, as a sentence. */
  public Outcome holds(boolean met, String demand) {
    return Outcome.of(met ? Verdict.PASS : Verdict.FAIL, demand);
  }

  /** A design load or other figure that is compared with nothing. */
  public Outcome figure(double value) {
    return new Outcome(Verdict.INFO, finite(value, "the figure"), null, null, List.of());
  }

  public Outcome pass(String why) {
    return Outcome.of(Verdict.PASS, why);
  }

  public Outcome fail(String why) {
    return Outcome.of(Verdict.FAIL, why);
  }

  public Outcome review(String why) {
    return Outcome.of(Verdict.REVIEW, why);
  }

  public Outcome missing(String what) {
    return Outcome.of(Verdict.MISSING_DATA, what);
  }

  /**
   * Unless the outcome fails, a blank in this field makes it missing data, whatever its default.
   */
  public Outcome openIfBlank(Outcome outcome, Values owner, Field<?> field) {
    return outcome.fails() || owner.has(field)
        ? outcome
        : outcome.as(Verdict.MISSING_DATA, lack(new MissingValueException(owner, field)));
  }

  /** Notes the cell that is wanted, and says so in words. */
  String lack(MissingValueException missing) {
    Cell cell = new Cell(missing.owner(), missing.field());
    lacking.add(cell);
    return "Not given: " + cell.name() + ".";
  }

  private Values owner(Field<?> field) {
    return subject.fields().byId(field.id()) != null ? subject : subject.sheet();
  }
}
