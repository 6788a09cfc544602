package org.keelmark.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.TextSheet;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Choice;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes the yard's replies from a workbook: all of them, or none. */
@Service
@Transactional
public class ReplyImport {
  /** What becomes of a row. */
  public enum Fate implements Choice {
    NEW,
    ALREADY_SENT,
    ERROR
  }

  /**
   * One reply of the workbook.
   *
   * @param cell where the reply stands or, for an error, the cell at fault
   * @param comment the comment's number, as the row gives it
   * @param text the reply or, for an error, what to change
   */
  public record Item(
      String cell, String comment, @Nullable UUID commentId, Fate fate, String text) {}

  private static final Pattern KEY = Pattern.compile("([0-9a-f-]{36})/(\\d{1,6})");

  private final ProjectAccess access;
  private final Threads threads;
  private final Comments comments;

  ReplyImport(ProjectAccess access, Threads threads, Comments comments) {
    this.access = access;
    this.threads = threads;
    this.comments = comments;
  }

  /** What {@link #apply} would do. Nothing changes. */
  @Transactional(readOnly = true)
  public List<Item> preview(Actor actor, UUID projectId, ReplySheet sheet) {
    Map<String, CommentThread> known =
        threads.commentsOfProject(actor, projectId).stream()
            .collect(toMap(thread -> thread.comment().id().toString(), thread -> thread));
    actor.require("import replies", Role.YARD);
    Set<UUID> seen = new HashSet<>();
    return sheet.lines().stream().map(line -> judge(line, known, seen)).toList();
  }

  /** Sends the new replies, unless any row has an error. */
  public List<Item> apply(Actor actor, UUID projectId, ReplySheet sheet) {
    access.lock(actor, projectId);
    List<Item> items = preview(actor, projectId, sheet);
    String errors =
        items.stream()
            .filter(item -> item.fate() == Fate.ERROR)
            .limit(20)
            .map(item -> item.cell() + ": " + item.text())
            .collect(joining("\n"));
    if (!errors.isEmpty()) {
      throw RefusedException.invalid("No reply was sent.\n" + errors);
    }
    items.stream()
        .filter(item -> item.fate() == Fate.NEW)
        .forEach(
            item -> comments.reply(actor, requireNonNull(item.commentId()), item.text(), null));
    return items;
  }

  private static Item judge(
      ReplySheet.Line line, Map<String, CommentThread> known, Set<UUID> seen) {
    Matcher key = KEY.matcher(line.key().text());
    CommentThread thread = key.matches() ? known.get(key.group(1)) : null;
    if (thread == null) {
      return error(
          line,
          line.key(),
          "This is not the key of a comment of this project. Export the list again.");
    }
    Comment comment = thread.comment();
    if (!comment.label().equals(line.label().text())) {
      return error(
          line,
          line.label(),
          "The row's key is that of " + comment.label() + ". Sort whole rows only.");
    }
    if (!seen.add(comment.id())) {
      return error(
          line, line.reply(), comment.label() + " has a reply in an earlier row. Keep one.");
    }
    if (line.reply().broken()) {
      return error(
          line,
          line.reply(),
          "The cell holds " + line.reply().text() + ". Type the reply as text.");
    }
    try {
      String text = Texts.paragraphs(line.reply().text(), "The reply");
      boolean sent =
          thread.replies().stream()
              .skip(Integer.parseInt(key.group(2)))
              .anyMatch(reply -> reply.text().lines().toList().equals(text.lines().toList()));
      if (!sent) {
        comment.requireStanding();
      }
      return new Item(
          line.reply().place(),
          comment.label(),
          comment.id(),
          sent ? Fate.ALREADY_SENT : Fate.NEW,
          text);
    } catch (RefusedException refusal) {
      return error(line, line.reply(), String.valueOf(refusal.getMessage()));
    }
  }

  private static Item error(ReplySheet.Line line, TextSheet.Entry cell, String message) {
    return new Item(cell.place(), line.label().text(), null, Fate.ERROR, message);
  }
}
