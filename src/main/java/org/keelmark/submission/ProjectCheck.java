package org.keelmark.submission;

import java.util.List;
import java.util.Map;
import org.keelmark.project.Project;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Finding;

/** Holds a datasheet against what its project says. Each bean of this type joins the pre-check. */
public interface ProjectCheck {

  /**
   * Findings beyond the calculator's own.
   *
   * @param revision the draft or revision that the datasheet belongs to
   * @param input values that the calculator has accepted
   */
  List<Finding> findings(
      Project project, Revision revision, Declaration declaration, Map<String, ?> input);
}
