package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Unit.DEGREE;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;

/**
 * The criteria on one loading condition's GZ curve. Each takes its figures from straight lines
 * between the points. Its verdict stands only if a smooth curve through those points gives the
 * same, and so does the curve however it goes on past its last point.
 */
public final class CurveCase {
  /** A criterion, which must take all that it knows of GZ from the curve that it is handed. */
  @FunctionalInterface
  public interface Criterion {
    Outcome judge(Working w, GzCurve curve, GzPlot plot);
  }

  private final Row condition;
  private final GzCurve curve;
  private final GzPlot plot;
  private final List<GzCurve> smooth;
  private final List<GzCurve> continued;

  public CurveCase(Row condition, GzCurve curve) {
    this.condition = condition;
    this.curve = curve;
    this.plot = new GzPlot(curve);
    this.smooth = Likenesses.smooth(curve).stream().toList();
    this.continued = Likenesses.continued(curve);
  }

  /** The picture into which the criteria draw. */
  public GzPlot plot() {
    return plot;
  }

  public Finding check(Findings findings, Check check, Criterion criterion) {
    Finding finding = findings.check(check, condition, w -> judge(w, criterion, findings));
    plot.about(finding);
    return finding;
  }

  public void draw(Findings findings, String title) {
    findings.draw(() -> plot.picture(title));
  }

  private Outcome judge(Working w, Criterion criterion, Findings findings) {
    Outcome outcome = criterion.judge(w, curve, plot);
    if (outcome.verdict() == Verdict.MISSING_DATA) {
      return outcome;
    }
    String name = Names.quote(condition.id());
    String request;
    if (differs(outcome, criterion, continued)) {
      request =
          "The GZ curve of %s ends at %s, and a verdict depends on how it goes on. Extend it."
              .formatted(name, DEGREE.format(curve.end()));
    } else if (differs(outcome, criterion, smooth)) {
      request =
          "A smooth curve through the GZ points of %s gives another verdict than straight lines. Give the curve in finer steps."
              .formatted(name);
    } else {
      return outcome;
    }
    findings.lacks(GzCurve.TABLE, request);
    return outcome.as(Verdict.MISSING_DATA, request);
  }

  private boolean differs(Outcome outcome, Criterion criterion, List<GzCurve> others) {
    return others.stream()
        .flatMap(
            other ->
                Working.attempt(condition, w -> criterion.judge(w, other, new GzPlot(other, false)))
                    .stream())
        .anyMatch(other -> other.verdict() != outcome.verdict());
  }
}
