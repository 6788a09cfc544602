package org.keelmark;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.data.web.SpringDataWebAutoConfiguration;
import org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration;
import org.springframework.boot.autoconfigure.validation.ValidationAutoConfiguration;
import org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration;
import org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/**
 * The root of the Spring application. {@code Server} starts it. Vaadin reads each class that it is
 * shown six times, so it is shown the views' packages alone.
 */
@SpringBootApplication(
    proxyBeanMethods = false,
    exclude = {
      HttpClientAutoConfiguration.class,
      RestClientAutoConfiguration.class,
      RestTemplateAutoConfiguration.class,
      SpringDataWebAutoConfiguration.class,
      ValidationAutoConfiguration.class
    })
@ConfigurationPropertiesScan
@EnableVaadin({"org.keelmark.ui", "org.keelmark.*.ui"})
public class KeelmarkApplication {}
