package org.keelmark.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Keywords;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.DrawingTexts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds whole words inside the drawings that the user may open, older revisions too. */
@Service
@Transactional(readOnly = true)
public class DrawingSearch {
  /** The most revisions that are looked into. */
  public static final int MOST = 20;

  private static final int MOST_PLACES = 3;
  private static final int MOST_KEYWORDS = 6;

  /**
   * A line of lettering that holds the words.
   *
   * @param where the place for people
   */
  public record Line(String text, Place place, String where) {}

  /**
   * A revision whose drawing holds all of the words.
   *
   * @param lines none if no one line holds them all, or this node has yet to read the file
   */
  public record Hit(Revision revision, Project project, List<Line> lines) {}

  private final Database db;
  private final DrawingTexts texts;

  DrawingSearch(Database db, DrawingTexts texts) {
    this.db = db;
    this.texts = texts;
  }

  public List<Hit> find(Actor actor, @Nullable String text) {
    Set<String> keywords = Keywords.of(Texts.line(text, "The text to find"));
    if (keywords.isEmpty()) {
      return List.of();
    }
    StringBuilder query =
        new StringBuilder("select r, p from Revision r join Project p on p.id = r.projectId where ")
            .append(ProjectAccess.visible(actor, "r.projectId"))
            .append(" and (r.status <> DRAFT or r.organisationId = ?1)")
            .append(
                actor.is(Role.OWNER) ? " and r.status = DECIDED and r.outcome <> RETURNED" : "");
    List<Object> arguments = new ArrayList<>();
    arguments.add(actor.organisationId());
    for (String keyword : keywords.stream().limit(MOST_KEYWORDS).toList()) {
      arguments.add(keyword);
      query.append(
          " and r.drawing.sha256 in (select k.sha256 from DrawingKeyword k where k.keyword = ?%d)"
              .formatted(arguments.size()));
    }
    db.planAfresh();
    return db
        .list(
            Search.DocumentHit.class,
            new Paging(0, MOST),
            query + " order by r.changedAt desc",
            arguments.toArray())
        .stream()
        .filter(found -> Revisions.mayOpen(actor, found.revision()))
        .map(
            found ->
                new Hit(
                    found.revision(),
                    found.project(),
                    found
                        .revision()
                        .drawing()
                        .flatMap(texts::ifRead)
                        .map(drawing -> lines(drawing, keywords))
                        .orElse(List.of())))
        .toList();
  }

  private static List<Line> lines(DrawingText drawing, Set<String> keywords) {
    return Keywords.find(drawing, keywords, MOST_PLACES).stream()
        .map(phrase -> new Line(phrase.text(), phrase.place(), drawing.describe(phrase.place())))
        .toList();
  }
}
