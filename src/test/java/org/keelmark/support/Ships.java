package org.keelmark.support;

import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.util.Map;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.Standing;
import org.keelmark.notation.Standings;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/** Brings a test's project to where its notations can be assigned. */
public final class Ships {
  private Ships() {}

  public static Hull hull(Project project, int index) {
    return bean(Hulls.class).of(as("lead"), project.id()).get(index);
  }

  /** As the owner sees it. */
  public static Standing standing(Hull hull, String notationId) {
    return bean(Standings.class).ofHull(as("owner"), hull.id()).notation(notationId);
  }

  /** Submits a revision of the drawing "ALL", which covers the whole register. */
  public static Revision submitAll(Project project, String label) {
    String[] ruleIds =
        bean(Register.class).of(as("lead"), project.id()).stream()
            .flatMap(entry -> entry.ruleId().stream())
            .toArray(String[]::new);
    return Fixtures.submit(project, "ALL", label, Map.of(), ruleIds);
  }

  /** Closes the open survey items of every hull. */
  public static void survey(Project project) {
    Surveys surveys = bean(Surveys.class);
    for (Hull hull : bean(Hulls.class).of(as("site"), project.id())) {
      surveys.of(as("site"), hull.id()).stream()
          .filter(HullSurvey::isOpen)
          .forEach(item -> surveys.close(as("site"), item.id(), "Seen.", null));
    }
  }

  /** Approves every plan and closes every survey item. */
  public static Revision ready(Project project) {
    survey(project);
    return Fixtures.issue(submitAll(project, "A"), Decision.APPROVED);
  }
}
