package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/** Small obligations and months whose arithmetic can be done by hand. */
final class Examples {
    static final SettlementRules ACT = SettlementRules.of(Rulebook.STROMVKG_2026);
    static final SettlementRules DRAFT = SettlementRules.of(Rulebook.DRAFT_2026_04);

    /** It has 366 days. */
    static final DeliveryYear YEAR = new DeliveryYear(2031);

    static final YearMonth NOVEMBER = YearMonth.of(2031, 11);

    private Examples() {}

    static Obligation.Member member(String plant, Technology technology, String rmw) {
        BigDecimal mw = new BigDecimal(rmw);
        return new Obligation.Member(
                new Plant(
                        new PlantId(plant),
                        new BidderId("B"),
                        technology,
                        mw,
                        mw,
                        null,
                        "DE",
                        FederalState.BY,
                        ControlZone.TENNET,
                        true,
                        BigDecimal.ZERO),
                mw,
                BigDecimal.ONE,
                new ReducedMw(mw),
                BigDecimal.ONE,
                null);
    }

    static Obligation obligation(String bid, String value, Obligation.Member... members) {
        return new Obligation(
                new BidId(bid),
                new RoundId("R"),
                RoundKind.CAPACITY,
                new BidderId("B"),
                Money.of(value),
                15,
                false,
                List.of(members));
    }

    static Obligation obligation(String bid, String value, String rmw) {
        return obligation(bid, value, member("P", Technology.CCGT, rmw));
    }

    static Rights throughout(Obligation obligation) {
        return Rights.of(Commitment.throughout(obligation, YEAR));
    }

    static MonthQuantities found(MonthQuantities.Status status, String shortfall, String excused, String surplus) {
        return new MonthQuantities(
                new BidId("A"),
                NOVEMBER,
                status,
                null,
                new BigDecimal(shortfall),
                new BigDecimal(excused),
                new BigDecimal(surplus),
                0,
                List.of(),
                Derivation.of("indicator", "given", null));
    }

    static ProvedCapacity proved(String rmw) {
        return new ProvedCapacity(
                new BidId("A"), YEAR, null, ReducedMw.of(rmw), List.of(), Derivation.of("proved-capacity", rmw, "rMW"));
    }

    static Explained amount(String euros) {
        return new Explained(Money.of(euros), () -> Derivation.of("given", Money.of(euros)));
    }
}
