package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of one check on one item.
 *
 * @param item a row's id or a zone's name; null for the ship as a whole
 * @param utilisation the share of the limit that is used; above 1 the limit is missed
 * @param requiredText the required figure for people, with its sign and unit
 * @param advice what would pass, on a finding that misses its limit
 * @param readings restored readings and other standards on which the finding rests
 * @param rule where two rules were run, the short name of the one that governs
 * @param other what the other rule gives, where the two differ
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
    String check,
    @Nullable String item,
    String title,
    Verdict verdict,
    @Nullable Double required,
    @Nullable Double offered,
    String unit,
    @Nullable Limit limit,
    @Nullable Double utilisation,
    String requiredText,
    String offeredText,
    @Nullable String advice,
    String clause,
    List<String> notes,
    List<String> readings,
    List<Step> working,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Source> sources,
    @Nullable String rule,
    @Nullable Other other) {

  /**
   * The milder of two rules' results.
   *
   * @param verdict null if that rule has no such check
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Other(String rule, @Nullable Verdict verdict, String requiredText, String clause) {
    /** As "INTLREG 2021, 3.2: Pass, ≥ 14.1 mm". */
    public String statement() {
      return verdict == null
          ? rule + " has no such finding"
          : rule
              + (clause.isEmpty() ? "" : ", " + clause)
              + ": "
              + verdict.label()
              + (requiredText.isEmpty() ? "" : ", " + requiredText);
    }
  }

  /** A place where a compared figure is stated, by its path in the application. */
  public record Source(String label, String path) {}

  /** JSON leaves out an empty list of sources. */
  @JsonCreator
  public Finding {
    sources = Objects.requireNonNullElse(sources, List.of());
  }

  /** A finding of one rule alone. */
  public Finding(
      String check,
      @Nullable String item,
      String title,
      Verdict verdict,
      @Nullable Double required,
      @Nullable Double offered,
      String unit,
      @Nullable Limit limit,
      @Nullable Double utilisation,
      String requiredText,
      String offeredText,
      @Nullable String advice,
      String clause,
      List<String> notes,
      List<String> readings,
      List<Step> working,
      List<Source> sources) {
    this(
        check,
        item,
        title,
        verdict,
        required,
        offered,
        unit,
        limit,
        utilisation,
        requiredText,
        offeredText,
        advice,
        clause,
        notes,
        readings,
        working,
        sources,
        null,
        null);
  }

  /** The gravest first, and among equals the most utilised. */
  public static final Comparator<Finding> GRAVEST_FIRST =
      Comparator.comparing(Finding::verdict)
          .thenComparingDouble(finding -> -Objects.requireNonNullElse(finding.utilisation(), 0.0));

  static Finding of(Check check, @Nullable String item, Working working, Outcome outcome) {
    Unit unit = Objects.requireNonNullElse(working.unit, check.unit());
    DoubleFunction<String> names = working.names == null ? unit::format : working.names;
    Double required = outcome.required();
    Double offered = outcome.offered();
    Limit limit = outcome.limit();
    Double utilisation = null;
    String advice = null;
    if (limit != null && required != null && offered != null) {
      utilisation = utilisation(limit, required, offered, unit);
      if (!outcome.passes() && !limit.isMet(offered, required)) {
        RoundingMode safe = limit.isMinimum() ? RoundingMode.CEILING : RoundingMode.FLOOR;
        advice =
            limit.advice(
                working.names == null
                    ? Figures.limit(required, safe, unit.symbol())
                    : names.apply(required));
      }
    }
    outcome.notes().forEach(working::note);
    return new Finding(
        check.id(),
        item,
        check.title(),
        outcome.verdict(),
        required,
        offered,
        unit.symbol(),
        limit,
        utilisation,
        required == null ? "" : (limit == null ? "" : limit.sign() + " ") + names.apply(required),
        offered == null ? "" : names.apply(offered),
        advice,
        check.clause(),
        List.copyOf(working.notes),
        check.readings(),
        List.copyOf(working.steps),
        List.of());
  }

  /** The same result for another item. */
  Finding about(String otherItem) {
    return copy(check, otherItem, verdict, notes, rule, other);
  }

  /** The same result under another check's id. */
  Finding as(String otherCheck) {
    return copy(otherCheck, item, verdict, notes, rule, other);
  }

  /** The same result as the one that governs among two rules'. */
  Finding under(String governing, @Nullable Other milder, List<String> allNotes) {
    return copy(check, item, verdict, allNotes, governing, milder);
  }

  /** The same figures as missing data, because they rest on an open question. */
  Finding open(String question) {
    return copy(
        check,
        item,
        Verdict.MISSING_DATA,
        Stream.concat(Stream.of(question), notes.stream()).distinct().toList(),
        rule,
        other);
  }

  private Finding copy(
      String otherCheck,
      @Nullable String otherItem,
      Verdict otherVerdict,
      List<String> otherNotes,
      @Nullable String governing,
      @Nullable Other milder) {
    return new Finding(
        otherCheck,
        otherItem,
        title,
        otherVerdict,
        required,
        offered,
        unit,
        limit,
        utilisation,
        requiredText,
        offeredText,
        advice,
        clause,
        otherNotes,
        readings,
        working,
        sources,
        governing,
        milder);
  }

  /** A finding that compares two statements, such as a datasheet's and its project's. */
  public static Finding stated(
      String check,
      @Nullable String item,
      String title,
      Verdict verdict,
      String requiredText,
      String offeredText,
      String note,
      Source... sources) {
    return new Finding(
        check,
        item,
        title,
        verdict,
        null,
        null,
        "",
        null,
        null,
        requiredText,
        offeredText,
        null,
        "",
        List.of(note),
        List.of(),
        List.of(),
        List.of(sources));
  }

  /** The finding as one sentence, with its figures and its clause. */
  public String statement() {
    String figures =
        requiredText.isEmpty() || offeredText.isEmpty()
            ? String.join(" ", notes)
            : "required " + requiredText + ", offered " + offeredText + ".";
    return heading() + (clause.isEmpty() ? "" : " (" + citedClause() + ")") + ": " + figures;
  }

  /** The clause, after the name of its rule where two were run. */
  public String citedClause() {
    return rule == null || clause.isEmpty() ? clause : rule + ", " + clause;
  }

  /** Tells this finding from the others of its report. */
  public String key() {
    return item == null ? check : check + "/" + item;
  }

  /** The title with the item, as "Plate thickness, F3". */
  public String heading() {
    return item == null ? title : title + ", " + item;
  }

  private static @Nullable Double utilisation(
      Limit limit, double required, double offered, Unit unit) {
    if (unit.equals(Unit.CELSIUS) || unit.equals(Unit.RANK) || required < 0 || offered < 0) {
      return null;
    }
    double ratio = limit.isMinimum() ? required / offered : offered / required;
    return Double.isFinite(ratio) ? ratio : null;
  }
}
