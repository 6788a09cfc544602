package org.keelmark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.commons.io.FileUtils;
import org.apache.tomcat.util.http.fileupload.ParameterParser;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;

/**
 * A multipart request, read when a route first asks for a part, so after it has authorised the
 * user. Tomcat's own spooling works in blocks of 4 kB, leaves the hashing to a second pass, and
 * reports a full disk as missing fields.
 */
final class SpooledForm extends DefaultMultipartHttpServletRequest {
  private static final int MOST_PARTS = 500;
  private static final int MOST_TEXT_BYTES = 32 << 20;

  private final Settings settings;
  private final List<Path> spooled = new ArrayList<>();
  private final MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();
  private final Map<String, String[]> fields = new LinkedHashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private long fileBytes;
  private int textBytes;

  SpooledForm(HttpServletRequest request, Settings settings) {
    super(request);
    this.settings = settings;
  }

  /** Removes the files that nobody took over. */
  void discard() {
    spooled.forEach(path -> FileUtils.deleteQuietly(path.toFile()));
  }

  @Override
  protected void initializeMultipart() {
    // Set first, so that a form that was refused is not read a second time.
    setMultipartFiles(new LinkedMultiValueMap<>());
    setMultipartParameters(fields);
    setMultipartParameterContentTypes(types);
    try {
      FormParts parts =
          new FormParts(
              getInputStream(), parameters(String.valueOf(getContentType())).get("boundary"));
      int count = 0;
      for (Optional<String> headers = parts.next(); headers.isPresent(); headers = parts.next()) {
        if (++count > MOST_PARTS) {
          throw tooLarge("The form has more than " + MOST_PARTS + " parts.");
        }
        read(headers.get(), parts);
      }
    } catch (ClientAbortException e) {
      throw FormParts.malformed();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    setMultipartFiles(files);
  }

  private void read(String headers, InputStream content) throws IOException {
    String disposition =
        header(headers, HttpHeaders.CONTENT_DISPOSITION).orElseThrow(FormParts::malformed);
    Optional<String> type = header(headers, HttpHeaders.CONTENT_TYPE);
    ContentDisposition part;
    try {
      part = ContentDisposition.parse(disposition);
    } catch (IllegalArgumentException e) {
      throw FormParts.malformed();
    }
    String field = requireNonNullElse(part.getName(), "");
    String name = part.getFilename();
    if (name != null) {
      files.add(field, spool(field, name, type.orElse(null), content));
      return;
    }
    byte[] text = content.readNBytes(MOST_TEXT_BYTES - textBytes + 1);
    textBytes += text.length;
    if (textBytes > MOST_TEXT_BYTES) {
      throw tooLarge(
          "The form's text is larger than the limit of " + Texts.size(MOST_TEXT_BYTES) + ".");
    }
    fields.put(field, StringUtils.addStringToArray(fields.get(field), new String(text, UTF_8)));
    type.ifPresent(given -> types.put(field, given));
  }

  private SpooledFile spool(String field, String name, @Nullable String type, InputStream content)
      throws IOException {
    Path path = settings.temporary().resolve(UUID.randomUUID() + ".part");
    spooled.add(path);
    long limit = settings.uploadLimit().toBytes();
    long room = Math.min(limit, limit + Api.ENVELOPE - fileBytes);
    String hash = Uploads.copy(content, path, room);
    long bytes = Files.size(path);
    if (bytes > room) {
      throw tooLarge(settings.tooLarge());
    }
    fileBytes += bytes;
    return new SpooledFile(field, name, type, path, bytes, hash);
  }

  private static Optional<String> header(String headers, String name) {
    String start = name + ":";
    return headers
        .lines()
        .filter(line -> line.regionMatches(true, 0, start, 0, start.length()))
        .map(line -> line.substring(start.length()).strip())
        .findFirst();
  }

  private static Map<String, String> parameters(String header) {
    ParameterParser parser = new ParameterParser();
    parser.setLowerCaseNames(true);
    return parser.parse(header, ';');
  }

  private static RefusedException tooLarge(String message) {
    return new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, message);
  }
}
