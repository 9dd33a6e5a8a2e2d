package skyroute.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import skyroute.engine.Index;
import skyroute.engine.IndexBuilder;
import skyroute.engine.IndexUpdate;
import skyroute.engine.Network;

/** The engine's packages depend on each other in one direction. */
class EngineArchitectureTest {
  private static final String API = "skyroute.engine";
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);

  /** A package may use the API's types and the packages before it. */
  private static final List<String> BOTTOM_UP =
      List.of(
          "collection",
          "score",
          "query",
          "pareto",
          "customize",
          "search",
          "linear",
          "corridor",
          "label",
          "ibas",
          "journey",
          "geometry",
          "ids",
          "turn",
          "network",
          "guidance",
          "place",
          "order",
          "build",
          "index",
          "live",
          "update",
          "matrix",
          "router");

  /** The ways into the engine: the only classes of the API that name an implementation. */
  private static final Class<?>[] ENTRY_POINTS = {
    Index.class, IndexBuilder.class, IndexUpdate.class, Network.Builder.class
  };

  @Test
  void eachPackageUsesOnlyThoseBeneathIt() {
    for (JavaClass origin : ENGINE) {
      if (!origin.getPackageName().equals(API)) {
        assertThat(level(origin)).as("the level of %s", origin.getPackageName()).isNotNegative();
        assertThat(origin.getDirectDependenciesFromSelf())
            .noneMatch(use -> level(use.getTargetClass()) > level(origin));
      }
    }
  }

  private static int level(JavaClass type) {
    return BOTTOM_UP.indexOf(type.getPackageName().replace(API + ".", ""));
  }

  @Test
  void onlyTheEntryPointsLookBeneathTheApi() {
    noClasses()
        .that()
        .resideInAPackage(API)
        .and()
        .doNotBelongToAnyOf(ENTRY_POINTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(API + ".*..", "skyroute.format..")
        .allowEmptyShould(false)
        .check(ENGINE);
  }

  @Test
  void theApiPackageHoldsNoImplementation() {
    classes()
        .that()
        .resideInAPackage(API)
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(ENGINE);
  }
}
