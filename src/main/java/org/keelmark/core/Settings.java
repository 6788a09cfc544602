package org.keelmark.core;

import java.nio.file.Path;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * The installation's own settings, under {@code keelmark.}.
 *
 * @param data the directory for the embedded database, the files and the signing key
 * @param publicUrl the address that letters and mail point to
 * @param uploadLimit the largest file that is taken, in every layer
 */
@ConfigurationProperties("keelmark")
public record Settings(Path data, boolean demo, String publicUrl, DataSize uploadLimit) {

  /** The full address of a path of this application. */
  public String url(String path) {
    return publicUrl.replaceAll("/+$", "") + "/" + path;
  }

  /** This node's directory for files on their way. It is cleared at each start. */
  public Path temporary() {
    return data.resolve("tmp");
  }

  /** What to tell someone whose file is over the limit. */
  public String tooLarge() {
    return "The file is larger than the limit of " + Texts.size(uploadLimit.toBytes()) + ".";
  }
}
