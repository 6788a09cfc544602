package org.keelmark.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The end of one project's chain. It shows when entries are missing from that end. */
@Entity
public class AuditHead {
  @Id private UUID projectId;
  private long position;
  private String hash = "";

  protected AuditHead() {}

  AuditHead(UUID projectId) {
    this.projectId = projectId;
  }

  void advanceTo(AuditEntry entry) {
    position = entry.position();
    hash = entry.hash();
  }

  public UUID projectId() {
    return projectId;
  }

  public long position() {
    return position;
  }

  public String hash() {
    return hash;
  }
}
