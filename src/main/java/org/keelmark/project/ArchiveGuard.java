package org.keelmark.project;

import java.util.List;

/** A later feature's say in whether a project is finished. */
public interface ArchiveGuard {
  /** What is still to be done, a sentence for each thing. */
  List<String> unfinished(Project project);
}
