package org.keelmark.identity;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.keelmark.core.Hashes;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.stereotype.Component;

/**
 * The headers that go beyond Spring Security's defaults. Only this server's scripts run, and of
 * inline ones only Vaadin's, which carry the response's nonce.
 */
@Component
class SecurityHeaders implements HeaderWriter, VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;
  private static final String NONCE = SecurityHeaders.class.getName();
  private static final String POLICY_HEADER = "Content-Security-Policy";

  // Vaadin evaluates the server's commands and sets inline styles; pdf.js decodes in WebAssembly.
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
          + " font-src 'self' data:; worker-src 'self' blob:; object-src 'none'; base-uri 'self';"
          + " form-action 'self'; frame-ancestors 'none';"
          + " script-src 'self' 'unsafe-eval' 'wasm-unsafe-eval'";

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.addIndexHtmlRequestListener(
        page -> {
          String nonce = Hashes.secret();
          page.getVaadinRequest().setAttribute(NONCE, nonce);
          page.getDocument().getElementsByTag("script").attr("nonce", nonce);
        });
  }

  @Override
  public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
    // A download sets a stricter policy of its own.
    if (!response.containsHeader(POLICY_HEADER)) {
      Object nonce = request.getAttribute(NONCE);
      response.setHeader(POLICY_HEADER, nonce == null ? POLICY : POLICY + " 'nonce-" + nonce + "'");
    }
    response.setHeader("Referrer-Policy", "same-origin");
    response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  }
}
