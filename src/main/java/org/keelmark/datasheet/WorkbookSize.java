package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.keelmark.rules.InvalidDatasheetException;

/** Refuses a workbook that would not fit in memory, without keeping any of it. */
final class WorkbookSize {
  /** A cell is two elements, and its row and its text add to that. */
  private static final int MOST_ELEMENTS = Limits.WORKBOOK_CELLS * 5 / 2;

  private static final int MOST_ATTRIBUTES = Limits.WORKBOOK_CELLS * 4;

  /** An XLS record weighs as much as this many empty cells. */
  private static final int RECORD = 4;

  private static final int MOST_WEIGHT = Limits.WORKBOOK_CELLS * (RECORD + 1);

  private WorkbookSize() {}

  static void check(DatasheetFile file) throws IOException {
    if (file.isZip()) {
      checkXlsx(file);
    } else if (file.isWorkbook()) {
      checkXls(file);
    }
  }

  /** Unzips every part, since neither the sizes nor the names in a zip file can be trusted. */
  private static void checkXlsx(DatasheetFile file) throws IOException {
    long bytes = 0;
    long elements = 0;
    long attributes = 0;
    byte[] buffer = new byte[8192];
    try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(file.content()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte previous = 0;
        for (int length = zip.read(buffer); length >= 0; length = zip.read(buffer)) {
          bytes += length;
          for (int i = 0; i < length; i++) {
            elements += previous == '<' && buffer[i] != '/' ? 1 : 0;
            attributes += buffer[i] == '=' ? 1 : 0;
            previous = buffer[i];
          }
          if (Math.max(bytes, entry.getSize()) > Limits.UNZIPPED_BYTES) {
            throw Limits.exceeded(
                file.name(), Limits.UNZIPPED_BYTES >> 20, "MB when the workbook is unzipped");
          }
          if (elements > MOST_ELEMENTS || attributes > MOST_ATTRIBUTES) {
            throw tooManyCells(file);
          }
        }
      }
    }
  }

  private static void checkXls(DatasheetFile file) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file.content()))) {
      if (parts.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        throw new EncryptedDocumentException("An encrypted XLSX file cannot be measured.");
      }
      String name = HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot());
      try (DocumentInputStream records = parts.createDocumentInputStream(name)) {
        long weight = 0;
        while (records.available() >= 4) {
          short kind = records.readShort();
          int length = records.readUShort();
          weight += records.skip(length) == 0 && kind == 0 ? 0 : weight(kind, length);
          if (weight > MOST_WEIGHT) {
            throw tooManyCells(file);
          }
        }
      }
    }
  }

  private static int weight(short kind, int length) {
    return switch (kind) {
      case MulBlankRecord.sid, MulRKRecord.sid, MergeCellsRecord.sid -> RECORD + length / 2;
      case BOFRecord.sid -> 1000 * RECORD;
      default -> RECORD + length / 16;
    };
  }

  private static InvalidDatasheetException tooManyCells(DatasheetFile file) {
    return Limits.exceeded(
        file.name(), Limits.WORKBOOK_CELLS, "cells' worth of content in the workbook");
  }
}
