package org.keelmark.project;

import java.util.List;
import org.keelmark.rules.register.Selection;

/** A later feature's say in whether a project's notations may change. */
public interface NotationGuard {
  /** What stands against the change, a sentence for each reason. */
  List<String> obstacles(Project project, Selection wanted);
}
