package org.keelmark.rules;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value of a datasheet, or one column of a table. A field is required unless it is a flag, is
 * {@link #optional()} or has a default. Fields are immutable: each modifier gives a copy, and
 * values are looked up by id, so shared code reads a book's variant of a field through the
 * original.
 */
public final class Field<T> {
  /** What a field holds. */
  public enum Kind implements Choice {
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE,
    TEXT,
    DATE,
    /** The id of a row of another table. */
    REFERENCE
  }

  /** One of a choice's values. */
  public record Option(String id, String label, Object value) {}

  /** Both ends are included. */
  public record Range(double min, double max) {
    public boolean contains(double value) {
      return value >= min && value <= max;
    }

    public String describe(Unit unit) {
      return Figures.format(min) + " to " + unit.format(max);
    }
  }

  private final String id;
  private final Kind kind;
  private final Class<T> type;
  private final Unit unit;
  private String label;
  private String symbol = "";
  private String help = "";
  private boolean required = true;
  private @Nullable T fallback;
  private @Nullable String derivation;
  private @Nullable Range range;
  private @Nullable Range usual;
  private List<Option> options = List.of();
  private @Nullable String target;
  private @Nullable String particular;
  private UnaryOperator<String> names = UnaryOperator.identity();
  private @Nullable String basis;
  private @Nullable Fitting fitting;
  private @Nullable List<String> drawnAs;

  private Field(String id, String label, Kind kind, Class<T> type, Unit unit) {
    this.id = id;
    this.label = label;
    this.kind = kind;
    this.type = type;
    this.unit = unit;
  }

  /** A number. Values outside {@code min} to {@code max} are refused. */
  public static Field<Double> number(String id, String label, Unit unit, double min, double max) {
    return new Field<>(id, label, Kind.NUMBER, Double.class, unit).range(min, max);
  }

  /** A whole number, read as a double like every other figure. */
  public static Field<Double> count(String id, String label, int min, int max) {
    return new Field<>(id, label, Kind.INTEGER, Double.class, Unit.NONE).range(min, max);
  }

  /** Yes or no. A blank is computed as no, and is asked about wherever a yes would matter. */
  public static Field<Boolean> flag(String id, String label) {
    return new Field<>(id, label, Kind.FLAG, Boolean.class, Unit.NONE).orElse(false);
  }

  public static <E extends Enum<E> & Choice> Field<E> choice(
      String id, String label, Class<E> type) {
    return new Field<>(id, label, Kind.CHOICE, type, Unit.NONE)
        .offering(
            Arrays.stream(type.getEnumConstants()).map(e -> new Option(e.id(), e.label(), e)));
  }

  /** A choice among plain ids, for lists that come from a table of data. */
  public static Field<String> choice(String id, String label, Collection<String> ids) {
    return new Field<>(id, label, Kind.CHOICE, String.class, Unit.NONE)
        .offering(ids.stream().map(each -> new Option(each, each, each)));
  }

  public static Field<String> text(String id, String label) {
    return new Field<>(id, label, Kind.TEXT, String.class, Unit.NONE);
  }

  public static Field<LocalDate> date(String id, String label) {
    return new Field<>(id, label, Kind.DATE, LocalDate.class, Unit.NONE);
  }

  /** Names a row of the table with the id {@code table}; follow it with {@link Values#follow}. */
  public static Field<String> reference(String id, String label, String table) {
    return new Field<>(id, label, Kind.REFERENCE, String.class, Unit.NONE)
        .with(copy -> copy.target = table);
  }

  /** The name by which formulas read this field. */
  public Field<T> symbol(String name) {
    return with(copy -> copy.symbol = name);
  }

  public String symbol() {
    return symbol;
  }

  public Field<T> label(String text) {
    return with(copy -> copy.label = text);
  }

  public String label() {
    return label;
  }

  public Field<T> help(String text) {
    return with(copy -> copy.help = text);
  }

  public String help() {
    return help;
  }

  public Field<T> range(double min, double max) {
    return with(copy -> copy.range = new Range(min, max));
  }

  public Optional<Range> range() {
    return Optional.ofNullable(range);
  }

  /** Values outside this narrower range are a matter for review. A blank is tried within it. */
  public Field<T> usual(double min, double max) {
    return with(copy -> copy.usual = new Range(min, max));
  }

  public Optional<Range> usual() {
    return Optional.ofNullable(usual);
  }

  /** May be left out; a check that needs it then reports missing data. */
  public Field<T> optional() {
    return presence(false, null);
  }

  public Field<T> required() {
    return presence(true, null);
  }

  /**
   * May be left out. The default is then computed with, and the field is asked about wherever
   * another value would matter.
   */
  public Field<T> orElse(T value) {
    return presence(false, value);
  }

  /**
   * May be left out; the calculator then derives it as described ("the span"), and says so in the
   * working. The description is shown wherever the field is.
   */
  public Field<T> orDerived(String description) {
    return optional().with(copy -> copy.derivation = description);
  }

  /**
   * Lets a blank stand unasked. Only for a default that the book itself gives, for a figure that
   * follows from others on the sheet, or for one that only a picture needs. Call it last.
   *
   * @param why the clause that gives the default, or how the figure follows
   */
  public Field<T> unasked(String why) {
    return with(copy -> copy.basis = why);
  }

  /** Why a blank is not asked about. */
  public Optional<String> basis() {
    return Optional.ofNullable(basis);
  }

  /**
   * Belongs to something that a ship need not have. A blank is asked about until the datasheet says
   * that none is fitted; for a column, that then holds for each of its empty cells. Call it last.
   */
  public Field<T> orNone(Fitting owner) {
    return (required ? optional() : this).with(copy -> copy.fitting = owner);
  }

  public Optional<Fitting> fitting() {
    return Optional.ofNullable(fitting);
  }

  /**
   * Marks a column as one that drawings show, so that each row is held to the drawing.
   *
   * @param names what drawings call it, besides its label, its symbol and its usual headings
   */
  public Field<T> drawn(String... names) {
    return with(copy -> copy.drawnAs = List.of(names));
  }

  public boolean isDrawn() {
    return drawnAs != null;
  }

  public List<String> drawnAs() {
    return drawnAs == null ? List.of() : drawnAs;
  }

  /** Also takes other names for a choice. The function gives the id that a name stands for. */
  public Field<T> knownAs(UnaryOperator<String> idOf) {
    return with(copy -> copy.names = idOf);
  }

  String idOf(String name) {
    return names.apply(name);
  }

  /** Keeps only some of a choice's values. */
  public Field<T> only(Predicate<T> keep) {
    return offering(options.stream().filter(option -> keep.test(type.cast(option.value()))));
  }

  /** Declares that this is the very quantity that one of the {@link Particulars} states. */
  public Field<T> sameAs(Field<T> shipParticular) {
    if (!shipParticular.unit.equals(unit)) {
      throw new IllegalArgumentException(id + " and " + shipParticular.id + " differ in unit");
    }
    return with(copy -> copy.particular = shipParticular.id);
  }

  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public Unit unit() {
    return unit;
  }

  public boolean isRequired() {
    return required;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  public boolean hasDefault() {
    return fallback != null || derivation != null;
  }

  /** What stands in when the field is left out, in words. */
  public Optional<String> defaultText() {
    return defaultValue().map(this::display).or(() -> Optional.ofNullable(derivation));
  }

  public List<Option> options() {
    return options;
  }

  /** The id of the table that a reference points into. */
  public Optional<String> target() {
    return Optional.ofNullable(target);
  }

  /** The id of the ship particular that this field repeats. */
  public Optional<String> particular() {
    return Optional.ofNullable(particular);
  }

  /** A value of this field, for people. */
  public String display(Object value) {
    if (value instanceof Number number) {
      return unit.format(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value instanceof Choice choice ? choice.label() : value.toString();
  }

  T cast(Object value) {
    return type.cast(value);
  }

  private Field<T> offering(Stream<Option> offered) {
    return with(copy -> copy.options = offered.toList());
  }

  private Field<T> presence(boolean needed, @Nullable T value) {
    return with(
        copy -> {
          copy.required = needed;
          copy.fallback = value;
          copy.derivation = null;
          copy.basis = null;
          copy.fitting = null;
        });
  }

  private Field<T> with(Consumer<Field<T>> change) {
    Field<T> copy = new Field<>(id, label, kind, type, unit);
    copy.symbol = symbol;
    copy.help = help;
    copy.required = required;
    copy.fallback = fallback;
    copy.derivation = derivation;
    copy.range = range;
    copy.usual = usual;
    copy.options = options;
    copy.target = target;
    copy.particular = particular;
    copy.names = names;
    copy.basis = basis;
    copy.fitting = fitting;
    copy.drawnAs = drawnAs;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return id;
  }
}
