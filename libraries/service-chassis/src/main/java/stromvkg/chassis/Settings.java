package stromvkg.chassis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

/**
 * The {@code stromvkg.*} properties of a service.
 *
 * @param firstDeliveryYear absent for the year in the rulebook
 * @param simulated whether the clock can be moved
 * @param secret at least 32 characters, the same for all instances of the service and never stored in its database
 * @param services the names of all services, each of which publishes on a topic
 * @param requestsPerSecond the limit for one caller
 */
@ConfigurationProperties("stromvkg")
public record Settings(
        @DefaultValue("stromvkg-2026") String rulebook,
        @Nullable Integer firstDeliveryYear,
        @DefaultValue("false") boolean simulated,
        @DefaultValue("") String secret,

        @DefaultValue({
            "prequalification",
            "auction",
            "securities",
            "availability",
            "settlement",
            "curtailment",
            "inertia",
            "platform"
        })
        List<String> services,

        @DefaultValue("1000") int requestsPerSecond,
        @DefaultValue Kafka kafka,
        @DefaultValue Tokens tokens) {

    /** The rulebook and the first delivery year. For the readings too, take the bean {@link Market}. */
    public Market market() {
        Rulebook book = Coded.parse(Rulebook.class, rulebook);
        return firstDeliveryYear == null
                ? Market.statutory(book)
                : new Market(book, new DeliveryYear(firstDeliveryYear));
    }

    /**
     * The broker.
     *
     * @param properties further client properties, such as those for TLS and SASL
     */
    public record Kafka(
            @DefaultValue("127.0.0.1:9092") String bootstrapServers,
            @DefaultValue("stromvkg.") String topicPrefix,
            @DefaultValue Map<String, String> properties) {

        public String topic(String service) {
            return topicPrefix + service;
        }
    }

    /**
     * Whose tokens are accepted.
     *
     * @param jwksUri where the provider publishes its keys
     * @param jwks the key set itself, in place of its address
     */
    public record Tokens(
            @DefaultValue("") String issuer,
            @DefaultValue("stromvkg") String audience,
            @Nullable String jwksUri,
            @Nullable String jwks) {}
}
