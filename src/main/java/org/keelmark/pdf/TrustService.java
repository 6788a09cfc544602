package org.keelmark.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls a time-stamp service, or a certificate authority's service of revocation data. */
final class TrustService {
  private static final int PATIENCE_MILLIS = 20_000;
  private static final int LARGEST_ANSWER = 16 << 20;

  private TrustService() {}

  static boolean isWeb(URI address) {
    return address.getHost() != null
        && Set.of("http", "https").contains(String.valueOf(address.getScheme()));
  }

  static byte[] get(URI address) throws IOException {
    return call(address, "", null);
  }

  static byte[] post(URI address, String type, byte[] body) throws IOException {
    return call(address, type, body);
  }

  private static byte[] call(URI address, String type, byte @Nullable [] body) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    connection.setInstanceFollowRedirects(false);
    try {
      if (body != null) {
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", type);
        try (OutputStream out = connection.getOutputStream()) {
          out.write(body);
        }
      }
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("it answered with status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(LARGEST_ANSWER);
      }
    } finally {
      connection.disconnect();
    }
  }
}
