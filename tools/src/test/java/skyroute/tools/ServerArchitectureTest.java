package skyroute.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The packages of the wire, server and client modules import in one direction. */
class ServerArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("skyroute.wire", "skyroute.server", "skyroute.client");

  /** What each package may use besides the JDK. Of ours, only those above it in this list. */
  private static final Map<String, List<String>> USES = new LinkedHashMap<>();

  static {
    String engine = "skyroute.engine ";
    String gson = "com.google.gson.. ";
    String protobuf = "skyroute.v1 com.google.protobuf.. skyroute.wire.proto ";
    String shared = engine + "skyroute.wire skyroute.server.dispatch io.netty.. org.slf4j ";
    uses("skyroute.client", "skyroute.v1 io.grpc.. com.google..");
    // A one-off command loads these two, and would start more slowly with protobuf or Netty.
    uses("skyroute.wire", engine);
    uses("skyroute.wire.json", engine + gson + "skyroute.wire");
    uses(
        "skyroute.wire.proto",
        engine + gson + protobuf + "skyroute.wire skyroute.wire.json io.grpc com.google.common..");
    // Of gRPC, dispatch needs the canonical status codes, which HTTP's metrics use too.
    uses(
        "skyroute.server.dispatch",
        shared + protobuf + "io.grpc io.micrometer.. com.google.common..");
    uses("skyroute.server.grpc", shared + protobuf + "io.grpc..");
    uses(
        "skyroute.server.http",
        shared + protobuf + gson + "skyroute.wire.json io.grpc com.google.common..");
    uses("skyroute.server.osrm", shared + "skyroute.server.http io.grpc");
    uses(
        "skyroute.server",
        shared
            + protobuf
            + "skyroute.server.grpc skyroute.server.http skyroute.server.osrm io.grpc.. com.google.common..");
    uses(
        "skyroute.server.explorer",
        engine + gson + "skyroute.server skyroute.server.http com.google.common..");
  }

  private static void uses(String name, String others) {
    USES.put(name, List.of(others.strip().split(" ", -1)));
  }

  @Test
  void everyPackageHasARuleAndNoRulePointsDownTheList() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(USES.keySet());
    List<String> later = new ArrayList<>(USES.keySet());
    USES.forEach(
        (name, others) -> {
          later.remove(name);
          assertThat(others).as(name).noneMatch(later::contains);
        });
  }

  @Test
  void everyPackageKeepsToItsRule() {
    USES.forEach(
        (name, others) -> {
          List<String> allowed =
              new ArrayList<>(List.of(name, "java..", "javax..", "org.jspecify.."));
          allowed.addAll(others);
          classes()
              .that()
              .resideInAPackage(name)
              .should()
              .onlyDependOnClassesThat()
              .resideInAnyPackage(allowed.toArray(String[]::new))
              .check(CLASSES);
        });
  }
}
