package org.keelmark.review.ui;

import com.vaadin.flow.component.textfield.TextArea;
import java.util.UUID;
import org.keelmark.review.Comment;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Ui;

/** A reply to a comment. */
final class ReplyForm extends UnsentForm {
  private final UUID commentId;
  private final TextArea text = Ui.textArea("Reply");
  private final FileField file;

  ReplyForm(WritingPad pad, Comment comment) {
    super(pad, subject(comment), "Reply to " + comment.label(), "Send");
    commentId = comment.id();
    file = FileField.attachments(fileKeeper());
    keepTyping("text", text);
    lay(Ui.prose(comment.text()), text, file);
  }

  static String subject(Comment comment) {
    return "reply/" + comment.id();
  }

  @Override
  UUID send() {
    pad.services().comments().reply(Ui.actor(), commentId, text.getValue(), file.file());
    return commentId;
  }

  @Override
  boolean holdsWork() {
    return !text.getValue().isBlank() || file.file() != null;
  }

  @Override
  String words() {
    return text.getValue();
  }

  @Override
  void focus() {
    text.focus();
  }
}
