package org.schistosweep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the layout that docs/architecture.md describes. */
class LayersTest {
  private static final String ROOT = "org.schistosweep";

  private static final String[] MODELS =
      packages("immunity senescence transmission community survey models");
  private static final String[] ENGINE =
      packages("model survey immunity senescence transmission community internal");
  private static final String[] GENERAL =
      packages(
          "config console design job query report sensitivity setfile sheet spark spelling storage sweep verdicts");

  private static JavaClasses code;

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(name -> ROOT + "." + name + "..")
        .toArray(String[]::new);
  }

  @BeforeAll
  static void readTheClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    code =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(code);
  }

  @Test
  void theGeneralPackagesKnowNoModel() {
    noClasses()
        .that()
        .resideInAnyPackage(GENERAL)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(MODELS)
        .check(code);
  }

  @Test
  void theCommandLineKnowsNoModelButThroughSurveys() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("immunity senescence transmission community models"))
        .check(code);
  }

  @Test
  void onlyTheEngineUsesItsInternals() {
    classes()
        .that()
        .resideInAPackage(ROOT + "..internal..")
        .and()
        .resideOutsideOfPackages(packages("internal.fit internal.observed internal.sampling"))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(ENGINE)
        .check(code);
  }

  @Test
  void onlyTheFitUsesItsCore() {
    classes()
        .that()
        .resideInAnyPackage(packages("internal.fit internal.observed"))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(packages("internal.fit internal.observed fit"))
        .check(code);
  }

  @Test
  void theSamplerKnowsNoModelAndNoSurvey() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("internal.fit internal.sampling"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("immunity community survey internal.host internal.observed"))
        .check(code);
  }

  @Test
  void theReferenceEngineOwesNothingToTheFastOne() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "..internal.reference..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "..internal.fast..")
        .check(code);
  }

  @Test
  void theEngineKnowsNothingOfSparkFilesOrConfigs() {
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "java.nio.file..", "com.typesafe..")
        .check(code);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(
            code.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName))
                .values())
        .isNotEmpty()
        .filteredOn(namesakes -> namesakes.size() > 1)
        .isEmpty();
  }
}
