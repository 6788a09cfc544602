package org.keelmark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.tomcat.util.http.fileupload.MultipartStream;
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
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;

/**
 * A multipart request, read when a route first asks for a part, so after it has authorised the
 * user. It uses Tomcat's parser without Tomcat's spooling, which works in blocks of 4 kB, leaves
 * the hashing to a second pass, and reports a full disk as missing fields.
 */
final class SpooledForm extends DefaultMultipartHttpServletRequest {
  private static final int BUFFER_BYTES = 1 << 17;
  private static final int MOST_PARTS = 500;
  private static final int LONGEST_HEADERS = 4096;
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
      MultipartStream parts =
          new MultipartStream(new FullBlocks(getInputStream()), boundary(), BUFFER_BYTES, null);
      parts.setHeaderEncoding(UTF_8.name());
      parts.setPartHeaderSizeMax(LONGEST_HEADERS);
      int count = 0;
      for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
        if (++count > MOST_PARTS) {
          throw tooLarge("The form has more than " + MOST_PARTS + " parts.");
        }
        read(parts.readHeaders(), parts.newInputStream());
      }
    } catch (MultipartStream.MalformedStreamException
        | org.apache.tomcat.util.http.fileupload.FileUploadException
        | org.apache.tomcat.util.http.fileupload.impl.FileUploadIOException
        | org.apache.catalina.connector.ClientAbortException e) {
      throw malformed();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    setMultipartFiles(files);
  }

  private byte[] boundary() {
    String boundary = parameters(String.valueOf(getContentType())).get("boundary");
    if (boundary == null) {
      throw malformed();
    }
    return boundary.getBytes(StandardCharsets.ISO_8859_1);
  }

  private void read(String headers, InputStream content) throws IOException {
    String disposition =
        header(headers, HttpHeaders.CONTENT_DISPOSITION).orElseThrow(SpooledForm::malformed);
    Optional<String> type = header(headers, HttpHeaders.CONTENT_TYPE);
    ContentDisposition part;
    try {
      part = ContentDisposition.parse(disposition);
    } catch (IllegalArgumentException e) {
      throw malformed();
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
    fields.put(
        field,
        org.springframework.util.StringUtils.addStringToArray(
            fields.get(field), new String(text, UTF_8)));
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

  private static RefusedException malformed() {
    return new RefusedException(
        HttpStatus.BAD_REQUEST, "The body is incomplete or is not a valid multipart form.");
  }

  private static RefusedException tooLarge(String message) {
    return new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, message);
  }

  /** The socket gives a few kB at a time; whole blocks make for far fewer writes. */
  private static final class FullBlocks extends FilterInputStream {
    FullBlocks(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.readNBytes(buffer, offset, length);
      return read == 0 && length > 0 ? -1 : read;
    }
  }
}
