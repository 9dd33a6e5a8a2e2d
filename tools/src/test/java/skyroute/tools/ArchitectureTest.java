package skyroute.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point one way. This module sees all the others, so the rules live here. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/skyroute/v1/"))
          .importPackages("skyroute");

  private static void onlyUses(String module, String... others) {
    String[] allowed =
        Stream.concat(Stream.of(module, "java..", "org.jspecify.."), Stream.of(others))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(ALL);
  }

  private static void neverUses(String module, String... others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(ALL);
  }

  @Test
  void theFormatKnowsNoAlgorithm() {
    onlyUses("skyroute.format..", "org.agrona..");
  }

  @Test
  void theEngineKnowsNoTransportAndNoInputFormat() {
    onlyUses(
        "skyroute.engine..",
        "skyroute.format..",
        "org.agrona..",
        "net.openhft..",
        "org.locationtech.jts..",
        "com.sun.jna",
        "com.sun.management");
  }

  @Test
  void theServerSeesOnlyTheEnginesApi() {
    neverUses(
        "skyroute.server..",
        "skyroute.tools..",
        "skyroute.client..",
        "skyroute.format..",
        "skyroute.engine.*..");
  }

  @Test
  void theClientNeedsOnlyTheProtoAndGrpc() {
    onlyUses("skyroute.client..", "skyroute.v1..", "io.grpc..", "com.google..");
  }

  @Test
  void readersOfInputKnowNoTransport() {
    for (String reader :
        List.of("skyroute.tools.input..", "skyroute.tools.osm..", "skyroute.tools.elevation..")) {
      neverUses(reader, "skyroute.server..", "skyroute.wire..", "skyroute.v1..", "io.grpc..");
    }
  }

  @Test
  void eachPackageOfTheCommandUsesOnlyThoseBeneathIt() {
    // The top package, which holds Main, may use them all.
    neverUses("skyroute.tools.*..", "skyroute.tools");
    List<List<String>> topDown =
        List.of(
            List.of("demo", "load"),
            List.of("serve"),
            List.of("query"),
            List.of("index"),
            List.of("input", "osm"),
            List.of("elevation", "xml"),
            List.of("console"));
    List<String> notBeneath = new ArrayList<>();
    for (List<String> layer : topDown) {
      layer.forEach(name -> notBeneath.add("skyroute.tools." + name + ".."));
      for (String name : layer) {
        String own = "skyroute.tools." + name + "..";
        neverUses(own, notBeneath.stream().filter(p -> !p.equals(own)).toArray(String[]::new));
      }
    }
    // This also holds a package that has no layer yet.
    slices().matching("skyroute.tools.(*)..").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void nothingPrintsBehindTheConsolesBack() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .callMethod(Throwable.class, "printStackTrace")
        .check(ALL);
  }
}
