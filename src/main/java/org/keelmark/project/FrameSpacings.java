package org.keelmark.project;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.datasheet.FrameTable;

/** A project's frame table, as it is written. */
@Entity
class FrameSpacings extends OfProject {
  private String spacings = "";

  protected FrameSpacings() {}

  FrameSpacings(UUID projectId) {
    super(projectId);
  }

  FrameTable table() {
    return FrameTable.parse(spacings);
  }

  void change(FrameTable table) {
    spacings = table.toString();
  }
}
