package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.keelmark.core.RefusedException;
import org.springframework.http.HttpStatus;

/** An address that no view has. It reads the same as an object that is not the user's. */
@AnonymousAllowed
@ParentLayout(MainLayout.class)
@PageTitle("Keelmark")
public class NotFoundView extends Div implements HasErrorParameter<NotFoundException> {
  @Override
  public int setErrorParameter(
      BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
    ErrorView.show(this, Notices.explain(RefusedException.notFound()));
    return HttpStatus.NOT_FOUND.value();
  }
}
