package org.keelmark.core.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.springframework.http.HttpStatus;

/**
 * A request whose body breaks off at the limit. It gives the answer itself at that moment, since
 * each reader of bodies would report the break as a fault of another kind.
 */
final class LimitedBody extends HttpServletRequestWrapper {
  static final long MOST_BYTES = 32 << 20;

  private final HttpServletResponse response;
  private @Nullable BufferedReader reader;
  private long bytes;

  LimitedBody(HttpServletRequest request, HttpServletResponse response) {
    super(request);
    this.response = response;
  }

  static void refuse(HttpServletResponse response) throws IOException {
    ProblemWriter.write(
        response,
        HttpStatus.PAYLOAD_TOO_LARGE,
        "The body is larger than the limit of " + Texts.size(MOST_BYTES) + ".");
  }

  void passTo(FilterChain chain) throws ServletException, IOException {
    try {
      chain.doFilter(this, response);
    } catch (ServletException | IOException | RuntimeException failure) {
      if (bytes <= MOST_BYTES) {
        throw failure;
      }
    }
  }

  @Override
  public ServletInputStream getInputStream() throws IOException {
    return new Counted(super.getInputStream());
  }

  @Override
  public BufferedReader getReader() throws IOException {
    if (reader == null) {
      String encoding = requireNonNullElse(getCharacterEncoding(), "UTF-8");
      reader = new BufferedReader(new InputStreamReader(getInputStream(), encoding));
    }
    return reader;
  }

  private final class Counted extends ServletInputStream {
    private final ServletInputStream body;

    Counted(ServletInputStream body) {
      this.body = body;
    }

    @Override
    public int read() throws IOException {
      int next = body.read();
      count(next < 0 ? 0 : 1);
      return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = body.read(buffer, offset, length);
      count(Math.max(0, read));
      return read;
    }

    @Override
    public int available() throws IOException {
      return body.available();
    }

    @Override
    public boolean isFinished() {
      return body.isFinished();
    }

    @Override
    public boolean isReady() {
      return body.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
      body.setReadListener(listener);
    }

    private void count(int read) throws IOException {
      bytes += read;
      if (bytes <= MOST_BYTES) {
        return;
      }
      if (!response.isCommitted()) {
        // Many clients read no answer until they have sent all.
        IOUtils.skip(body, MOST_BYTES);
        refuse(response);
        response.getOutputStream().close();
      }
      throw new IOException("The body is too large");
    }
  }
}
