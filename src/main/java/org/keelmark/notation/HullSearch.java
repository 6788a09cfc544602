package org.keelmark.notation;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;

/** Finds hulls across the projects that a user may see. */
final class HullSearch {
  private HullSearch() {}

  /** By project and hull number; {@code condition} is a further test of the hull {@code h}. */
  static Paged<Hull> page(
      Database db, Actor actor, String search, String condition, Paging paging) {
    String from =
        "from Hull h join Project p on p.id = h.projectId where "
            + ProjectAccess.visible(actor, "p.id")
            + " and h.cancellation is null and "
            + condition
            + " and locate(?1, lower(concat(h.number, ' ', h.name, ' ', h.imoNumber, ' ', p.name))) > 0";
    String wanted = Texts.optionalLine(search, "The search").toLowerCase(Locale.ROOT);
    return new Paged<>(
        db.list(Hull.class, paging, "select h " + from + " order by p.number, h.number", wanted),
        paging.page(),
        paging.size(),
        db.count(from, wanted));
  }

  static Map<UUID, Project> projects(Database db, List<Hull> hulls) {
    return db
        .list(
            Project.class,
            "from Project p join fetch p.yard join fetch p.owner where p.id in ?1",
            hulls.stream().map(Hull::projectId).distinct().toList())
        .stream()
        .collect(toMap(Project::id, project -> project));
  }
}
