package org.keelmark.rules.common.gas.piping;

import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Check;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;

/** How lengths of pipe may be joined, and how many welds are radiographed. */
public final class Joints {
  public static final Check TYPE = Check.of("joint-type", "Type of joint", "5.4.2");
  public static final Check BOW_STERN =
      Check.of("bow-stern-line", "Bow or stern loading line", "3.8.1.1, 3.8.3");
  public static final Check FLANGE =
      Check.of("flange-type", "Type of flange", "5.4.3.2, 17.14.2.2");
  public static final Check RADIOGRAPHY =
      Check.of("radiography", "Radiography of butt welds", "5.4.6.3, 3.8.3.2, 17.5", PERCENT)
          .reading(
              "5.4.6.3.1 is read as covering pipes that are cold, and also either large or thick.");

  private Joints() {}

  static void check(GasPiping book, Row pipe, GasFindings findings) {
    book.checkRelaxable(TYPE, pipe, findings, Joints::type);
    if (pipe.get(Pipe.BOW_STERN)) {
      findings.check(BOW_STERN, pipe, w -> bowStern(w, book, pipe));
    }
    if (pipe.has(Pipe.FLANGE)) {
      book.checkRelaxable(FLANGE, pipe, findings, w -> flange(w, book, pipe));
    }
    if (pipe.get(Pipe.JOINT) == Pipe.Joint.BUTT_WELD) {
      book.checkRelaxable(
          RADIOGRAPHY,
          pipe,
          findings,
          w -> w.atLeast(w.get(Pipe.RADIOGRAPHY), needsFullRadiography(w, book, pipe) ? 100 : 10));
    }
  }

  private static Outcome type(Working w) {
    return switch (w.get(Pipe.JOINT)) {
      case BUTT_WELD -> w.pass("Butt welds may be used everywhere.");
      case SLEEVE ->
          w.holds(
              w.get(Pipe.OPEN_ENDED)
                  && w.get(Pipe.DIAMETER) <= 50
                  && w.get(Pipe.TEMPERATURE) >= -55,
              "Sleeves are only for open-ended lines of up to 50 mm, at −55 °C or above.");
      case SCREWED ->
          w.holds(
              w.get(Pipe.ACCESSORY) && w.get(Pipe.DIAMETER) <= 25,
              "Screwed couplings are only for accessory and instrument lines of up to 25 mm.");
    };
  }

  private static Outcome bowStern(Working w, GasPiping book, Row pipe) {
    Outcome welded =
        w.holds(
            w.get(Pipe.JOINT) == Pipe.Joint.BUTT_WELD,
            "Outside the cargo area the line is to be butt welded.");
    if (welded.passes() && book.products().find(pipe).filter(Product::isToxic).isPresent()) {
      return w.review("A toxic product may use such a line only with special approval.");
    }
    return welded.doubtIf(
        pipe.has(Pipe.FLANGE),
        "Flanges are allowed only within the cargo area and at the shore connection.");
  }

  private static Outcome flange(Working w, GasPiping book, Row pipe) {
    Pipe.Flange flange = w.get(Pipe.FLANGE);
    if (flange == Pipe.Flange.WELD_NECK) {
      return w.pass("Weld-neck flanges may be used everywhere.");
    }
    if (book.carries(pipe, Product.CHLORINE)) {
      return w.fail("A chlorine line may have only weld-neck flanges.");
    }
    double temperature = w.get(Pipe.TEMPERATURE);
    if (w.get(Pipe.OPEN_ENDED) || temperature >= -10) {
      return w.pass("Any welded flange suits an open-ended line, or one at −10 °C or above.");
    }
    return w.holds(
        temperature >= -55
            && w.get(Pipe.NOMINAL_SIZE) <= (flange == Pipe.Flange.SLIP_ON ? 100 : 50),
        "Down to −55 °C, slip-on flanges may be used up to 100 mm and socket flanges up to 50 mm. A colder line needs weld necks.");
  }

  private static boolean needsFullRadiography(Working w, GasPiping book, Row pipe) {
    if (book.productRefersTo(pipe, book.clauses().fullRadiography()) && w.get(Pipe.DIAMETER) > 75) {
      w.note("For this product every butt weld in a pipe over 75 mm is radiographed.");
      return true;
    }
    return w.get(Pipe.BOW_STERN)
        || (w.get(Pipe.TEMPERATURE) < -10
            && (Limit.ABOVE.isMet(Pipe.bore(w), 75) || w.get(Pipe.THICKNESS) > 10));
  }
}
