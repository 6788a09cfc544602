package org.keelmark.ui.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.support.Chromium;

/**
 * Serves the built web components and a test's files on loopback, under a policy that forbids eval
 * and other hosts.
 */
public final class ComponentSite implements AutoCloseable {
  private static final String POLICY =
      "default-src 'self' data: blob:; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'";
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "js",
          "text/javascript",
          "wasm",
          "application/wasm",
          "pdf",
          "application/pdf");

  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final AtomicLong pdfBytesSent = new AtomicLong();
  private final List<String> errors = new ArrayList<>();
  private final HttpServer server;
  private final BrowserContext context;

  public ComponentSite() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    context =
        Chromium.browser().newContext(new Browser.NewContextOptions().setViewportSize(1000, 700));
  }

  /**
   * Opens a page filled by {@code <keelmark-NAME>}. It starts hidden and undefined, as it may under
   * Vaadin.
   */
  public Page open(String name, Map<String, ?> properties) {
    String html =
        "<!doctype html><link rel=icon href=data:,><body style='margin:0;height:100vh'><keelmark-%s id=subject hidden>";
    Page page = context.newPage();
    page.onPageError(errors::add);
    page.navigate(
        "http://localhost:"
            + server.getAddress().getPort()
            + serve("index.html", html.formatted(name).getBytes(UTF_8)));
    page.evaluate("properties => { Object.assign(subject, properties) }", properties);
    page.addScriptTag(
        new Page.AddScriptTagOptions().setType("module").setUrl("/bundle/" + name + ".js"));
    page.evaluate(
        "async () => { await new Promise(requestAnimationFrame); subject.hidden = false }");
    return page;
  }

  /** Serves a file, and gives its address. */
  String serve(String name, byte[] content) {
    files.put("/" + name, content);
    return "/" + name;
  }

  /** The browser's context, in which a test may hold back a request or run a script first. */
  BrowserContext context() {
    return context;
  }

  void remove(String address) {
    files.remove(address);
  }

  long pdfBytesSent() {
    return pdfBytesSent.get();
  }

  @Override
  public void close() {
    context.close();
    server.stop(0);
    assertThat(errors).as("uncaught errors in the page").isEmpty();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    try (exchange;
        InputStream built = getClass().getResourceAsStream("/META-INF/resources" + path)) {
      byte[] content = built == null ? files.get(path) : built.readAllBytes();
      if (content == null) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      var headers = exchange.getResponseHeaders();
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Accept-Ranges", "bytes");
      headers.set(
          "Content-Type",
          TYPES.getOrDefault(
              path.substring(path.lastIndexOf('.') + 1), "application/octet-stream"));
      Matcher range =
          RANGE.matcher(requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), ""));
      boolean partial = range.matches();
      int begin = partial ? Integer.parseInt(range.group(1)) : 0;
      int end =
          partial ? Math.min(Integer.parseInt(range.group(2)) + 1, content.length) : content.length;
      if (partial) {
        headers.set("Content-Range", "bytes %d-%d/%d".formatted(begin, end - 1, content.length));
      }
      if (path.endsWith(".pdf")) {
        pdfBytesSent.addAndGet(end - begin);
      }
      exchange.sendResponseHeaders(partial ? 206 : 200, end - begin);
      exchange.getResponseBody().write(content, begin, end - begin);
    }
  }
}
