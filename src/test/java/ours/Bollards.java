package ours;

import static org.keelmark.rules.Field.number;

import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.RuleText;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** An example of a society's own calculator, to be packed in a jar. */
public final class Bollards implements Calculator {
  static final RuleText BOOK =
      RuleText.of("ours-2026", "OURS", "Our Rules for Steel Ships", "2026");
  static final Field<Double> LINE =
      number("lineStrength", "Strength of the line", Unit.KN, 10, 5000).symbol("MBL");
  static final Field<Double> LOAD = number("designLoad", "Design load", Unit.KN, 10, 9000).drawn();
  static final Table BOLLARDS = Table.of("bollards", "Bollards", LOAD).essential();
  static final Check BOLLARD = Check.of("bollard-load", "Bollard load", "Sec 4, 2.1", Unit.KN);

  private static final Declaration DECLARATION =
      Declaration.of("ours-2026-bollards", "Bollards", BOOK)
          .document("Mooring arrangement")
          .section("Lines", LINE)
          .tables(BOLLARDS)
          .checksIn(Bollards.class)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    for (Row bollard : sheet.rows(BOLLARDS)) {
      findings.check(
          BOLLARD, bollard, w -> w.atLeast(LOAD, w.step("F", "Least load", "1.25 MBL", Unit.KN)));
    }
  }
}
