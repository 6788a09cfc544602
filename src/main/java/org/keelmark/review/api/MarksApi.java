package org.keelmark.review.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentImport;
import org.keelmark.review.CommentPlaces;
import org.keelmark.review.CommentPlaces.Placing;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.Threads;
import org.keelmark.review.api.CommentsApi.CommentJson;
import org.keelmark.storage.api.FormFiles;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The marks and pictures of comments. */
@RestController
@RequestMapping(Api.V1)
class MarksApi {
  /** What {@link Placing} says, for the comment that it is about. */
  record PlacingJson(
      UUID commentId, String label, List<Markup> marks, UUID drawnOn, boolean displaced) {}

  record NewMarks(UUID commentId, List<Markup> marks) {}

  record ImportJson(List<CommentJson> drafted, List<String> skipped) {}

  private final Comments comments;
  private final CommentImport imports;
  private final Threads threads;
  private final CommentPlaces places;
  private final FormFiles files;

  MarksApi(
      Comments comments,
      CommentImport imports,
      Threads threads,
      CommentPlaces places,
      FormFiles files) {
    this.comments = comments;
    this.imports = imports;
    this.threads = threads;
    this.places = places;
    this.files = files;
  }

  @GetMapping("/revisions/{id}/marks")
  Paged<PlacingJson> marks(Actor actor, @PathVariable UUID id, Paging paging) {
    Map<UUID, Placing> placings = places.on(actor, id);
    return paging.of(
        threads.comments(actor, id).stream()
            .map(CommentThread::comment)
            .flatMap(
                comment ->
                    Stream.ofNullable(placings.get(comment.id())).map(each -> json(comment, each)))
            .toList());
  }

  @PostMapping("/revisions/{id}/marks")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void place(Actor actor, @PathVariable UUID id, @RequestBody NewMarks body) {
    comments.place(
        actor, id, Texts.given(body.commentId(), "commentId"), Texts.given(body.marks(), "marks"));
  }

  @PostMapping(
      path = "/revisions/{id}/comments/import",
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  ImportJson importMarks(Actor actor, @PathVariable UUID id, @RequestParam MultipartFile file)
      throws IOException {
    imports.target(actor, id);
    CommentImport.Result result = imports.draft(actor, id, files.attachment(file));
    return new ImportJson(
        threads.comments(actor, id).stream()
            .filter(thread -> result.drafted().contains(thread.comment()))
            .map(thread -> CommentsApi.json(actor, thread))
            .toList(),
        result.skipped());
  }

  @PostMapping(path = "/comments/{id}/picture", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  CommentJson illustrate(Actor actor, @PathVariable UUID id, @RequestParam MultipartFile file)
      throws IOException {
    // Nothing is stored for someone who writes no comments.
    threads.comment(actor, id);
    actor.require("comment", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    comments.illustrate(actor, id, files.attachment(file));
    return CommentsApi.json(actor, threads.comment(actor, id));
  }

  @DeleteMapping("/comments/{id}/picture")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removePicture(Actor actor, @PathVariable UUID id) {
    comments.illustrate(actor, id, null);
  }

  private static PlacingJson json(Comment comment, Placing placing) {
    return new PlacingJson(
        comment.id(),
        comment.label(),
        placing.marks(),
        placing.drawnOn().id(),
        placing.displaced());
  }
}
