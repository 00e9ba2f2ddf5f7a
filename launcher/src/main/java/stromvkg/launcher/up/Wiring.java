package stromvkg.launcher.up;

import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.chassis.Service;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.embedded.EmbeddedBroker;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;

/** The ports of one run of a platform, and from them and the data directory's secrets each service's properties. */
public final class Wiring {
    static final String FIRST_ADMINISTRATOR = "first-administrator";

    private final DataDirectory data;
    private final int databasePort = Loopback.freePort();
    private final int brokerPort = Loopback.freePort();
    private final Map<String, Integer> ports = new TreeMap<>();
    private final TokenSigner signer;

    public Wiring(DataDirectory data, int frontDoorPort) {
        this.data = data;
        this.signer = TokenSigner.parse(
                data.secret("signing-key", () -> TokenSigner.generate().privateJwk()));
        Services.ALL.forEach(service ->
                ports.put(service.name(), service.equals(Services.FRONT_DOOR) ? frontDoorPort : Loopback.freePort()));
    }

    public URI addressOf(Service service) {
        return URI.create("http://" + Loopback.HOST + ":" + ports.get(service.name()));
    }

    /** A token for the process that holds the data directory, and so the key. */
    public String tokenFor(Caller caller) {
        return signer.sign(caller, addressOf(Services.FRONT_DOOR).toString(), "stromvkg", Duration.ofHours(12));
    }

    /** Starts PostgreSQL, with a database and a user for each service. */
    public EmbeddedDatabase startDatabase() throws IOException, SQLException, InterruptedException {
        EmbeddedDatabase database =
                EmbeddedDatabase.start(data.root().resolve("postgres"), databasePort, data.secret("postgres"));
        try {
            for (Service service : Services.ALL) {
                database.ensureDatabase(service.name(), databasePassword(service));
            }
        } catch (SQLException e) {
            database.close();
            throw e;
        }
        return database;
    }

    public EmbeddedBroker startBroker() throws Exception {
        return EmbeddedBroker.start(data.root().resolve("kafka"), brokerPort, brokerPassword());
    }

    /** A connection to a service's database, for tools that hold the data directory. */
    public Connection connect(Service service) throws SQLException {
        return DriverManager.getConnection(databaseUrl(service), service.name(), databasePassword(service));
    }

    public Map<String, Object> propertiesOf(Service service) {
        Map<String, Object> properties = new TreeMap<>(Map.of(
                "server.address", Loopback.HOST,
                "server.port", addressOf(service).getPort(),
                "spring.datasource.url", databaseUrl(service),
                "spring.datasource.username", service.name(),
                "spring.datasource.password", databasePassword(service),
                "stromvkg.secret", data.secret(service.name())));
        properties.putAll(Map.of(
                "stromvkg.rulebook", data.market().rulebook().code(),
                "stromvkg.first-delivery-year",
                        data.market().firstDeliveryYear().startYear(),
                "stromvkg.simulated", data.mode() != Mode.LIVE,
                "stromvkg.demo", data.mode() == Mode.DEMO,
                "stromvkg.services", String.join(",", ports.keySet()),
                "stromvkg.tokens.issuer", addressOf(Services.FRONT_DOOR).toString(),
                "stromvkg.tokens.jwks", signer.publicJwks(),
                "stromvkg.kafka.bootstrap-servers", Loopback.HOST + ":" + brokerPort));
        properties.put("stromvkg.admission.data-directory", data.root().toString());
        EmbeddedBroker.clientProperties(brokerPassword())
                .forEach((name, value) -> properties.put("stromvkg.kafka.properties." + name, value));
        if (service.equals(Services.FRONT_DOOR)) {
            properties.put("stromvkg.identity.signing-key", signer.privateJwk());
            properties.put("stromvkg.identity.first-administrator-secret", data.secret(FIRST_ADMINISTRATOR));
            Services.ALL.stream()
                    .filter(other -> !other.equals(service))
                    .forEach(other -> properties.put(
                            "stromvkg.gateway.services." + other.name(),
                            addressOf(other).toString()));
        }
        return properties;
    }

    private String databaseUrl(Service service) {
        return "jdbc:postgresql://" + Loopback.HOST + ":" + databasePort + "/" + service.name();
    }

    private synchronized String databasePassword(Service service) {
        return data.secret(service.name() + "-database");
    }

    private synchronized String brokerPassword() {
        return data.secret("kafka");
    }
}
