package org.keelmark.precheck.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.core.api.Api;
import org.keelmark.datasheet.CalculatorSummary;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.JsonSchema;
import org.keelmark.datasheet.Limits;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.datasheet.Template;
import org.keelmark.drawing.DrawingFile;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Report;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.submission.api.DatasheetRequests;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/**
 * The calculators, their datasheets' schemas and workbooks, and a pre-check that stores nothing.
 */
@RestController
@RequestMapping(Api.V1 + "/calculators")
class CalculatorsApi {
  private static final String DRAWING = "drawing";

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record CheckForm(
      @Schema(description = "JSON, XLSX, XLS, CSV or TSV; several files make one")
          List<MultipartFile> datasheet,
      @Schema(description = "A PDF to compare with it") @Nullable MultipartFile drawing) {}

  private final Settings settings;

  CalculatorsApi(Settings settings) {
    this.settings = settings;
  }

  @GetMapping
  Paged<CalculatorSummary> list(Paging paging) {
    return paging.of(CalculatorSummary.all());
  }

  @GetMapping("/{id}/schema")
  Map<String, Object> schema(@PathVariable String id) {
    return JsonSchema.of(calculator(id).declaration());
  }

  @GetMapping("/{id}/template")
  ResponseEntity<byte[]> template(
      @PathVariable String id, @RequestParam(defaultValue = "false") boolean example) {
    Declaration declaration = calculator(id).declaration();
    Map<String, Object> values = example ? Json.object(Calculators.example(id)) : Map.of();
    return MadeFiles.workbook(id, Template.xlsx(declaration, values));
  }

  @Operation(
      summary =
          "Pre-checks a datasheet sent as the body, or as one or more multipart files."
              + " A PDF in the field drawing is compared with it.")
  @RequestBody(
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON_VALUE,
            schema = @Schema(implementation = Map.class)),
        @Content(schema = @Schema(implementation = CheckForm.class)),
        @Content(
            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
            schema = @Schema(implementation = MultipartFile.class))
      })
  @PostMapping("/{id}/check")
  Report check(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable String decimal,
      @RequestParam(required = false) @Nullable String belongsTo,
      @RequestParam(required = false) @Nullable String encoding,
      @RequestParam(required = false) @Nullable String answers,
      @RequestParam(defaultValue = "false") boolean inForce,
      HttpServletRequest request)
      throws IOException {
    Calculator calculator = inForce ? calculator(id).withLaterRule() : calculator(id);
    ReadOptions options = DatasheetRequests.options(decimal, belongsTo, encoding, answers);
    Reading reading = Datasheets.read(calculator, files(request), options);
    Report report = DatasheetRequests.run(reading);
    MultipartRequest form = WebUtils.getNativeRequest(request, MultipartRequest.class);
    List<MultipartFile> drawings = form == null ? List.of() : form.getFiles(DRAWING);
    if (drawings.size() > 1) {
      throw RefusedException.invalid("Send one PDF in the field drawing.");
    }
    return drawings.isEmpty() ? report : held(report, reading, drawings.get(0));
  }

  private Report held(Report report, Reading reading, MultipartFile drawing) throws IOException {
    Path file = Files.createTempFile(settings.temporary(), DRAWING, ".part");
    try (InputStream content = drawing.getInputStream()) {
      Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
      return new DrawingFile(DRAWING, file).hold(report, reading.values());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static List<DatasheetFile> files(HttpServletRequest request) throws IOException {
    if (String.valueOf(request.getContentType())
        .startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
      throw new RefusedException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "Send the datasheet under its own Content-Type, such as application/json, or as a multipart file.");
    }
    MultipartRequest form = WebUtils.getNativeRequest(request, MultipartRequest.class);
    if (form == null) {
      return List.of(DatasheetFile.of("datasheet", request.getInputStream()));
    }
    List<MultipartFile> parts =
        form.getMultiFileMap().entrySet().stream()
            .filter(field -> !field.getKey().equals(DRAWING))
            .flatMap(field -> field.getValue().stream())
            .toList();
    if (parts.isEmpty() || parts.size() > Limits.FILES) {
      throw RefusedException.invalid(
          "Send from 1 to " + Limits.FILES + " files in the field datasheet.");
    }
    if (parts.stream().mapToLong(MultipartFile::getSize).sum() > Limits.FILE_BYTES) {
      throw new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, Limits.fileTooLarge());
    }
    List<DatasheetFile> files = new ArrayList<>();
    for (MultipartFile part : parts) {
      files.add(
          new DatasheetFile(
              Objects.requireNonNullElse(part.getOriginalFilename(), "datasheet"),
              part.getBytes()));
    }
    return files;
  }

  private static Calculator calculator(String id) {
    return Calculators.find(id)
        .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, Calculators.unknown(id)));
  }
}
