package org.keelmark.access;

import static org.keelmark.support.TestServer.bean;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.keelmark.identity.Account;
import org.keelmark.identity.Role;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.support.Fixtures;
import org.springframework.security.crypto.password.PasswordEncoder;

/** The files and accounts that the {@link Scene} is furnished with. */
final class Props {
  private Props() {}

  static StoredFile drawing(String word) {
    return bean(Uploads.class).drawing(word + ".pdf", new ByteArrayInputStream(Fixtures.pdf(word)));
  }

  /** An upload that a browser would run, if it were ever served as a page. */
  static StoredFile page(String word) {
    String markup =
        "<svg xmlns='http://www.w3.org/2000/svg'><script>document.title='"
            + word
            + "'</script></svg>";
    return bean(Uploads.class)
        .attachment(
            word + (word.startsWith("Hush") ? ".html" : ".svg"),
            new ByteArrayInputStream(markup.getBytes(StandardCharsets.UTF_8)));
  }

  static StoredFile picture() {
    return bean(Uploads.class).attachment("sketch.png", new ByteArrayInputStream(png()));
  }

  static byte[] png() {
    try {
      return MadeFiles.bytes(
          out -> ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Account signingIn(UUID organisationId, Role role) {
    Account account = Fixtures.account(organisationId, role);
    Fixtures.update(
        "update Account set passwordHash = ?2 where id = ?1",
        account.id(),
        bean(PasswordEncoder.class).encode(Caller.PASSWORD));
    return account;
  }
}
