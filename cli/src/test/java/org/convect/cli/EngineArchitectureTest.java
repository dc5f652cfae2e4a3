package org.convect.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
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
import java.util.stream.Stream;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.path.Element;
import org.convect.solvers.internal.path.End;
import org.convect.solvers.internal.warning.WarningLog;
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

  /** The balances, with the reports, checks and workings of each. */
  private static final String[] BALANCES =
      Stream.of("body", "channel", "exchanger", "conduction", "resolve", "check", "explain")
          .map(name -> ENGINE + "." + name)
          .toArray(String[]::new);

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
  void onlyThePublicValuesNameAShape() {
    classes()
        .that()
        .resideInAPackage(ENGINE + ".shape")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(ROOT, ENGINE + ".shape")
        .check(CODE);
  }

  @Test
  void onlyAProblemAndItsPathTestTheTypesOfTheirParts() {
    assertThat(
            CODE.stream()
                .filter(type -> type.getPackageName().startsWith(ENGINE))
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(
                    check ->
                        !check.getRawType().getPackageName().startsWith("org.convect.properties"))
                .map(check -> check.getOwner().getOwner().getSimpleName())
                .distinct())
        .containsExactlyInAnyOrder("ProblemSpec", "PathSpec");
  }

  @Test
  void noBalanceReportCheckOrWorkingAsksWhatGeometryItHas() {
    noClasses()
        .that()
        .resideInAnyPackage(BALANCES)
        .should()
        .callMethod(ProblemSpec.class, "isBody")
        .check(CODE);
    // The one exception lists the surfaces that the laminar equations are described for.
    noClasses()
        .that()
        .resideInAPackage(ENGINE + "..")
        .and()
        .resideOutsideOfPackage(ENGINE + ".shape")
        .and()
        .doNotHaveSimpleName("ResolvedNusselt")
        .should()
        .accessFieldWhere(
            describe(
                "names a surface", access -> access.getTargetOwner().isEquivalentTo(Surface.class)))
        .check(CODE);
  }

  /** A second stream and a body that stores heat have methods of their own. */
  @Test
  void noBalanceKnowsWhatIsInAHeatPath() {
    noClasses()
        .that()
        .resideInAnyPackage(BALANCES)
        .should()
        .dependOnClassesThat(
            describe(
                "are an element or an end",
                type ->
                    !type.isInterface()
                        && (type.isAssignableTo(Element.class) || type.isAssignableTo(End.class))
                        && !Set.of("SecondStream", "StoredHeat").contains(type.getSimpleName())))
        .check(CODE);
  }

  @Test
  void aSolvedStateHasOnlyFinalFields() {
    assertThat(
            in(ENGINE + ".state", ENGINE + ".exchanger").stream()
                .filter(type -> type.getSimpleName().startsWith("Solved"))
                .flatMap(type -> type.getFields().stream()))
        .isNotEmpty()
        .allMatch(field -> field.getModifiers().contains(JavaModifier.FINAL));
  }

  @Test
  void balancesAndReportsWarnOfNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ENGINE + ".body", ENGINE + ".channel", ENGINE + ".exchanger", ENGINE + ".path")
        .should()
        .accessClassesThat()
        .belongToAnyOf(WarningLog.class, Checks.class)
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
