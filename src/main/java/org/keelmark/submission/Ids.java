package org.keelmark.submission;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Tags;

/** A set of ids as one column holds it. */
final class Ids {
  private Ids() {}

  static List<UUID> of(String column) {
    return Tags.split(column).stream().map(UUID::fromString).toList();
  }

  static String plus(String column, Collection<UUID> more) {
    return Tags.join(Stream.concat(of(column).stream(), more.stream()).toList());
  }

  static String minus(String column, Collection<UUID> gone) {
    return Tags.join(of(column).stream().filter(id -> !gone.contains(id)).toList());
  }
}
