package org.keelmark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Holds the packages to the structure that the architecture page gives them. */
class ModulesTest {
  private static final Set<String> PLAIN = Set.of("rules", "datasheet", "pdf", "drawing");
  private static final Set<String> BASE = Set.of("core", "identity", "storage", "audit", "ui");
  private static final Set<String> ON_TOP =
      Set.of("precheck", "yard", "impact", "search", "notification", "presence", "account");

  /** From the bottom. A package may use its own layer only where that is PLAIN or BASE. */
  private static final List<Set<String>> LAYERS =
      List.of(
          PLAIN,
          BASE,
          Set.of("project"),
          Set.of("submission"),
          Set.of("review"),
          Set.of("letter"),
          Set.of("notation"),
          ON_TOP,
          Set.of("workflow"),
          Set.of("operations"),
          Set.of("cli", "demo"));

  /** What a page or a route may call without an actor, each for its reason. */
  private static final Set<String> OPEN_TO_VIEWS =
      Set.of(
          // The secret in the link is the authority.
          "LetterCheck.answer",
          "PasswordLinks.holder",
          "PasswordLinks.use",
          "Setup.complete",
          "Setup.isNeeded",
          // They are given what an authorised call has just returned, or what the user uploaded.
          "CommentPictures.typeOf",
          "DrawingReadings.waitFor",
          "Letters.today",
          "OwnAccount.hasExpired",
          "Presence.leave",
          "Presence.stay",
          "SheetSources.stage",
          // It tells a setting.
          "Notifications.sendsMail");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.keelmark");

  /** A call of a feature's method that takes no actor, and so authorises nothing. */
  private record Unguarded(JavaClass caller, JavaMethod method) {
    String name() {
      return method.getOwner().getSimpleName() + "." + method.getName();
    }

    boolean joinsItsCallersTransaction() {
      return method
          .tryGetAnnotationOfType(Transactional.class)
          .or(() -> method.getOwner().tryGetAnnotationOfType(Transactional.class))
          .filter(each -> each.propagation() == Propagation.MANDATORY)
          .isPresent();
    }

    @Override
    public String toString() {
      return caller.getName() + " calls " + name();
    }
  }

  @Test
  void eachPackageUsesOnlyTheLayersBelowIt() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !feature(type).isEmpty())
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                // The one type that plain Java shares with the rest.
                .filter(use -> !use.getTargetClass().isEquivalentTo(RefusedException.class))
                .filter(
                    use -> !mayUse(feature(use.getOriginClass()), feature(use.getTargetClass())))
                .map(use -> use.getDescription()))
        .isEmpty();
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.keelmark.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void pagesAndRoutesCallOnlyMethodsThatAuthorise() {
    assertThat(unguarded().filter(call -> isView(call.caller())).map(Unguarded::name))
        .isNotEmpty()
        .isSubsetOf(OPEN_TO_VIEWS);
  }

  /** The engine's steps have no actor. Anything else runs inside an act that has authorised. */
  @Test
  void anotherFeaturesUnguardedMethodCannotBeginAnAct() {
    assertThat(
            unguarded()
                .filter(call -> !feature(call.caller()).equals(feature(call.method().getOwner())))
                .filter(call -> !feature(call.caller()).equals("workflow"))
                // Stamping is slow, so it runs outside any transaction.
                .filter(call -> !call.name().equals("Stamps.issued"))
                .filter(call -> !call.joinsItsCallersTransaction()))
        .isEmpty();
  }

  @Test
  void servicesDoNotReachIntoPagesOrRoutes() {
    noClasses()
        .that()
        .resideInAnyPackage(
            LAYERS.subList(2, LAYERS.indexOf(ON_TOP) + 1).stream()
                .flatMap(Set::stream)
                .map(name -> "org.keelmark." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.keelmark.*.ui..", "org.keelmark.*.api..", "com.vaadin..")
        .check(CLASSES);
  }

  @Test
  void onlyTheWorkflowPackageKnowsCamunda() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.keelmark.workflow..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.camunda..")
        .check(CLASSES);
  }

  @Test
  void rulesAndReadersArePlainJava() {
    noClasses()
        .that()
        .resideInAnyPackage(
            PLAIN.stream().map(name -> "org.keelmark." + name + "..").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "com.vaadin..", "jakarta.persistence..")
        .check(CLASSES);
  }

  @Test
  void viewsAndRoutesReachTheDatabaseOnlyThroughServices() {
    noClasses()
        .that()
        .resideInAnyPackage("org.keelmark..ui..", "org.keelmark..api..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Database.class, EntityManager.class)
        .check(CLASSES);
  }

  private static boolean mayUse(String user, String used) {
    return used.isEmpty()
        || user.equals(used)
        || layer(used) < layer(user)
        || (layer(used) == layer(user) && (PLAIN.contains(user) || BASE.contains(user)));
  }

  private static int layer(String feature) {
    return IntStream.range(0, LAYERS.size())
        .filter(index -> LAYERS.get(index).contains(feature))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Give the package " + feature + " its layer"));
  }

  private static Stream<Unguarded> unguarded() {
    return CLASSES.stream()
        .filter(ModulesTest::guardsData)
        .flatMap(service -> service.getMethods().stream())
        .filter(method -> !method.getModifiers().contains(JavaModifier.STATIC))
        .filter(
            method ->
                method.getRawParameterTypes().stream()
                    .noneMatch(type -> type.isEquivalentTo(Actor.class)))
        .flatMap(
            method ->
                method.getAccessesToSelf().stream()
                    .map(call -> new Unguarded(call.getOriginOwner(), method)));
  }

  /** A feature's bean that can reach the database. */
  private static boolean guardsData(JavaClass type) {
    return type.isMetaAnnotatedWith(Component.class)
        && !feature(type).isEmpty()
        && layer(feature(type)) > LAYERS.indexOf(BASE)
        && layer(feature(type)) <= LAYERS.indexOf(ON_TOP)
        && !isView(type)
        && type.getFields().stream()
            .map(field -> field.getRawType())
            .anyMatch(
                held ->
                    held.isEquivalentTo(Database.class)
                        || held.isEquivalentTo(ProjectAccess.class));
  }

  private static boolean isView(JavaClass type) {
    return type.getPackageName().matches(".*\\.(ui|api)(\\..*)?");
  }

  /** Empty outside Keelmark's packages, and for the application's own class. */
  private static String feature(JavaClass type) {
    List<String> names = List.of(type.getPackageName().split("\\.", -1));
    return names.size() > 2 && names.get(1).equals("keelmark") ? names.get(2) : "";
  }
}
