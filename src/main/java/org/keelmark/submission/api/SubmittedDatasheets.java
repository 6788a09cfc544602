package org.keelmark.submission.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Limits;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.identity.Actor;
import org.keelmark.project.FrameTables;
import org.keelmark.rules.Calculator;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.SheetSources;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Reads the datasheet of a submission, and keeps its file with the revision. */
@Component
class SubmittedDatasheets {
  private final FrameTables frames;
  private final SheetSources sources;

  SubmittedDatasheets(FrameTables frames, SheetSources sources) {
    this.frames = frames;
    this.sources = sources;
  }

  /**
   * The datasheet, if the form has one. It may come as files, or as a text field that holds JSON.
   */
  List<SheetSources.Staged> read(
      Actor actor, UUID projectId, MultipartHttpServletRequest form, List<String> warnings)
      throws IOException {
    String id = Texts.optionalLine(form.getParameter("calculator"), "calculator");
    List<MultipartFile> parts = form.getFiles("datasheet");
    String text = form.getParameter("datasheet");
    if (id.isEmpty() && parts.isEmpty() && text == null) {
      return List.of();
    }
    Calculator calculator = Prechecks.calculator(Texts.line(id, "calculator"));
    if (parts.size() > Limits.FILES) {
      throw RefusedException.invalid(
          "Send at most " + Limits.FILES + " files in the field datasheet.");
    }
    List<DatasheetFile> files = new ArrayList<>();
    for (MultipartFile part : parts) {
      try (InputStream content = part.getInputStream()) {
        files.add(
            DatasheetFile.of(
                Objects.requireNonNullElse(part.getOriginalFilename(), "datasheet"), content));
      }
    }
    if (files.isEmpty()) {
      files.add(DatasheetFile.ofText("datasheet.json", Texts.given(text, "datasheet")));
    }
    ReadOptions options =
        DatasheetRequests.options(
            form.getParameter("decimal"),
            form.getParameter("belongsTo"),
            form.getParameter("encoding"),
            form.getParameter("answers"));
    if (options.frames() == null) {
      options = options.withFrames(frames.of(actor, projectId).orElse(null));
    }
    Reading reading = Datasheets.read(calculator, files, options);
    // Running it here reports each problem by its place in the file.
    warnings.addAll(DatasheetRequests.run(reading).warnings());
    // JSON that was read without a word is the datasheet itself, and is kept as that.
    boolean itself = reading.sheets().isEmpty() && reading.warnings().isEmpty();
    return List.of(sources.stage(calculator.id(), itself ? List.of() : files, reading));
  }

  /** The values by their calculator. */
  static Map<String, Map<String, Object>> values(List<SheetSources.Staged> read) {
    return read.stream()
        .collect(
            Collectors.toMap(SheetSources.Staged::calculator, each -> each.reading().values()));
  }

  Supplier<Revision> keeping(
      Actor actor, List<SheetSources.Staged> read, Supplier<Revision> submit) {
    List<SheetSources.Staged> withFiles =
        read.stream().filter(each -> !each.files().isEmpty()).toList();
    return withFiles.isEmpty() ? submit : () -> sources.keepWith(actor, withFiles, submit);
  }
}
