package org.keelmark.rules.common.polar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Values;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;

/** Where one edition states each provision, and how its text is read there. */
public final class Edition {
  private final Map<Provision, Check> cited;
  private final boolean opensOnBlanks;

  private Edition(Map<Provision, Check> cited, boolean opensOnBlanks) {
    this.cited = cited;
    this.opensOnBlanks = opensOnBlanks;
  }

  /** An edition that asks about a blank only where another answer would change a verdict. */
  public static Edition tryingBlanks() {
    return new Edition(Map.of(), false);
  }

  /** An edition under which no finding passes while a field that it rests on is blank. */
  public static Edition openOnBlanks() {
    return new Edition(Map.of(), true);
  }

  public Edition cite(String clause, Provision... provisions) {
    Map<Provision, Check> more = new LinkedHashMap<>(cited);
    Stream.of(provisions).forEach(each -> more.put(each, each.at(clause, List.of())));
    return new Edition(more, opensOnBlanks);
  }

  /** Adds a reading to provisions that are already cited. */
  public Edition reading(String text, Provision... provisions) {
    Map<Provision, Check> more = new LinkedHashMap<>(cited);
    Stream.of(provisions).forEach(each -> more.put(each, check(each).reading(text)));
    return new Edition(more, opensOnBlanks);
  }

  public Check check(Provision provision) {
    return Objects.requireNonNull(cited.get(provision), provision.name());
  }

  public List<Check> checks() {
    return cited.keySet().stream().filter(Provision::isCheck).map(this::check).toList();
  }

  String clause(Provision provision) {
    return check(provision).clause();
  }

  /** Puts the next steps under the provision's clause. The readings of a step become notes. */
  Working under(Working w, Provision provision) {
    if (!provision.isCheck()) {
      check(provision).readings().forEach(w::note);
    }
    return w.under(clause(provision));
  }

  /**
   * Says that an outcome rests on these fields. Call it after any review. A fail stands; a finding
   * that a blank opens has its figures in the working alone.
   */
  public Outcome restsOn(Working w, Outcome outcome, Values owner, Field<?>... fields) {
    if (!opensOnBlanks) {
      return outcome;
    }
    Outcome result = outcome;
    for (Field<?> field : fields) {
      result = w.openIfBlank(result, owner, field);
    }
    return result.verdict() == Verdict.MISSING_DATA
        ? new Outcome(Verdict.MISSING_DATA, null, null, null, result.notes())
        : result;
  }
}
