package org.keelmark.core.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Problem;

/** Describes the body of every error for OpenAPI. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ApiProblem(
    String type,
    String title,
    int status,
    @Schema(description = "What is wrong, and what to change") String detail,
    @Nullable String instance,
    @Schema(description = "Each fault of a datasheet, with its place")
        @Nullable List<Problem> problems,
    @Schema(description = "Doubts about a datasheet's files; send them again with answers")
        @Nullable List<FileQuestion> questions) {

  record FileQuestion(String id, String place, String text, List<FileAnswer> answers) {}

  record FileAnswer(String value, String label) {}
}
