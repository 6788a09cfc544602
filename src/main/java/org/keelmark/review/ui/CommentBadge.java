package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import org.keelmark.review.Comment;
import org.keelmark.ui.Badge;

/** A comment's status, wherever it is listed. */
public final class CommentBadge {
  private CommentBadge() {}

  public static Component of(Comment comment) {
    Badge badge =
        switch (comment.status()) {
          case DRAFT -> Badge.DRAFT;
          case OPEN -> comment.kind() == Comment.Kind.NOTE ? Badge.IDLE : Badge.ATTENTION;
          case ANSWERED -> Badge.UNDER_WAY;
          case CLOSED -> Badge.GOOD;
        };
    return badge.of(comment.status().label());
  }
}
