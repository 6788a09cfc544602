package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Paging;
import org.keelmark.review.FailedJobs;
import org.keelmark.review.JobEngine;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The admin's list of background steps that have used up their attempts. */
@Route("failed-jobs")
@PageTitle("Failed jobs · Keelmark")
@PermitAll
public class FailedJobsView extends Div implements BeforeEnterObserver {
  private static final Paging START = new Paging(0, 50);

  private final transient FailedJobs jobs;
  private final DataTable<JobEngine.FailedJob> table = new DataTable<>("No job has failed.");

  FailedJobsView(FailedJobs jobs) {
    this.jobs = jobs;
    addClassName("km-page");
    table
        .text("Failed", job -> Times.moment(job.failedAt()))
        .column("Step", job -> Ui.lines(new Span(job.step()), job.process()))
        .column("Cause", job -> Badge.BAD.of(job.cause()))
        .column("Job", job -> Ui.muted(job.id()))
        .column("Actions", job -> Ui.button("Retry", () -> retry(job)));
    add(
        Ui.heading("Failed jobs", Ui.quiet("Refresh", () -> show(START))),
        Ui.muted(
            "A background step, such as signing a letter, is tried nine times before it appears here. The server's log has the full error under the job's id. Mend the cause, then retry."),
        table);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(START);
  }

  private void show(Paging paging) {
    table.show(jobs.list(Ui.actor(), paging), this::show);
  }

  private void retry(JobEngine.FailedJob job) {
    jobs.retry(Ui.actor(), job.id());
    Notices.done("The job will run again. If it fails, it comes back to this list.");
    show(START);
  }
}
