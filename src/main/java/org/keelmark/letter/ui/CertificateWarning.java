package org.keelmark.letter.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.letter.CertificateWatch;
import org.keelmark.ui.Badge;
import org.keelmark.ui.HeaderWidget;

/** Tells an admin on every page that the signing certificate is running out. */
@SpringComponent
class CertificateWarning implements HeaderWidget {
  private final CertificateWatch watch;

  CertificateWarning(CertificateWatch watch) {
    this.watch = watch;
  }

  @Override
  public Optional<Component> create(Actor actor) {
    return watch
        .warning(actor)
        .map(
            text -> {
              Span badge = Badge.ATTENTION.of(text);
              badge.setTitle(
                  "Nothing is signed after that day. Name a new file in KEELMARK_SIGNING_KEYSTORE and restart.");
              return badge;
            });
  }
}
