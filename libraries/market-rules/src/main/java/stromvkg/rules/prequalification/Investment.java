package stromvkg.rules.prequalification;

import java.time.LocalDate;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.PlantId;

/**
 * Anlage 5: an item of the auditor's attestation.
 *
 * @param reference what tells it from all others, such as the invoice's number
 */
public record Investment(PlantId plant, String reference, Purpose purpose, Money amount, LocalDate madeOn) {
    /** What the money was spent on. */
    public enum Purpose implements Coded {
        /** Nr. 2.3.1. */
        NEW_PLANT,
        /** Nr. 2.3.2. */
        EXTENSION,
        /** Nr. 2.3.3. */
        MODERNISATION,
        /** Nr. 2.4: inertia, hydrogen readiness or the emission limit. */
        TECHNICAL_REQUIREMENTS,
        /** Nr. 3. */
        FLEXIBILISATION,
        /** Nr. 2.1 and 2.2: recurring costs, operation, maintenance and other purposes. */
        OTHER
    }
}
