package org.keelmark.submission.api;

import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import java.util.List;
import java.util.UUID;
import org.keelmark.rules.Discipline;
import org.springframework.web.multipart.MultipartFile;

/** Describes the parts of a submission for OpenAPI. */
record SubmissionForm(
    @Schema(requiredMode = RequiredMode.REQUIRED, description = "The drawing number") String number,
    @Schema(requiredMode = RequiredMode.REQUIRED) String title,
    @Schema(requiredMode = RequiredMode.REQUIRED, description = "The yard's label, such as A")
        String revision,
    @Schema(description = "Ids from the project's register; none for a drawing outside it")
        List<UUID> requirement,
    @Schema(description = "Who reviews a drawing outside the register; hull by default")
        List<Discipline> discipline,
    @Schema(description = "Ids of the hulls that it is for; all by default") List<UUID> hulls,
    @Schema(description = "True to send a label that comes before the one it replaces")
        Boolean confirmLabel,
    @Schema(
            requiredMode = RequiredMode.REQUIRED,
            description = "The drawing: one PDF, or its sheets in order")
        List<MultipartFile> file,
    @Schema(description = "Other files of any type") List<MultipartFile> attachment,
    @Schema(description = "The id of the datasheet's calculator") String calculator,
    @Schema(description = "JSON, XLSX, XLS, CSV or TSV; several files make one")
        List<MultipartFile> datasheet,
    @Schema(description = "A JSON object of answers to the questions about those files")
        String answers,
    @Schema(description = "The code page of text that is not Unicode") String encoding,
    @Schema(description = "Needed if the pre-check fails") String justification) {}
