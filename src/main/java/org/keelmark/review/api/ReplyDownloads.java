package org.keelmark.review.api;

import java.io.IOException;
import java.time.Clock;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hulls;
import org.keelmark.project.Projects;
import org.keelmark.review.CommentPictures;
import org.keelmark.review.CommentWorkbook;
import org.keelmark.review.Threads;
import org.keelmark.storage.Downloads;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.api.MadeFiles;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * The files of replies and of evidence, the pictures of comments, and the list of comments as a
 * workbook.
 */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class ReplyDownloads {
  private final Threads threads;
  private final Downloads downloads;
  private final Projects projects;
  private final CommentPictures pictures;
  private final Hulls hulls;
  private final Clock clock;

  ReplyDownloads(
      Threads threads,
      Downloads downloads,
      Projects projects,
      CommentPictures pictures,
      Hulls hulls,
      Clock clock) {
    this.hulls = hulls;
    this.pictures = pictures;
    this.projects = projects;
    this.clock = clock;
    this.threads = threads;
    this.downloads = downloads;
  }

  @GetMapping("/replies/{id}/file")
  ResponseEntity<Resource> file(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.attachment(threads.file(actor, id));
  }

  @GetMapping("/comments/{id}/picture")
  ResponseEntity<Resource> picture(Actor actor, @PathVariable UUID id) throws IOException {
    StoredFile picture = threads.picture(actor, id);
    return Downloads.named(picture.name(), pictures.typeOf(picture))
        .body(downloads.attachment(picture).getBody());
  }

  @GetMapping("/projects/{id}/comments/workbook")
  ResponseEntity<byte[]> workbook(Actor actor, @PathVariable UUID id) throws IOException {
    return MadeFiles.workbook(
        projects.get(actor, id).code() + " comments",
        CommentWorkbook.of(
            threads.commentsOfProject(actor, id),
            threads.conditionsOfProject(actor, id),
            hulls.all(actor, id),
            clock.getZone()));
  }
}
