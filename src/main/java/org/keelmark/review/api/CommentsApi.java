package org.keelmark.review.api;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Spot;
import org.keelmark.review.Threads;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.api.FormFiles;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Comments, their replies and their closing. */
@RestController
@RequestMapping(Api.V1)
class CommentsApi {
  record SiteLineJson(
      UUID id,
      UUID hullId,
      String hull,
      @Nullable Person closedBy,
      @Nullable Instant closedAt,
      String remark) {}

  record CommentJson(
      UUID id,
      String label,
      UUID documentId,
      UUID revisionId,
      Comment.Kind kind,
      Comment.Status status,
      String text,
      String clause,
      @Nullable Spot spot,
      List<Markup> marks,
      List<UUID> hullIds,
      @Nullable StoredFile picture,
      Person author,
      Instant changedAt,
      List<ReplyJson> replies,
      List<SiteLineJson> lines) {}

  /** Without hulls, it stays for those that it was for. */
  record Wording(String text, @Nullable String clause, @Nullable List<UUID> hulls) {}

  record ReplyText(String text) {}

  record Closure(@Nullable String remark) {}

  record BulkClosure(List<UUID> commentIds, @Nullable String remark) {}

  private final Comments comments;
  private final Threads threads;
  private final FormFiles files;

  CommentsApi(Comments comments, Threads threads, FormFiles files) {
    this.comments = comments;
    this.threads = threads;
    this.files = files;
  }

  @GetMapping("/projects/{id}/comments")
  Paged<CommentJson> projectComments(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(threads.commentsOfProject(actor, id)).map(thread -> json(actor, thread));
  }

  @GetMapping("/revisions/{id}/comments")
  Paged<CommentJson> revisionComments(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(threads.comments(actor, id)).map(thread -> json(actor, thread));
  }

  @PostMapping("/revisions/{id}/comments")
  @ResponseStatus(HttpStatus.CREATED)
  CommentJson addComment(Actor actor, @PathVariable UUID id, @RequestBody NewComment body) {
    return comment(actor, comments.add(actor, id, body).id());
  }

  @GetMapping("/comments/{id}")
  CommentJson comment(Actor actor, @PathVariable UUID id) {
    return json(actor, threads.comment(actor, id));
  }

  @PutMapping("/comments/{id}")
  CommentJson reword(Actor actor, @PathVariable UUID id, @RequestBody Wording body) {
    Comment draft = threads.comment(actor, id).comment();
    comments.revise(
        actor,
        draft.revisionId(),
        id,
        new NewComment(draft.kind(), body.text(), body.clause(), null, null, body.hulls()),
        draft.picture().orElse(null));
    return comment(actor, id);
  }

  @DeleteMapping("/comments/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteComment(Actor actor, @PathVariable UUID id) {
    comments.delete(actor, id);
  }

  @PostMapping(path = "/comments/{id}/replies", consumes = MediaType.APPLICATION_JSON_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  CommentJson reply(Actor actor, @PathVariable UUID id, @RequestBody ReplyText body) {
    comments.reply(actor, id, body.text(), null);
    return comment(actor, id);
  }

  /** The second address is for generated clients, which send one kind of body to each. */
  @PostMapping(
      path = {"/comments/{id}/replies", "/comments/{id}/replies/form"},
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  CommentJson replyWithFile(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam String text,
      @RequestParam(required = false) @Nullable MultipartFile file)
      throws IOException {
    // Nothing is stored for someone who may not see the comment.
    threads.comment(actor, id);
    comments.reply(actor, id, text, files.optionalAttachment(file));
    return comment(actor, id);
  }

  @PostMapping("/comments/{id}/closure")
  CommentJson close(Actor actor, @PathVariable UUID id, @RequestBody Closure body) {
    comments.close(actor, List.of(id), body.remark());
    return comment(actor, id);
  }

  @PostMapping("/projects/{id}/comments/closure")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void closeSeveral(Actor actor, @PathVariable UUID id, @RequestBody BulkClosure body) {
    Set<UUID> known =
        threads.commentsOfProject(actor, id).stream()
            .map(thread -> thread.comment().id())
            .collect(toSet());
    List<UUID> ids = Texts.given(body.commentIds(), "commentIds").stream().distinct().toList();
    if (ids.isEmpty() || !known.containsAll(ids)) {
      throw RefusedException.invalid("commentIds must name one or more comments of this project.");
    }
    comments.close(actor, ids, body.remark());
  }

  @PostMapping("/site-lines/{id}/closure")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void closeLine(Actor actor, @PathVariable UUID id, @RequestBody Closure body) {
    comments.closeLine(actor, id, body.remark());
  }

  static CommentJson json(Actor actor, CommentThread thread) {
    Comment comment = thread.comment();
    return new CommentJson(
        comment.id(),
        comment.label(),
        comment.documentId(),
        comment.revisionId(),
        comment.kind(),
        comment.status(),
        comment.text(),
        comment.clause(),
        comment.spot().orElse(null),
        comment.marks(),
        comment.hullIds(),
        thread.pictureFor(actor).orElse(null),
        comment.author(),
        comment.changedAt(),
        ReplyJson.of(thread.replies()),
        thread.lines().stream()
            .map(
                line ->
                    new SiteLineJson(
                        line.id(),
                        line.hull().id(),
                        line.hull().number(),
                        line.closer().orElse(null),
                        line.closedAt().orElse(null),
                        line.remark()))
            .toList());
  }
}
