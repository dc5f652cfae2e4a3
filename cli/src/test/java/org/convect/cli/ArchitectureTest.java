package org.convect.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.convect");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("org.convect.cli..")
        .layer("cases")
        .definedBy("org.convect.cases..")
        .layer("solvers")
        .definedBy("org.convect.solvers..")
        .layer("correlations")
        .definedBy("org.convect.correlations..")
        .layer("properties")
        .definedBy("org.convect.properties..")
        .layer("base")
        .definedBy("org.convect.base..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cases")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("solvers")
        .mayOnlyBeAccessedByLayers("cli", "cases")
        .whereLayer("correlations")
        .mayOnlyAccessLayers("base")
        .whereLayer("properties")
        .mayOnlyAccessLayers("base")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
        .check(CODE);
    slices().matching("org.convect.cli.(**)").should().beFreeOfCycles().check(CODE);
    slices().matching("org.convect.cases.(**)").should().beFreeOfCycles().check(CODE);
    slices().matching("org.convect.cli.command.(*)").should().notDependOnEachOther().check(CODE);
    noClasses()
        .that()
        .resideInAnyPackage("org.convect.solvers", "org.convect.solvers.internal")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.convect.solvers.design..")
        .check(CODE);
  }

  @Test
  void theLibraryIsSilent() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.convect.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould(USE_JAVA_UTIL_LOGGING)
        .check(CODE);
  }

  @Test
  void theModulesBelowCasesBringNoJacksonAndNoOtherReader() {
    classes()
        .that()
        .resideOutsideOfPackages("org.convect.cli..", "org.convect.cases..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "java..",
            "org.convect..",
            "org.jspecify..",
            "org.hipparchus..",
            "com.google.inject..",
            "com.sun.jna..")
        .check(CODE);
  }

  @Test
  void nativeCodeAndGuiceStayAtTheEdges() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.convect.properties.internal.coolprop")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(CODE);
    noClasses()
        .that()
        .haveNameNotMatching(".*(Module|Injector|\\.Injection|\\.Convect)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(CODE);
  }

  @Test
  void thePublicApiCanGrowAndShowsNoInternals() {
    List<JavaClass> api =
        CODE.stream()
            .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli)(\\..*)?"))
            .filter(ArchitectureTest::isPublic)
            .toList();
    assertThat(api).isNotEmpty().noneMatch(JavaClass::isRecord);
    assertThat(
            api.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(ArchitectureTest::isVisible))
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getPackageName().contains(".internal")));
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
        .allMatch(home -> home.isAnnotatedWith(NullMarked.class));
  }
}
