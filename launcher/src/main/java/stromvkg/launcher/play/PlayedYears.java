package stromvkg.launcher.play;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.settle.CaseYear;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;

/** The delivery years that a play goes through. */
final class PlayedYears {
    private PlayedYears() {}

    /** From the first to the last; none for a case that ends with its auctions. Refuses what {@code settle} refuses. */
    static List<CaseYear> of(MarketCase market, DeliveryYear last) {
        if (!market.hasDelivery()) {
            return List.of();
        }
        DeliveryYear first = market.market().firstDeliveryYear();
        Set<RoundId> held = market.auctions().rounds().stream()
                .map(CaseRound::round)
                .filter(round -> round.bidDate().isBefore(first.firstDay()))
                .map(Round::id)
                .collect(Collectors.toSet());
        List<Obligation> awards = CaseClearing.of(market.auctions()).obligations().stream()
                .filter(award -> held.contains(award.round()))
                .toList();
        return Stream.iterate(first, year -> year.compareTo(last) <= 0, year -> year.plus(1))
                .map(year -> new CaseYear(market, awards, year))
                .toList();
    }

    static Refusal notPlayable(String place, String cause) {
        return Refusal.invalid(Finding.of("not-playable", cause).at(place).withRemedy("Run \"settle\" on this case."));
    }
}
