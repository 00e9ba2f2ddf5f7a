package stromvkg.chassis.store;

import java.util.UUID;

/** Who caused a write, and the id that follows its effects through all services. */
public record Origin(String actor, String correlation) {
    public static Origin system(String actor) {
        return new Origin("system:" + actor, UUID.randomUUID().toString());
    }
}
