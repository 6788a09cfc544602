package org.keelmark.yard.api;

import java.io.IOException;
import java.time.Instant;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.yard.ReceiptPdf;
import org.keelmark.yard.Receipts;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Transmittals and their receipts. */
@RestController
class TransmittalsApi {
  record TransmittalJson(UUID id, String number, Person sender, Instant sentAt, String note) {}

  private final Receipts receipts;

  TransmittalsApi(Receipts receipts) {
    this.receipts = receipts;
  }

  @GetMapping(Api.V1 + "/projects/{id}/transmittals")
  Paged<TransmittalJson> list(Actor actor, @PathVariable UUID id, Paging paging) {
    return receipts
        .of(actor, id, paging)
        .map(
            each ->
                new TransmittalJson(
                    each.id(), each.number(), each.sender(), each.sentAt(), each.note()));
  }

  @GetMapping({Api.V1 + "/transmittals/{id}/receipt", Api.FILES + "/transmittals/{id}/receipt"})
  ResponseEntity<byte[]> receipt(Actor actor, @PathVariable UUID id) throws IOException {
    Receipts.Receipt receipt = receipts.get(actor, id);
    return MadeFiles.pdf(receipt.transmittal().number() + " receipt", ReceiptPdf.of(receipt));
  }
}
