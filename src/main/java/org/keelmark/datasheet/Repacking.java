package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/**
 * Makes an XLSX file that Apache POI turns away into one that it opens. Its size has been checked
 * already.
 */
final class Repacking {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String USUAL = "http://schemas.openxmlformats.org/";
  private static final Pattern DATE =
      Pattern.compile(" t=\"d\"([^<>]{0,200}>\\s{0,200}<v>\\d{4}-\\d\\d-\\d\\d)[^<]{0,40}");

  private Repacking() {}

  /**
   * With the usual names for those of Strict XLSX, and unpacked, since POI takes a plain bitmap for
   * a zip bomb.
   */
  static byte[] plain(byte[] workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
        var out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] part = in.readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().matches(".*\\.(xml|rels)") ? transitional(part) : part);
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] transitional(byte[] part) {
    String xml = new String(part, StandardCharsets.ISO_8859_1);
    if (!xml.contains(STRICT)) {
      return part;
    }
    String renamed =
        xml.replaceAll(Pattern.quote(STRICT) + "(\\w+)/", USUAL + "$1/2006/")
            .replace("/extendedProperties", "/extended-properties")
            .replace("/customProperties", "/custom-properties")
            .replace(" conformance=\"strict\"", "");
    return DATE.matcher(renamed).replaceAll(" t=\"str\"$1").getBytes(StandardCharsets.ISO_8859_1);
  }
}
