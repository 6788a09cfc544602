package org.keelmark.review.ui;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Texts;
import org.keelmark.review.Examination;
import org.keelmark.review.Examination.Answer;
import org.keelmark.review.Examination.Claim;
import org.keelmark.review.Examination.Matter;
import org.keelmark.review.Proposal;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** What a reviewer fills in: the outcome, and an answer to each thing that the gate asks. */
final class DecisionForm {
  private static final String NOT_APPLICABLE = "Not applicable";

  private final RadioButtonGroup<Decision> outcome;
  private final TextArea equivalence = Ui.textArea("Equivalence: why it is accepted all the same");
  private final TextArea summary = Ui.textArea("Words for the letter (optional)");
  private final Map<UUID, RadioButtonGroup<Answer>> answers = new LinkedHashMap<>();
  private final Map<Matter, TextField> settlements = new LinkedHashMap<>();
  private final Map<Matter, Div> lines = new HashMap<>();
  private final Map<String, H4> headings = new HashMap<>();
  private final Span unsettled = Ui.muted("");
  private final Examination examination;
  private final GateSection claims;
  private final GateSection matters;

  /**
   * It starts from what the reviewer said before, if the review has come back or the form was
   * closed.
   */
  DecisionForm(
      Revision revision, Examination examination, Set<Discipline> disciplines, Proposal before) {
    this.examination = examination;
    Decision accept =
        revision.purpose() == Purpose.INFORMATION ? Decision.NOTED : Decision.APPROVED;
    outcome = Ui.radios("Decision", List.of(accept, Decision.RETURNED));
    outcome.setItemLabelGenerator(
        each -> each == Decision.RETURNED ? "Return" : each == Decision.NOTED ? "Note" : "Approve");
    outcome.clear();
    outcome.addValueChangeListener(change -> update());
    summary.setValue(requireNonNullElse(before.summary(), ""));
    equivalence.setValue(requireNonNullElse(before.equivalence(), ""));
    equivalence.setHelperText("A second person must agree, and the letter prints it.");

    List<Claim> own = examination.claimsIn(disciplines);
    claims =
        new GateSection(
            "The yard proposes that it covers",
            examination.claims().stream()
                .map(
                    claim ->
                        GateSection.line(
                            claim,
                            own.contains(claim)
                                ? ask(claim, before)
                                : Ui.muted("For another discipline")))
                .toList());
    matters = new GateSection("To be settled, each in a word", List.of());
    for (Matter matter : examination.matters()) {
      subject(matter).ifPresent(title -> headings.computeIfAbsent(title, this::addHeading));
      matters.add(ask(matter, before));
    }
    matters.addComponentAtIndex(1, unsettled);
    update();
  }

  /** In the order in which they are shown, with the given facts among them. */
  Component[] fields(Component precheck, Component remarks) {
    return new Component[] {
      outcome,
      precheck,
      GateSection.objections(examination.objections()),
      equivalence,
      claims,
      matters,
      remarks,
      summary
    };
  }

  RadioButtonGroup<Decision> outcome() {
    return outcome;
  }

  Proposal proposal() {
    return new Proposal(
        outcome.getValue(),
        summary.getValue(),
        equivalence.getValue(),
        answered(Answer.CONFIRMED),
        answered(Answer.STRUCK),
        settlements.entrySet().stream()
            .collect(toMap(each -> each.getKey().key(), each -> each.getValue().getValue())),
        examination.objections());
  }

  /** The only requirement of a drawing is confirmed by approving it; of several, each is asked. */
  private Component ask(Claim claim, Proposal before) {
    UUID id = claim.entry().id();
    RadioButtonGroup<Answer> answer = new RadioButtonGroup<>();
    answer.setItems(Answer.CONFIRMED, Answer.STRUCK);
    answer.setItemLabelGenerator(each -> each == Answer.CONFIRMED ? "Confirm" : "Strike");
    answer.setAriaLabel(claim.entry().title());
    if (requireNonNullElse(before.struck(), List.of()).contains(id)) {
      answer.setValue(Answer.STRUCK);
    } else if (examination.claims().size() == 1
        || requireNonNullElse(before.confirmed(), List.of()).contains(id)) {
      answer.setValue(Answer.CONFIRMED);
    }
    answer.addValueChangeListener(change -> update());
    answers.put(id, answer);
    return answer;
  }

  private Component ask(Matter matter, Proposal before) {
    TextField word = new TextField();
    word.setAriaLabel("Settlement: " + matter.text());
    word.setMaxLength(Texts.PARAGRAPHS);
    word.addThemeName("small");
    word.setValue(
        requireNonNullElse(before.settlements(), Map.<String, String>of())
            .getOrDefault(matter.key(), ""));
    word.setPlaceholder(matter.settlement());
    word.addValueChangeListener(change -> update());
    settlements.put(matter, word);
    Div entry = Ui.div("km-settlement", word);
    // What no pre-check could judge takes the surveyor's own words.
    for (String usual :
        matter.kind() == Matter.Kind.POINT
            ? List.of("In order", NOT_APPLICABLE)
            : List.of(NOT_APPLICABLE)) {
      entry.add(Ui.quiet(usual, () -> word.setValue(usual)));
    }
    Div line = GateSection.line(matter, entry);
    lines.put(matter, line);
    return line;
  }

  /** The requirement that a point comes from, where the drawing covers several. */
  private Optional<String> subject(Matter matter) {
    if (matter.kind() != Matter.Kind.POINT || examination.claims().size() < 2) {
      return Optional.empty();
    }
    return examination.claims().stream()
        .filter(claim -> matter.requirements().indexOf(claim.entry().id()) == 0)
        .map(claim -> claim.entry().title())
        .findFirst();
  }

  private H4 addHeading(String title) {
    H4 heading = new H4(title);
    matters.add(heading);
    return heading;
  }

  private void update() {
    boolean returning = outcome.getValue() == Decision.RETURNED;
    equivalence.setVisible(!outcome.isEmpty() && !returning && !examination.objections().isEmpty());
    summary.setLabel(returning ? "Reasons for the letter" : "Words for the letter (optional)");
    List<UUID> struck = answered(Answer.STRUCK);
    lines.forEach((matter, line) -> line.setVisible(matter.arisesDespite(struck)));
    List<Matter> asked =
        examination.matters().stream().filter(matter -> matter.arisesDespite(struck)).toList();
    List<String> subjects = asked.stream().flatMap(matter -> subject(matter).stream()).toList();
    headings.forEach((title, heading) -> heading.setVisible(subjects.contains(title)));
    long open =
        asked.stream()
            .filter(
                matter ->
                    !matter.isSettled()
                        && requireNonNull(settlements.get(matter)).getValue().isBlank())
            .count();
    unsettled.setText(
        open == 0
            ? "The letter prints each with your word."
            : open + " left blank: the letter will say \"Not settled\".");
    matters.setVisible(!returning && !asked.isEmpty());
  }

  private List<UUID> answered(Answer wanted) {
    return answers.entrySet().stream()
        .filter(each -> each.getValue().getValue() == wanted)
        .map(Map.Entry::getKey)
        .toList();
  }
}
