package org.keelmark.review.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Tags;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.Markup;
import org.keelmark.project.Hull;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.rules.Choice;
import org.keelmark.storage.StoredFile;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** A new comment, or a draft that is being changed. */
final class CommentForm extends UnsentForm {
  static final String NEW = "new";

  private final transient @Nullable Comment draft;
  private final TextArea text = Ui.textArea("Comment");
  private final TextField clause = new TextField("Clause (optional)");
  private final RadioButtonGroup<Comment.Kind> kind;
  private final CheckboxGroup<Hull> hulls = new CheckboxGroup<>("For hulls");
  private final MarksField marks;
  private final Div attached = Ui.row();
  private final transient Set<Hull> firstHulls;
  private final transient Consumer<String> pictureKeeper = fileKeeper();
  private transient @Nullable StoredFile picture;

  CommentForm(WritingPad pad, @Nullable Comment draft) {
    super(
        pad,
        draft == null ? NEW : subject(draft),
        draft == null ? "New comment" : "Edit " + draft.label(),
        "Save");
    this.draft = draft;
    Actor actor = Ui.actor();
    boolean reviewing = pad.pins().isReviewing();
    List<Comment.Kind> kinds =
        reviewing ? List.of(Comment.Kind.values()) : List.of(Comment.Kind.NOTE);
    kind = Ui.radios("Kind", kinds);
    kind.setVisible(draft == null);
    List<Hull> offered = pad.services().revisions().hulls(actor, pad.desk().id());
    firstHulls =
        offered.stream().filter(hull -> draft == null || draft.isFor(hull.id())).collect(toSet());
    hulls.setItems(offered);
    hulls.setItemLabelGenerator(Hull::number);
    hulls.setValue(firstHulls);
    hulls.setVisible(offered.size() > 1);
    marks = new MarksField(this, draft);
    marks.setVisible(reviewing && (draft == null || pad.pins().placing(draft).isPresent()));
    marks.onChange(this::followCallouts);
    text.addValueChangeListener(change -> marks.setWords(change.getValue()));
    if (draft != null) {
      text.setValue(draft.text());
      clause.setValue(draft.clause());
      showPicture(draft.picture().orElse(null));
    }
    followCallouts();
    keepFields(kinds, offered);
    StandardTextPicker standard =
        new StandardTextPicker(
            pad.services().texts(),
            text,
            cited -> {
              if (clause.isEmpty()) {
                clause.setValue(cited);
              }
            });
    lay(
        text,
        marks,
        Ui.div("km-unsent-pair", clause, standard),
        kind,
        Ui.div("km-unsent-pair", hulls, FileField.attachment("Add a picture", this::arrive)),
        attached);
  }

  static String subject(Comment draft) {
    return "edit/" + draft.id();
  }

  @Override
  UUID send() {
    boolean hullsChosen = !hulls.getValue().equals(firstHulls);
    if (hullsChosen && hulls.isEmpty()) {
      throw RefusedException.invalid("Choose at least one hull.");
    }
    // A draft that waits to be placed again takes the marks that the form shows.
    boolean marked =
        draft == null || marks.isChanged() || (marks.isVisible() && pad.pins().isDisplaced(draft));
    NewComment entered =
        new NewComment(
            kind.getValue(),
            text.getValue(),
            clause.getValue(),
            null,
            marked ? marks.value() : null,
            hullsChosen ? hulls.getValue().stream().map(Hull::id).toList() : null);
    Comments comments = pad.services().comments();
    if (draft == null) {
      return comments.add(Ui.actor(), pad.desk().id(), entered, picture).id();
    }
    comments.revise(Ui.actor(), pad.desk().id(), draft.id(), entered, picture);
    return draft.id();
  }

  @Override
  boolean holdsWork() {
    if (draft == null) {
      return !(text.getValue() + clause.getValue()).isBlank()
          || marks.value().size() > 1
          || picture != null;
    }
    return !text.getValue().equals(draft.text())
        || !clause.getValue().equals(draft.clause())
        || !hulls.getValue().equals(firstHulls)
        || marks.isChanged()
        || !Objects.equals(picture, draft.picture().orElse(null));
  }

  @Override
  String words() {
    return text.getValue();
  }

  @Override
  Optional<MarksField> marks() {
    return Optional.of(marks).filter(MarksField::isVisible);
  }

  @Override
  void focus() {
    text.focus();
  }

  private void keepFields(List<Comment.Kind> kinds, List<Hull> offered) {
    keepTyping("text", text);
    keepTyping("clause", clause);
    Consumer<String> kindKeeper =
        keeper(
            "kind",
            id ->
                Choice.find(Comment.Kind.class, id)
                    .filter(kinds::contains)
                    .ifPresent(kind::setValue));
    kind.addValueChangeListener(change -> kindKeeper.accept(change.getValue().id()));
    Consumer<String> hullsKeeper =
        keeper(
            "hulls",
            ids ->
                hulls.setValue(
                    offered.stream()
                        .filter(hull -> ids.contains(hull.id().toString()))
                        .collect(toSet())));
    hulls.addValueChangeListener(
        change -> hullsKeeper.accept(Tags.join(change.getValue().stream().map(Hull::id).toList())));
  }

  /** A callout shows the words as they are typed; without one, the server need not hear them. */
  private void followCallouts() {
    boolean shown = marks.value().stream().anyMatch(mark -> mark.shape() == Markup.Shape.CALLOUT);
    text.setValueChangeMode(shown ? ValueChangeMode.LAZY : ValueChangeMode.ON_CHANGE);
  }

  private void arrive(StoredFile file) {
    try {
      pad.services().pictures().typeOf(file);
      showPicture(file);
      pictureKeeper.accept(file.name());
    } catch (RuntimeException refusal) {
      showPicture(picture);
      attached.add(Ui.div("km-error", new Span(Notices.explain(refusal))));
    }
  }

  private void showPicture(@Nullable StoredFile file) {
    picture = file;
    attached.removeAll();
    if (file != null) {
      attached.add(
          new Span("Picture: " + file.name()),
          Ui.quiet(
              "Remove the picture",
              () -> {
                showPicture(null);
                pictureKeeper.accept("");
              }));
    }
  }
}
