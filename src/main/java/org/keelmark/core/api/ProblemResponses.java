package org.keelmark.core.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.rules.Choice;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Answers every failure of a route with an RFC 9457 problem. */
@RestControllerAdvice(annotations = RestController.class)
class ProblemResponses extends ResponseEntityExceptionHandler {
  private final Settings settings;

  ProblemResponses(Settings settings) {
    this.settings = settings;
  }

  @ExceptionHandler
  ProblemDetail refused(RefusedException refusal) {
    return ProblemDetail.forStatusAndDetail(refusal.status(), refusal.getMessage());
  }

  @ExceptionHandler
  ProblemDetail invalidDatasheet(InvalidDatasheetException refusal) {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_ENTITY, refusal.getMessage());
    problem.setProperty("problems", refusal.problems());
    return problem;
  }

  @ExceptionHandler
  ProblemDetail mistyped(MethodArgumentTypeMismatchException mismatch) {
    if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
      return refused(RefusedException.notFound());
    }
    String value = Names.quote(String.valueOf(mismatch.getValue()));
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.BAD_REQUEST, mismatch.getName() + " cannot be " + value + ".");
  }

  @Override
  protected @Nullable ResponseEntity<Object> handleHttpMessageNotReadable(
      HttpMessageNotReadableException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    readToTheEnd(failure);
    if (failure.getMostSpecificCause() instanceof StreamConstraintsException limit
        && String.valueOf(limit.getMessage()).startsWith("Token count")) {
      return ResponseEntity.status(HttpStatus.PAYLOAD_TOO_LARGE)
          .body(
              ProblemDetail.forStatusAndDetail(
                  HttpStatus.PAYLOAD_TOO_LARGE,
                  "The body holds more values than the limit of a million."));
    }
    String detail = "The body is missing or is not valid JSON.";
    if (failure.getCause() instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      detail = describe(wrong);
    }
    return ResponseEntity.badRequest().body(ProblemDetail.forStatusAndDetail(status, detail));
  }

  @Override
  protected @Nullable ResponseEntity<Object> handleMaxUploadSizeExceededException(
      MaxUploadSizeExceededException failure,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return ResponseEntity.status(status)
        .body(ProblemDetail.forStatusAndDetail(status, settings.tooLarge()));
  }

  /** A client that is cut off while it still sends never sees the answer. The filter bounds it. */
  private void readToTheEnd(HttpMessageNotReadableException failure) {
    try {
      StreamUtils.drain(failure.getHttpInputMessage().getBody());
    } catch (IOException e) {
      logger.debug("The rest of a refused body did not come", e);
    }
  }

  private static String describe(JsonMappingException wrong) {
    String field =
        wrong.getPath().stream()
            .map(step -> requireNonNullElse(step.getFieldName(), "" + step.getIndex()))
            .collect(joining("."));
    if (wrong instanceof UnrecognizedPropertyException) {
      return "There is no field " + Names.quote(field) + ".";
    }
    if (wrong instanceof InvalidNullException) {
      return "The value of " + field + " is null. Give a value, or leave it out.";
    }
    if (wrong instanceof ValueInstantiationException
        && wrong.getCause() instanceof IllegalArgumentException refusal) {
      return "The field " + Names.quote(field) + " is wrong. " + refusal.getMessage();
    }
    if (wrong instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && mismatch.getTargetType().getEnumConstants() instanceof Choice[] choices) {
      return field
          + " must be one of: "
          + Stream.of(choices).map(Choice::id).collect(joining(", "));
    }
    return "The value of " + field + " has the wrong form.";
  }
}
