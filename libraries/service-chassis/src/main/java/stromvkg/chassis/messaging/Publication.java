package stromvkg.chassis.messaging;

import java.time.Instant;
import org.apache.kafka.clients.producer.ProducerRecord;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/**
 * The value of a Kafka record, as JSON. Each service has one topic of one partition.
 *
 * @param number counts the service's publications from 1 without a gap, so a reader can tell repeats and losses
 */
public record Publication(long number, String name, int revision, Instant at, String correlation, JsonNode payload) {
    public static Publication of(long number, EncodedEvent event, Instant at, String correlation) {
        return new Publication(number, event.name(), event.revision(), at, correlation, Json.tree(event.payload()));
    }

    public EncodedEvent event() {
        return new EncodedEvent(name, revision, Json.write(payload));
    }

    public ProducerRecord<String, String> toRecord(String topic) {
        return new ProducerRecord<>(topic, 0, Long.toString(number), Json.write(this));
    }
}
