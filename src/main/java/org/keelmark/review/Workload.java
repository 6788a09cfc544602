package org.keelmark.review;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.rules.Discipline;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The lead's figures: who has how much, what is late, and how long reviews take. */
@Service
@Transactional(readOnly = true)
public class Workload {
  /** Turnaround is taken over so many days, up to now. */
  public static final int DAYS = 90;

  /** The open tasks of one surveyor or, without a holder, those of a discipline that nobody has. */
  public record Load(
      @Nullable Person holder,
      @Nullable Discipline discipline,
      long open,
      long late,
      Instant nextDue) {}

  /** The finished tasks of one kind in one discipline, from their opening to their end. */
  public record Turnaround(
      ReviewTask.Kind kind,
      Discipline discipline,
      long done,
      long onTime,
      double meanDays,
      double longestDays) {}

  /**
   * All of the figures.
   *
   * @param issued how many decisions were issued in the period
   * @param meanDaysToIssue from submission to the issued decision; null if there was none
   */
  public record Summary(
      List<Load> loads,
      List<Turnaround> turnarounds,
      long issued,
      @Nullable Double meanDaysToIssue) {}

  private static final String LOAD =
      "count(*), count(case when t.dueAt < ?1 then 1 end), min(t.dueAt) from ReviewTask t where t.status = OPEN";

  private final Database db;
  private final Clock clock;

  Workload(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  public Summary summary(Actor actor) {
    authorise(actor);
    Instant now = clock.instant();
    Instant since = now.minus(Duration.ofDays(DAYS));
    List<Load> loads = new ArrayList<>();
    for (Object[] row :
        rows(
            "select t.holder.id, max(t.holder.name), "
                + LOAD
                + " and t.holder.id is not null group by t.holder.id order by 3 desc, 2",
            now)) {
      loads.add(
          new Load(
              new Person((UUID) row[0], (String) row[1]),
              null,
              (Long) row[2],
              (Long) row[3],
              (Instant) row[4]));
    }
    for (Object[] row :
        rows(
            "select t.discipline, "
                + LOAD
                + " and t.holder.id is null group by t.discipline order by 2 desc, 1",
            now)) {
      loads.add(
          new Load(null, (Discipline) row[0], (Long) row[1], (Long) row[2], (Instant) row[3]));
    }
    List<Turnaround> turnarounds =
        rows(
                "select t.kind, t.discipline, count(*), count(case when t.closedAt <= t.dueAt then 1 end),"
                    + " avg((t.closedAt - t.openedAt) by second), max((t.closedAt - t.openedAt) by second)"
                    + " from ReviewTask t where t.status in (DONE, VOID, REPLACED) and t.closedAt >= ?1 group by t.kind, t.discipline order by 1, 2",
                since)
            .stream()
            .map(
                row ->
                    new Turnaround(
                        (ReviewTask.Kind) row[0],
                        (Discipline) row[1],
                        (Long) row[2],
                        (Long) row[3],
                        days(row[4]),
                        days(row[5])))
            .toList();
    Object[] issued =
        rows(
                "select count(*), avg((r.decidedAt - r.submittedAt) by second) from Revision r where r.decidedAt >= ?1",
                since)
            .get(0);
    return new Summary(
        loads, turnarounds, (Long) issued[0], issued[1] == null ? null : days(issued[1]));
  }

  /** The open tasks that are past their due date, the longest overdue first. */
  public Paged<Inbox.Item> late(Actor actor, Paging paging) {
    authorise(actor);
    Instant now = clock.instant();
    String late = " where t.status = OPEN and t.dueAt < ?1";
    return new Paged<>(
        db.list(Inbox.Item.class, paging, Inbox.ITEMS + late + " order by t.dueAt, t.id", now),
        paging.page(),
        paging.size(),
        db.count("from ReviewTask t" + late, now));
  }

  private List<Object[]> rows(String query, Instant moment) {
    return db.list(Object[].class, query, moment);
  }

  private static double days(Object seconds) {
    return Math.round(((Number) seconds).doubleValue() / 8640) / 10.0;
  }

  private static void authorise(Actor actor) {
    actor.require("see the workload", Role.LEAD);
  }
}
