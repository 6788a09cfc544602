package org.keelmark;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** The root of the Spring application. {@code Server} starts it. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class KeelmarkApplication {}
