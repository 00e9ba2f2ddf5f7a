package stromvkg.rules.obligation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/** Made-up plants, rounds and awards. */
final class Examples {
    static final Market ACT = Market.statutory(Rulebook.STROMVKG_2026);
    static final Market DRAFT = Market.statutory(Rulebook.DRAFT_2026_04);
    static final BidId BID = new BidId("B");
    static final BidderId GIVER = new BidderId("giver");
    static final BidderId TAKER = new BidderId("taker");
    static final LocalDate PUBLISHED = LocalDate.of(2028, 2, 1);
    static final List<Round> ROUNDS = List.of(
            round("K1", "2027-12-01", 15, Map.of(Technology.CCGT, "0.8 0.9", Technology.BIOMASS, "0.5 0.7")),
            round(
                    "K2",
                    "2029-10-01",
                    15,
                    Map.of(Technology.CCGT, "0.9 0.85", Technology.BIOMASS, "0.4 0.8", Technology.WASTE, "0.6 0.8")),
            round("K3", "2030-10-01", 1, Map.of(Technology.BIOMASS, "0.25 0.8")));

    private Examples() {}

    static Round round(String id, String bidDate, int term, Map<Technology, String> factorAndAvailability) {
        Map<Technology, ClassParameters> classes = new EnumMap<>(Technology.class);
        factorAndAvailability.forEach((technology, values) -> classes.put(
                technology,
                new ClassParameters(
                        new BigDecimal(values.split(" ", -1)[0]),
                        Map.of(),
                        new BigDecimal(values.split(" ", -1)[1]),
                        null)));
        return new Round(
                new RoundId(id),
                RoundKind.CAPACITY,
                LocalDate.parse(bidDate),
                ReducedMw.of("1000"),
                classes,
                Map.of(term, Money.of("200000")),
                null,
                Map.of());
    }

    static Plant plant(String id, BidderId owner, Technology technology, int installedMw) {
        BigDecimal mw = BigDecimal.valueOf(installedMw);
        return new Plant(
                new PlantId(id),
                owner,
                technology,
                mw,
                mw,
                null,
                "DE",
                FederalState.NI,
                ControlZone.TENNET,
                false,
                BigDecimal.ZERO);
    }

    /** An award of round K1 at 100,000 €/rMW/a, with a gas plant P0, P1, ... for each size. */
    static Obligation award(int termYears, String... reducedMw) {
        List<Obligation.Member> members = new ArrayList<>();
        for (String size : reducedMw) {
            BigDecimal factor = new BigDecimal("0.8");
            members.add(new Obligation.Member(
                    plant("P" + members.size(), GIVER, Technology.CCGT, 1000),
                    new BigDecimal(size).divide(factor, 3, RoundingMode.HALF_UP),
                    factor,
                    ReducedMw.of(size),
                    new BigDecimal("0.9"),
                    null));
        }
        return new Obligation(
                BID, new RoundId("K1"), RoundKind.CAPACITY, GIVER, Money.of("100000"), termYears, false, members);
    }

    static Life life(Obligation award) {
        return Life.awarded(ACT, award, PUBLISHED);
    }

    static Transfer sale(int year, @Nullable String reducedMw) {
        return new Transfer(
                BID,
                new DeliveryYear(year),
                TAKER,
                reducedMw == null ? null : ReducedMw.of(reducedMw),
                List.of(),
                List.of());
    }

    static Transfers.Plan plan(
            Life life, Transfer transfer, String today, List<Obligation.Member> bound, Plant... plants) {
        Map<PlantId, Plant> known = Arrays.stream(plants).collect(Collectors.toMap(Plant::id, plant -> plant));
        return new Transfers(ACT)
                .plan(
                        life,
                        transfer,
                        new BidId("B~1"),
                        new Surroundings(LocalDate.parse(today), ROUNDS, known, year -> bound));
    }

    static List<String> codes(List<Finding> findings) {
        return findings.stream().map(Finding::code).toList();
    }
}
