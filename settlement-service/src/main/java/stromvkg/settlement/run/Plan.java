package stromvkg.settlement.run;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stromvkg.events.availability.InputVersion;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Draft;

/**
 * The documents that a run would issue now.
 *
 * @param result the zone's year, if the run settles it
 */
record Plan(List<Item> items, @Nullable YearResult result) {
    /**
     * One document.
     *
     * @param derivations one for each position
     * @param repaymentFrom the day of a lapse that makes the remuneration repayable
     */
    record Item(
            Draft draft,
            Supplier<List<Derivation>> derivations,
            List<InputVersion> inputs,
            YearResult.@Nullable BidResult figures,
            @Nullable LocalDate repaymentFrom) {}

    List<Draft> drafts() {
        return items.stream().map(Item::draft).toList();
    }

    /** Differs as soon as any amount does. */
    String fingerprint() {
        return Sha256.of(Json.write(drafts()));
    }
}
