package org.keelmark.rules.abs.ice;

import java.util.List;
import java.util.function.Consumer;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The section modulus of each kind of frame. */
final class BeltFrameModulus {
  static final String SPAN_OF_KO =
      "Ko refers to the span of the longitudinals, which is taken as the web frames' spacing. That reading is not verified.";
  private static final Check MODULUS =
      Check.of(
          "frame-section-modulus",
          "Section modulus of the frame",
          "6-1-1/15.5.1, 15.7, 17.5, 17.7 and 21",
          Unit.CM3);

  private BeltFrameModulus() {}

  static void check(Row frame, Findings findings) {
    BeltLoads.check(
        MODULUS,
        frame,
        findings,
        (w, region) ->
            switch (w.get(BeltFrame.KIND)) {
              case LONGITUDINAL -> longitudinal(w, region);
              case TRANSVERSE -> vertical(w, region, "6-1-1/15.5.1", BeltFrameModulus::transverse);
              case PEAK -> vertical(w, region, "6-1-1/21", BeltFrameModulus::peak);
              case WEB_FOR_FRAMES ->
                  vertical(w, region, "6-1-1/15.7", BeltFrameModulus::webForFrames);
              case WEB_FOR_LONGITUDINALS ->
                  vertical(w, region, "6-1-1/17.7", BeltFrameModulus::webForLongitudinals);
            });
  }

  private static Outcome longitudinal(Working w, BeltRegion region) {
    BeltPlating.spacing(w.under("6-1-1/17.5"));
    w.step("Ko", "Span factor", "max(√(2.44 / l), 0.4)", Unit.NONE);
    return w.atLeast(
            IceFields.SECTION_MODULUS,
            w.step("SM", "Required section modulus", "70 s l² Ko P / Y", Unit.CM3))
        .reviewIf(
            region == BeltRegion.BOW && w.get(AbsClass.FIELD).atLeast(AbsClass.A3),
            "Longitudinal framing in the bow of A5 to A3 is specially considered (6-1-1/17.1).");
  }

  /** Members that cross the ice load differ only in their coefficient K. */
  private static Outcome vertical(
      Working w, BeltRegion region, String clause, Consumer<Working> coefficient) {
    double height = BeltLoads.height(w, region);
    BeltPlating.spacing(w.under(clause));
    coefficient.accept(w);
    return w.atLeast(
            IceFields.SECTION_MODULUS,
            w.step("SM", "Required section modulus", "K s l b P / Y", Unit.CM3))
        .reviewIf(
            Limit.ABOVE.isMet(height, w.symbol("l")),
            "The ice load is higher than the span, and the formula assumes that it lies within it.");
  }

  private static void transverse(Working w) {
    if (w.get(BeltFrame.STRINGERS) > 0) {
      w.step("K1", "Support factor", "2 / (3 + j)", Unit.NONE);
    } else {
      w.value(
          "K1",
          "Support factor, Table 9a",
          List.of(1.15, 1.0, 0.9).get(w.get(BeltFrame.CONTINUED_ENDS).intValue()),
          Unit.NONE);
    }
    frameCoefficient(w);
  }

  private static void peak(Working w) {
    w.value("K1", "Support factor in a peak", 1, Unit.NONE);
    frameCoefficient(w);
    if (w.get(AbsClass.FIELD).atLeast(AbsClass.A2) && w.get(BeltFrame.WEB_ANGLE) < 60) {
      w.step("K", "Coefficient of a slanting frame", "2 K cos(γ)", Unit.NONE);
    }
  }

  private static void frameCoefficient(Working w) {
    boolean raised =
        w.get(BeltRegion.FIELD).isMidbody() && !w.get(AbsClass.FIELD).atLeast(AbsClass.A2);
    w.value("K2", "Area factor", raised ? 1.1 : 1, Unit.NONE);
    w.step("K", "Coefficient", "(160 − 100 b / l) K1 K2", Unit.NONE);
  }

  private static void webForFrames(Working w) {
    w.step("K1", "Factor for the frames between webs", "max(1.06 − 0.0024 n², 0.4)", Unit.NONE);
    double midbody = w.get(AbsClass.FIELD).atLeast(AbsClass.A2) ? 1.1 : 1.2;
    w.value("K2", "Area factor", w.get(BeltRegion.FIELD).isMidbody() ? midbody : 1, Unit.NONE);
    int stringers = Math.min(w.get(BeltFrame.STRINGERS).intValue(), 3);
    w.value("K3", "Stringer factor", List.of(1.0, 1.0, 0.9, 0.85).get(stringers), Unit.NONE);
    w.step("K", "Coefficient", "(96 − 36 b / l) K1 K2 K3", Unit.NONE);
  }

  private static void webForLongitudinals(Working w) {
    w.note(SPAN_OF_KO);
    w.step("Ko", "Span factor of the longitudinals", "max(√(2.44 / s_m), 0.4)", Unit.NONE);
    w.value(
        "Kst",
        "Strut factor",
        List.of(165, 100, 80, 70).get(w.get(BeltFrame.STRUTS).intValue()),
        Unit.NONE);
    w.step("K", "Coefficient", "Ko Kst", Unit.NONE);
  }
}
