package org.keelmark.submission.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Discipline;
import org.springframework.web.multipart.MultipartFile;

/** Describes the parts of a submission for OpenAPI. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record SubmissionForm(
    @Schema(description = "The drawing number") String number,
    String title,
    @Schema(description = "The yard's label, such as A") String revision,
    @Schema(description = "Ids from the project's register; none for a drawing outside it")
        @Nullable List<UUID> requirement,
    @Schema(description = "Who reviews a drawing outside the register; hull by default")
        @Nullable List<Discipline> discipline,
    @Schema(description = "Ids of the hulls that it is for; all by default")
        @Nullable List<UUID> hulls,
    @Schema(description = "True to send a label that comes before the one it replaces")
        boolean confirmLabel,
    @Schema(description = "The drawing: one PDF, or its sheets in order") List<MultipartFile> file,
    @Schema(description = "Other files of any type") @Nullable List<MultipartFile> attachment,
    @Schema(description = "The id of the datasheet's calculator") @Nullable String calculator,
    @Schema(description = "JSON, XLSX, XLS, CSV or TSV; several files make one")
        @Nullable List<MultipartFile> datasheet,
    @Schema(description = "A JSON object of answers to the questions about those files")
        @Nullable String answers,
    @Schema(description = "The decimal mark of those files: point or comma")
        @Nullable String decimal,
    @Schema(description = "What the rows belong to, where a file does not say")
        @Nullable String belongsTo,
    @Schema(description = "The code page of text that is not Unicode") @Nullable String encoding,
    @Schema(description = "Needed if the pre-check fails") @Nullable String justification) {}
