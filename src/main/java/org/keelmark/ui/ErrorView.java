package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.keelmark.core.RefusedException;

/** What a page shows when it cannot be opened. */
@AnonymousAllowed
@ParentLayout(MainLayout.class)
@PageTitle("Keelmark")
public class ErrorView extends Div implements HasErrorParameter<Exception> {
  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
    Exception failure = parameter.getCaughtException();
    show(this, Notices.explain(failure));
    return failure instanceof RefusedException refusal ? refusal.status().value() : 500;
  }

  static void show(Div page, String message) {
    page.removeAll();
    page.setClassName("km-page");
    page.add(
        new H1("This page cannot be shown"),
        new Paragraph(message),
        Ui.link("./", "Go to the start page"));
  }
}
