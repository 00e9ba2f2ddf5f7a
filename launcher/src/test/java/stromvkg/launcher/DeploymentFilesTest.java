package stromvkg.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.yaml.snakeyaml.Yaml;
import stromvkg.chassis.Service;
import stromvkg.chassis.Settings;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.launcher.up.Services;
import stromvkg.platform.identity.IdentitySettings;
import tools.jackson.databind.JsonNode;

/** What can be checked of deploy/ without a container engine. */
class DeploymentFilesTest {
    static final Path DEPLOY = Path.of(System.getProperty("stromvkg.root"), "deploy");
    static final List<String> SERVICES =
            Services.ALL.stream().map(Service::name).toList();

    static List<JsonNode> documents(String file) throws IOException {
        List<JsonNode> documents = new ArrayList<>();
        new Yaml()
                .loadAll(Files.readString(DEPLOY.resolve(file)))
                .forEach(document -> documents.add(Json.MAPPER.valueToTree(document)));
        return documents;
    }

    /** Binds the variables as a service would, so that a misspelt one fails here. */
    static void assertBinds(JsonNode variables, boolean frontDoor) {
        Map<String, Object> values = new HashMap<>();
        variables.forEachEntry((name, value) -> values.put(name, value.asString()));
        StandardEnvironment environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, values));
        Binder binder = Binder.get(environment);

        Settings settings = binder.bind("stromvkg", Settings.class).get();
        assertThat(settings.services()).containsExactlyInAnyOrderElementsOf(SERVICES);
        assertThat(settings.kafka().bootstrapServers()).startsWith("kafka:");
        assertThat(List.of(settings.tokens().issuer(), settings.tokens().jwksUri()))
                .allMatch(address -> address.contains("/realms/stromvkg"));
        if (frontDoor) {
            assertThat(binder.bind("stromvkg.identity", IdentitySettings.class)
                            .get()
                            .clientId())
                    .isEqualTo("portal");
            assertThat(binder.bind("stromvkg.gateway.services", Bindable.mapOf(String.class, URI.class))
                            .get()
                            .keySet())
                    .containsExactlyInAnyOrderElementsOf(SERVICES.stream()
                            .filter(service -> !service.equals("platform"))
                            .toList());
        }
    }

    @Test
    void composeRunsEveryServiceOnItsOwnDatabase() throws IOException {
        JsonNode services = documents("compose/compose.yaml").get(0).get("services");

        for (String name : SERVICES) {
            JsonNode service = services.get(name);
            assertThat(DEPLOY.resolveSibling(service.at("/build/args/MODULE").asString()))
                    .isDirectory();
            assertThat(service.at("/environment/SPRING_DATASOURCE_URL").asString())
                    .endsWith("/" + name);
            assertBinds(service.get("environment"), name.equals("platform"));
        }
        services.valueStream()
                .flatMap(service -> service.path("volumes").valueStream())
                .map(volume -> volume.asString().split(":", -1)[0])
                .filter(source -> source.startsWith("."))
                .forEach(source ->
                        assertThat(DEPLOY.resolve("compose").resolve(source)).isRegularFile());
        assertThat(documents("compose/prometheus.yaml")
                        .get(0)
                        .at("/scrape_configs/0/static_configs/0/targets")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyInAnyOrderElementsOf(
                        SERVICES.stream().map(name -> name + ":8080").toList());
    }

    @Test
    void kubernetesHasProbesLimitsAndASecretForEveryService() throws IOException {
        assertBinds(documents("kubernetes/settings.yaml").get(0).get("data"), true);
        for (String name : SERVICES) {
            List<JsonNode> objects = documents("kubernetes/" + name + ".yaml");
            JsonNode pod = objects.get(0).at("/spec/template");

            assertThat(pod.at("/spec/containers/0/readinessProbe/httpGet/path").asString())
                    .isEqualTo("/actuator/health/readiness");
            assertThat(pod.at("/spec/containers/0/resources/limits").propertyNames())
                    .contains("cpu", "memory");
            assertThat(pod.at("/spec/volumes/0/secret/secretName").asString()).isEqualTo(name);
            assertThat(objects.get(1).at("/spec/selector/app")).isEqualTo(pod.at("/metadata/labels/app"));
        }
    }

    @Test
    void theRealmHasThePlatformsRoles() throws IOException {
        assertThat(documents("compose/stromvkg-realm.json")
                        .get(0)
                        .at("/roles/realm")
                        .findValuesAsString("name"))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Role.values()).map(Role::code).toList());
    }
}
