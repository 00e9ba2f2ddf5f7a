package stromvkg.chassis.store;

import java.util.UUID;

/** Who caused a write, and the id that follows its effects through all services. */
public record Origin(String actor, String correlation) {
    private static final String SYSTEM = "system:";

    public static Origin system(String actor) {
        return system(actor, UUID.randomUUID().toString());
    }

    /** For what follows from an earlier write. */
    public static Origin system(String actor, String correlation) {
        return new Origin(SYSTEM + actor, correlation);
    }

    public boolean isSystem() {
        return actor.startsWith(SYSTEM);
    }
}
