package org.keelmark.notation.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Surveys;
import org.keelmark.notation.export.Dossier;
import org.keelmark.notation.export.Exports;
import org.keelmark.notation.export.StatusReport;
import org.keelmark.storage.Downloads;
import org.keelmark.storage.api.MadeFiles;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A hull's status report, dossier and survey files. */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class HullDownloads {

  private final Exports exports;
  private final Surveys surveys;
  private final Downloads downloads;

  HullDownloads(Exports exports, Surveys surveys, Downloads downloads) {
    this.exports = exports;
    this.surveys = surveys;
    this.downloads = downloads;
  }

  @GetMapping("/hulls/{id}/status.pdf")
  ResponseEntity<byte[]> statusPdf(Actor actor, @PathVariable UUID id) throws IOException {
    StatusReport report = exports.report(actor, id);
    return MadeFiles.pdf(report.ship() + " status", MadeFiles.bytes(report::writePdf));
  }

  @GetMapping("/hulls/{id}/status.xlsx")
  ResponseEntity<byte[]> statusWorkbook(Actor actor, @PathVariable UUID id) throws IOException {
    StatusReport report = exports.report(actor, id);
    return MadeFiles.workbook(report.ship() + " status", MadeFiles.bytes(report::writeWorkbook));
  }

  /** Written on the request's own thread, where no time limit cuts a large one short. */
  @GetMapping("/hulls/{id}/dossier.zip")
  void dossier(Actor actor, @PathVariable UUID id, HttpServletResponse response)
      throws IOException {
    Dossier dossier = exports.dossier(actor, id);
    Downloads.named(dossier.name(), MediaType.valueOf("application/zip"))
        .build()
        .getHeaders()
        .toSingleValueMap()
        .forEach(response::setHeader);
    try {
      dossier.write(response.getOutputStream());
    } catch (IOException | RuntimeException failure) {
      if (!response.isCommitted()) {
        response.reset();
      }
      throw failure;
    }
  }

  @GetMapping("/survey-items/{id}/file")
  ResponseEntity<Resource> surveyFile(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.attachment(surveys.file(actor, id));
  }
}
