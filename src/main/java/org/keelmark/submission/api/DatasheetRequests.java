package org.keelmark.submission.api;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.DecimalMark;
import org.keelmark.datasheet.Question;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Report;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/**
 * What the routes that read a datasheet share: the answers that they take, and the questions that
 * they ask.
 */
public final class DatasheetRequests {
  private DatasheetRequests() {}

  /**
   * The options that a request gives.
   *
   * @param answers a JSON object of answers by their questions' ids
   */
  public static ReadOptions options(
      @Nullable String decimal,
      @Nullable String belongsTo,
      @Nullable String encoding,
      @Nullable String answers) {
    ReadOptions options =
        new ReadOptions(decimal == null ? null : DecimalMark.named(decimal), belongsTo, null, null);
    if (encoding != null) {
      options = options.withAnswer(ReadOptions.ENCODING, encoding);
    }
    return answers == null ? options : options.withAnswers(answers);
  }

  /** The pre-check; or 422 with {@code questions} beside the {@code problems}. */
  public static Report run(Reading reading) {
    if (reading.questions().isEmpty()) {
      return reading.run();
    }
    List<Problem> problems = reading.problems();
    ProblemDetail refusal =
        ProblemDetail.forStatusAndDetail(
            HttpStatus.UNPROCESSABLE_ENTITY,
            problems.stream().map(Problem::toString).collect(joining("\n")));
    refusal.setProperty("problems", problems);
    refusal.setProperty("questions", reading.questions().stream().map(Question::json).toList());
    throw new ErrorResponseException(HttpStatus.UNPROCESSABLE_ENTITY, refusal, null);
  }
}
