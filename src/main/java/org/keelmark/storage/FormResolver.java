package org.keelmark.storage;

import jakarta.servlet.http.HttpServletRequest;
import org.keelmark.core.Settings;
import org.keelmark.core.api.Api;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.servlet.DispatcherServlet;

/** Reads the API's multipart requests as {@link SpooledForm}s. Vaadin reads its own. */
@Component(DispatcherServlet.MULTIPART_RESOLVER_BEAN_NAME)
class FormResolver extends StandardServletMultipartResolver {
  private final Settings settings;

  FormResolver(Settings settings) {
    this.settings = settings;
    setResolveLazily(true);
  }

  @Override
  public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
    return Api.isFor(request)
        ? new SpooledForm(request, settings)
        : super.resolveMultipart(request);
  }

  @Override
  public void cleanupMultipart(MultipartHttpServletRequest request) {
    if (request instanceof SpooledForm form) {
      form.discard();
    } else {
      super.cleanupMultipart(request);
    }
  }
}
