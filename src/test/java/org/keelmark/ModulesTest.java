package org.keelmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import jakarta.persistence.EntityManager;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Database;
import org.springframework.modulith.core.ApplicationModuleDetectionStrategy;
import org.springframework.modulith.core.ApplicationModuleInformation;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.modulith.core.JavaPackage;
import org.springframework.modulith.core.NamedInterfaces;

/** Holds the packages to their structure. */
class ModulesTest {
  /**
   * A feature's sub-packages are open to the features above it; what is public there is its API.
   */
  public static final class Features implements ApplicationModuleDetectionStrategy {
    @Override
    public Stream<JavaPackage> getModuleBasePackages(JavaPackage root) {
      return root.getDirectSubPackages().stream();
    }

    @Override
    public NamedInterfaces detectNamedInterfaces(
        JavaPackage feature, ApplicationModuleInformation information) {
      return NamedInterfaces.builder(feature).recursive().including(any -> true).build();
    }
  }

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.keelmark");

  @Test
  void dependenciesRunOneWay() {
    System.setProperty("spring.modulith.detection-strategy", Features.class.getName());
    ApplicationModules modules = ApplicationModules.of(KeelmarkApplication.class);
    assertThat(modules.getModuleByName("review")).isPresent();
    modules.verify();
  }

  @Test
  void onlyTheWorkflowPackageKnowsCamunda() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.keelmark.workflow..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.camunda..")
        .check(CLASSES);
  }

  @Test
  void rulesAndReadersArePlainJava() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(
            "org.keelmark.rules..",
            "org.keelmark.datasheet..",
            "org.keelmark.pdf..",
            "org.keelmark.drawing..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "com.vaadin..", "jakarta.persistence..")
        .check(CLASSES);
  }

  @Test
  void viewsAndRoutesReachTheDatabaseOnlyThroughServices() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage("org.keelmark..ui..", "org.keelmark..api..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Database.class, EntityManager.class)
        .check(CLASSES);
  }
}
