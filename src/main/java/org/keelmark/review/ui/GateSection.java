package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.keelmark.review.Examination.Answer;
import org.keelmark.review.Examination.Claim;
import org.keelmark.review.Examination.Matter;
import org.keelmark.submission.Objection;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Ui;

/** One titled part of Decide or Verify. It is not shown if it has no content. */
final class GateSection extends Div {
  private static final int OBJECTIONS_SHOWN = 100;

  GateSection(String title, List<? extends Component> content) {
    addClassName("km-gate");
    add(new H3(title));
    content.forEach(this::add);
    setVisible(!content.isEmpty());
  }

  static GateSection objections(List<Objection> objections) {
    UnorderedList list = new UnorderedList();
    list.addClassName("km-objections");
    list.getElement().setAttribute("tabindex", "0");
    objections.stream()
        .limit(OBJECTIONS_SHOWN)
        .forEach(each -> list.add(new ListItem(each.statement())));
    if (objections.size() > OBJECTIONS_SHOWN) {
      list.add(new ListItem("And " + (objections.size() - OBJECTIONS_SHOWN) + " more."));
    }
    return new GateSection(
        "Against accepting it (" + objections.size() + ")",
        objections.isEmpty() ? List.of() : List.of(list));
  }

  static Div line(Claim claim, Component answer) {
    return Ui.div(
        "km-gate-line",
        Ui.row(new Span(claim.entry().title()), Ui.muted(claim.entry().clause())),
        answer);
  }

  static Div line(Matter matter, Component settlement) {
    Badge badge = matter.kind() == Matter.Kind.POINT ? Badge.IDLE : Badge.ATTENTION;
    return Ui.div(
        "km-gate-line",
        new Div(badge.of(matter.kind().label()), new Span(matter.text())),
        settlement);
  }

  static Component answer(Answer answer) {
    return Ui.row(
        switch (answer) {
          case CONFIRMED -> Badge.GOOD.of("Confirmed");
          case STRUCK -> Badge.BAD.of("Struck");
          case ASSUMED -> Badge.ATTENTION.of("Not confirmed");
        });
  }

  static Component settlement(Matter matter) {
    return matter.isSettled()
        ? Ui.prose(matter.settlement())
        : Ui.row(Badge.ATTENTION.of("Not settled"));
  }
}
