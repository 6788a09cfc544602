package org.keelmark.review.ui;

import java.util.Optional;
import java.util.UUID;
import org.keelmark.review.Comment;
import org.keelmark.ui.Ui;

/** The marks of a comment whose words stay as they are, such as one that was carried over. */
final class PlaceForm extends UnsentForm {
  private final UUID commentId;
  private final MarksField marks;

  PlaceForm(WritingPad pad, Comment comment) {
    super(pad, subject(comment), "Place " + comment.label(), "Save");
    commentId = comment.id();
    marks = new MarksField(this, comment);
    marks.setWords(comment.text());
    lay(
        Ui.prose(comment.text()),
        Ui.muted(
            pad.pins().isDisplaced(comment)
                ? "Its marks are shown where they most likely belong. Check them before you save;"
                    + " for another sheet, remove them and draw there."
                : ""),
        marks);
  }

  static String subject(Comment comment) {
    return "place/" + comment.id();
  }

  @Override
  UUID send() {
    pad.services().comments().place(Ui.actor(), pad.desk().id(), commentId, marks.value());
    return commentId;
  }

  @Override
  boolean holdsWork() {
    return marks.isChanged();
  }

  @Override
  String words() {
    return "";
  }

  @Override
  Optional<MarksField> marks() {
    return Optional.of(marks);
  }
}
