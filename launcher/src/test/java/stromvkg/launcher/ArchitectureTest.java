package stromvkg.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.chassis.client.ApiClient;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.launcher.up.Services;

class ArchitectureTest {
    static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("stromvkg");

    static final String[] MARKET_SERVICES = Services.ALL.stream()
            .filter(service -> !service.equals(Services.FRONT_DOOR))
            .map(service -> service.mainClass().getPackageName() + "..")
            .toArray(String[]::new);

    static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "stromvkg." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "rules, rules",
        "formats, formats rules",
        "events, events rules",
        "api, api formats rules",
        "chassis, chassis api events formats rules",
        "embedded, embedded"
    })
    void aLibraryKnowsOnlyThoseBelowIt(String library, String allowed) {
        usesOnly(library, allowed);
    }

    @Test
    void noServiceImportsAnother() {
        Services.ALL.forEach(service -> usesOnly(service.name(), service.name() + " chassis api events formats rules"));
    }

    static void usesOnly(String part, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(part))
                .should()
                .dependOnClassesThat(resideInAnyPackage("stromvkg..")
                        .and(DescribedPredicate.not(resideInAnyPackage(packages(allowed)))))
                .check(PROJECT);
    }

    @Test
    void noServiceCallsAnotherOrTouchesKafkaItself() {
        noClasses()
                .that()
                .resideInAnyPackage(MARKET_SERVICES)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.kafka..")
                .orShould()
                .callConstructor(ApiClient.class, URI.class)
                .check(PROJECT);
    }

    @Test
    void theLawIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("stromvkg.rules..")
                .and()
                .resideOutsideOfPackage("stromvkg.rules.rulebook")
                .should()
                .dependOnClassesThat(DescribedPredicate.not(
                                resideInAnyPackage("stromvkg.rules..", "java..", "org.jspecify..", "org.iban4j..", ""))
                        .or(resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")))
                .check(PROJECT);
    }

    @Test
    void neitherRulesNorServicesReadTheWallClock() {
        DescribedPredicate<JavaMethodCall> wallClock = DescribedPredicate.describe(
                "the wall clock",
                call -> call.getName().equals("currentTimeMillis")
                        || (call.getTargetOwner().getPackageName().equals("java.time")
                                && (call.getName().startsWith("systemUTC")
                                        || (call.getName().equals("now")
                                                && call.getTarget().getRawParameterTypes().stream()
                                                        .noneMatch(type -> type.isEquivalentTo(Clock.class))))));
        noClasses()
                .that(resideInAnyPackage(MARKET_SERVICES).or(resideInAnyPackage("stromvkg.rules..")))
                .should()
                .callMethodWhere(wallClock)
                .check(PROJECT);
    }

    @Test
    void noAmountIsBinaryFloatingPoint() {
        for (Class<?> type : List.of(double.class, Double.class, float.class, Float.class)) {
            noFields()
                    .that()
                    .areDeclaredInClassesThat(
                            resideInAnyPackage(MARKET_SERVICES).or(resideInAnyPackage(packages("rules events"))))
                    .should()
                    .haveRawType(type)
                    .check(PROJECT);
        }
        noClasses()
                .that()
                .resideInAPackage("stromvkg.rules..")
                .should()
                .callMethod(BigDecimal.class, "doubleValue")
                .check(PROJECT);
    }

    @Test
    void thePartsOfTheLawFormNoCycle() {
        slices().matching("stromvkg.rules.(*)..").should().beFreeOfCycles().check(PROJECT);
    }

    @Test
    void whatLeavesAServiceIsANamedRecordOfTheSharedLibrary() {
        classes()
                .that()
                .implement(MarketEvent.class)
                .should()
                .beRecords()
                .andShould()
                .beAnnotatedWith(EventType.class)
                .andShould()
                .resideInAPackage("stromvkg.events..")
                .check(PROJECT);
    }
}
