package org.keelmark.review;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.UUID;
import org.keelmark.pdf.Markup;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Revision;

/** The marks that a surveyor gave a carried comment on a later revision. There may be none. */
@Entity
class Placement extends OfProject {
  private UUID commentId;
  private UUID revisionId;
  private String marks = "";

  protected Placement() {}

  Placement(Comment comment, Revision revision) {
    super(comment.projectId());
    this.commentId = comment.id();
    this.revisionId = revision.id();
  }

  void mark(List<Markup> drawn) {
    marks = Marks.write(drawn);
  }

  UUID commentId() {
    return commentId;
  }

  UUID revisionId() {
    return revisionId;
  }

  List<Markup> marks() {
    return Marks.read(marks);
  }
}
