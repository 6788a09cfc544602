package org.keelmark.submission;

import jakarta.persistence.Embeddable;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Tags;

/** Which hulls a revision is for, and how it stands on each. */
@Embeddable
class RevisionHulls {
  /** Whether it was sent for the whole series, so that a later sister needs its document too. */
  private boolean every = true;

  /** Those that need its document, even if this revision is no longer, or not yet, for them. */
  private String asked = "";

  /** Those that it is for. A draft for the whole series names none. */
  private String own = "";

  private String latest = "";
  private String inForce = "";

  /** Those for which a newer revision ended its second review, after a reopening. */
  private String cutShort = "";

  void choose(Collection<UUID> hulls, boolean series) {
    every = series;
    own = Tags.join(hulls);
    asked = own;
  }

  void ask(UUID hull) {
    asked = Ids.plus(asked, List.of(hull));
  }

  void add(UUID hull) {
    ask(hull);
    own = Ids.plus(own, List.of(hull));
  }

  void remove(Collection<UUID> hulls) {
    own = Ids.minus(own, hulls);
  }

  void cutShort(Collection<UUID> hulls) {
    cutShort = Ids.plus(cutShort, own().stream().filter(hulls::contains).toList());
  }

  void setLatest(Collection<UUID> hulls) {
    latest = Tags.join(hulls);
  }

  void enforce(Collection<UUID> hulls) {
    inForce = Ids.plus(inForce, hulls);
  }

  void lapse(Collection<UUID> hulls) {
    inForce = Ids.minus(inForce, hulls);
  }

  boolean isSeries() {
    return every;
  }

  List<UUID> asked() {
    return Ids.of(asked);
  }

  List<UUID> own() {
    return Ids.of(own);
  }

  List<UUID> cutShort() {
    return Ids.of(cutShort);
  }

  List<UUID> latest() {
    return Ids.of(latest);
  }

  List<UUID> inForce() {
    return Ids.of(inForce);
  }
}
