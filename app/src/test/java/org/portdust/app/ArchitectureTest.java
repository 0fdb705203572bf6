package org.portdust.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.TextFile;
import org.portdust.core.table.Table;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.portdust");

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.portdust.core..")
        .layer("meteo")
        .definedBy("org.portdust.meteo..")
        .layer("emiport")
        .definedBy("org.portdust.emiport..")
        .layer("portpuff")
        .definedBy("org.portdust.portpuff..")
        .layer("forecast")
        .definedBy("org.portdust.forecast..")
        .layer("app")
        .definedBy("org.portdust.app..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("meteo")
        .mayOnlyAccessLayers("core")
        .whereLayer("emiport")
        .mayOnlyAccessLayers("core", "meteo")
        .whereLayer("portpuff")
        .mayOnlyAccessLayers("core", "meteo")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.portdust.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void computationOpensNoFileAndPrintsNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..portpuff..",
            "..meteo",
            "..meteo.boundary",
            "..meteo.station",
            "..emiport",
            "..emiport.activity",
            "..emiport.method",
            "..forecast.run",
            "..forecast.limits")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Files.class, InputFiles.class, TextFile.class, Table.class, PrintStream.class)
        .check(CLASSES);
  }

  @Test
  void emissionsAndDispersionKnowNoWeatherFormat() {
    noClasses()
        .that()
        .resideInAnyPackage("..emiport..", "..portpuff..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.portdust.meteo.*")
        .check(CLASSES);
  }

  @Test
  void nothingAsksTheMachineForItsZone() {
    noClasses()
        .should()
        .callMethod(ZoneId.class, "systemDefault")
        .orShould()
        .callMethod(TimeZone.class, "getDefault")
        .check(CLASSES);
  }
}
