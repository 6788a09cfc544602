package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.impact.WhatIf;
import org.keelmark.rules.Unit;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** A hull datasheet under each ice class. */
final class WhatIfTable extends Block {
  WhatIfTable(WhatIf answer) {
    add(
        new DataTable<WhatIf.UnderClass>("")
            .column(
                "Ice class",
                each -> Ui.lines(unbroken(each.iceClass()), each.stated() ? "As drawn" : ""))
            .column(
                "Result",
                each ->
                    Ui.lines(
                        each.refused()
                            ? Badge.ATTENTION.of("Not checked")
                            : VerdictBadge.of(each.verdict()),
                        each.summary()))
            .column(
                "Governing finding",
                each ->
                    Ui.lines(
                        new Span(each.governing()),
                        each.otherFailures().isEmpty()
                            ? ""
                            : "Fails besides the plates: "
                                + String.join("; ", each.otherFailures())
                                + "."))
            .column("Thicker plates", WhatIfTable::plates)
            .column(
                "Added steel",
                each ->
                    Ui.lines(
                        unbroken(tonnes(each.steel())),
                        each.unweighed() == 0
                            ? ""
                            : "Without " + Texts.count(each.unweighed(), "plate")))
            .show(answer.classes()));
    answer.caveats().forEach(caveat -> add(Ui.muted(caveat)));
    answer.elsewhere().forEach(line -> add(Ui.muted(line)));
  }

  private static Component plates(WhatIf.UnderClass result) {
    if (result.plates().isEmpty()) {
      return unbroken(result.steel() == null ? "Not known" : "None");
    }
    double most = result.plates().stream().mapToDouble(WhatIf.Thicker::added).max().orElseThrow();
    return Ui.quiet(
        Texts.count(result.plates().size(), "plate") + ", up to +" + Unit.MM.format(most),
        () -> showPlates(result));
  }

  private static void showPlates(WhatIf.UnderClass result) {
    DataTable<WhatIf.Thicker> table =
        new DataTable<WhatIf.Thicker>("")
            .column(
                "Plate",
                plate ->
                    Ui.lines(
                        new Span(plate.id()),
                        plate.region() == null
                            ? ""
                            : "Now in the region \"" + plate.region() + "\""))
            .text("As drawn", plate -> Unit.MM.format(plate.offered()))
            .text("Required", plate -> Unit.MM.format(plate.required()))
            .text("Thicker by", plate -> Unit.MM.format(plate.added()))
            .text("Added steel, both sides", plate -> tonnes(plate.steel()));
    new Block(paged(table, result.plates())).openAs("Thicker plates for " + result.iceClass());
  }

  private static String tonnes(@Nullable Double steel) {
    return steel == null ? "Not known" : Unit.T.format(Math.ceil(steel * 10) / 10);
  }

  private static Component unbroken(String text) {
    return Ui.div("km-nowrap", new Span(text));
  }
}
