package org.convect.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.convect.solvers.internal.check.Check;
import org.convect.solvers.internal.model.wall.WallCondition;
import org.convect.solvers.internal.state.WarningLog;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md for the inside of the library. */
class EngineArchitectureTest {
  private static final String ROOT = "org.convect.solvers";
  private static final String ENGINE = ROOT + ".internal";

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages(ROOT, "org.convect.correlations");

  private static List<JavaClass> in(String... packages) {
    List<JavaClass> found =
        CODE.stream().filter(type -> Set.of(packages).contains(type.getPackageName())).toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  @Test
  void thePackagesOfTheEngineFormNoCycle() {
    slices().matching(ENGINE + ".(**)").should().beFreeOfCycles().check(CODE);
    slices().matching(ROOT + ".design.internal.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theEngineKnowsOnlyTheEnumsOfTheApi() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE + "..")
        .should()
        .dependOnClassesThat(
            describe(
                "are of the API, and no enum",
                type -> type.getPackageName().equals(ROOT) && !type.isEnum() && !type.isArray()))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".design..")
        .check(CODE);
  }

  @Test
  void theRootHoldsTheApiAlone() {
    assertThat(
            in(ROOT).stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("package-info", "Injection", "ValueText");
  }

  @Test
  void noPublicClassHasAHiddenSupertype() {
    assertThat(
            in(ROOT, ROOT + ".design", "org.convect.correlations").stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getAllRawSuperclasses().stream()))
        .allMatch(
            parent ->
                parent.getModifiers().contains(JavaModifier.PUBLIC)
                    && !parent.getPackageName().contains(".internal"));
  }

  @Test
  void noBalanceAsksAWallConditionForItsType() {
    assertThat(
            in(ENGINE + ".body", ENGINE + ".channel").stream()
                .flatMap(type -> type.getInstanceofChecks().stream()))
        .isNotEmpty()
        .noneMatch(check -> check.getRawType().isAssignableTo(WallCondition.class));
  }

  @Test
  void balancesAndReportsWarnOfNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE + ".body", ENGINE + ".channel")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(WarningLog.class)
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Check.class)
        .check(CODE);
  }

  @Test
  void theRegistryAndItsModelsDoNotImportEachOther() {
    noClasses()
        .that()
        .haveSimpleName("Correlations")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Models")
        .check(CODE);
  }
}
