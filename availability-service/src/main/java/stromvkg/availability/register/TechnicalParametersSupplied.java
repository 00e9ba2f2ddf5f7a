package stromvkg.availability.register;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;

/** Anlage 6 Nr. 1: the regulator has stated δ and η for a class, where a round published none. */
@EventType("availability.technical-parameters-supplied")
public record TechnicalParametersSupplied(
        RoundId round,
        Technology technology,
        BigDecimal availability,
        @Nullable BigDecimal efficiency) {

    Obligation complete(Obligation obligation) {
        if (!obligation.round().equals(round)) {
            return obligation;
        }
        return new Obligation(
                obligation.bid(),
                round,
                obligation.roundKind(),
                obligation.bidder(),
                obligation.bidValue(),
                obligation.termYears(),
                obligation.southBonus(),
                obligation.members().stream().map(this::complete).toList());
    }

    private Obligation.Member complete(Obligation.Member member) {
        if (member.plant().technology() != technology) {
            return member;
        }
        return new Obligation.Member(
                member.plant(),
                member.nominalMw(),
                member.factor(),
                member.reducedMw(),
                member.availability() == null ? availability : member.availability(),
                member.efficiency() == null ? efficiency : member.efficiency());
    }
}
