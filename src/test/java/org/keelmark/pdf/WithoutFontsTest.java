package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A server on which the JDK finds no font still issues its letters and stamps. */
class WithoutFontsTest {
  private static final String NAMES = "حوض מספנות อู่ต่อเรือ कोचीन";

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    SigningKey key = Pdfs.key(folder);
    LetterContent letter =
        Pdfs.letter(NAMES, List.of(new LetterContent.Item("C1", NAMES, "", null)));
    LetterPdf.write(letter, key, folder.resolve("letter.pdf"));
    StampedCopy.write(Pdfs.sample("plain"), letter, key, folder.resolve("copy.pdf"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void printsTheLettersUnjoined(@TempDir Path folder) throws Exception {
    ProcessBuilder server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                WithoutFontsTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true);
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    server.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = server.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(log).contains("Install fontconfig");
    for (String name : List.of("letter.pdf", "copy.pdf")) {
      Pdfs.assertSigned(folder.resolve(name));
      assertThat(Pdfs.text(folder.resolve(name))).contains("حوض", "מספנות");
    }
  }
}
