package org.keelmark.review.api;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Person;
import org.keelmark.review.Reply;
import org.keelmark.storage.StoredFile;

/** A message in the thread of a comment or a condition. */
record ReplyJson(
    UUID id, Person author, Instant writtenAt, String text, @Nullable StoredFile file) {
  static List<ReplyJson> of(List<Reply> replies) {
    return replies.stream()
        .map(
            each ->
                new ReplyJson(
                    each.id(),
                    each.author(),
                    each.writtenAt(),
                    each.text(),
                    each.file().orElse(null)))
        .toList();
  }
}
