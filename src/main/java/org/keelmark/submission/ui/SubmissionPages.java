package org.keelmark.submission.ui;

import org.keelmark.project.Hulls;
import org.keelmark.project.Register;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Holdings;
import org.keelmark.submission.Revisions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's tab of the project page. */
@Configuration(proxyBeanMethods = false)
class SubmissionPages {
  @Bean
  ProjectTab registerTab(
      Register register,
      Revisions revisions,
      Drafts drafts,
      RuleBooks books,
      Hulls hulls,
      Holdings holdings) {
    return new ProjectTab(
        10,
        "register",
        "Register",
        project ->
            new RegisterPanel(
                project, books.of(project), register, revisions, drafts, hulls, holdings));
  }
}
