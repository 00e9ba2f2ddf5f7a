package stromvkg.auction.round;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;

/**
 * § 35(2): what the regulator sets for a round. A draft may be incomplete; its announcement may not.
 *
 * @param volumeRmw the base volume; none for a third long-duration round
 * @param classes none for a long-duration round, whose factors the law fixes
 * @param maxPrice by term in years, for a capacity round
 * @param fee for each bid; the rulebook's where absent
 * @param baselineMethod how the baseline of § 72 is worked out, or where that is published
 */
public record RoundDraft(
        RoundKind kind,
        LocalDate bidDate,
        @Nullable ReducedMw volumeRmw,
        Map<Technology, ClassParameters> classes,
        Map<Integer, Money> maxPrice,
        @Nullable ReducedMw loadAllowanceRmw,
        Map<String, ReducedMw> entryCapacityRmw,
        @Nullable Money fee,
        @Nullable String baselineMethod) {

    public static RoundDraft of(Round round) {
        return new RoundDraft(
                round.kind(),
                round.bidDate(),
                round.volumeRmw(),
                round.classes(),
                round.maxPrice(),
                round.loadAllowanceRmw(),
                round.entryCapacityRmw(),
                null,
                null);
    }

    public Round round(RoundId id) {
        return new Round(id, kind, bidDate, volumeRmw, classes, maxPrice, loadAllowanceRmw, entryCapacityRmw);
    }
}
