package stromvkg.rules.obligation;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.obligation.Examples.ACT;
import static stromvkg.rules.obligation.Examples.BID;
import static stromvkg.rules.obligation.Examples.GIVER;
import static stromvkg.rules.obligation.Examples.ROUNDS;
import static stromvkg.rules.obligation.Examples.TAKER;
import static stromvkg.rules.obligation.Examples.award;
import static stromvkg.rules.obligation.Examples.plant;
import static stromvkg.rules.obligation.Examples.sale;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;

class RegisterTest {
    private static final List<BidderId> BIDDERS = List.of(GIVER, TAKER, new BidderId("third"));

    @Property(tries = 150, seed = "56")
    void transfersInAnyOrderAndRepeatedConserveReducedCapacity(@ForAll long seed) {
        Random random = new Random(seed);
        Obligation award = award(
                7,
                Stream.generate(() ->
                                size(random, 200_000).plus(ReducedMw.of("5")).toString())
                        .limit(1L + random.nextInt(4))
                        .toArray(String[]::new));
        Map<PlantId, Plant> plants = new HashMap<>();
        List<Transfer> transfers = new ArrayList<>(List.of(sale(2031, "1")));
        for (int i = 0; i < 10; i++) {
            BidderId acquirer = BIDDERS.get(random.nextInt(BIDDERS.size()));
            Plant plant = plant("N" + random.nextInt(2) + acquirer, acquirer, Technology.BIOMASS, 300);
            plants.put(plant.id(), plant);
            Transfer transfer = new Transfer(
                    random.nextBoolean() ? BID : Transfers.partId(BID, 1 + random.nextInt(3)),
                    new DeliveryYear(2031 + random.nextInt(7)),
                    acquirer,
                    random.nextInt(5) == 0 ? null : size(random, 40_000),
                    random.nextInt(4) == 0 ? List.of(new PlantId("P0")) : List.of(),
                    random.nextInt(3) == 0 ? List.of(new Transfer.Replacement(plant.id(), null)) : List.of());
            transfers.addAll(Collections.nCopies(1 + random.nextInt(2), transfer));
        }
        Collections.shuffle(transfers, random);

        Register register = new Register(ACT, ROUNDS, List.of(award));
        assertThat(transfers.stream()
                        .filter(transfer -> applies(register, transfer, plants))
                        .count())
                .isPositive();

        for (int year = 2031; year < 2038; year++) {
            List<Obligation> parts = register.inYear(new DeliveryYear(year));
            assertThat(ReducedMw.sum(parts.stream().map(Obligation::reducedMw))).isEqualTo(award.reducedMw());
            assertThat(parts).allSatisfy(part -> {
                assertThat(part.reducedMw()).isGreaterThanOrEqualTo(ReducedMw.of("1"));
                assertThat(part.members()).allMatch(member -> member.reducedMw().signum() > 0);
                assertThat(register.awardOf(part.bid())).isEqualTo(BID);
            });
            parts.stream()
                    .flatMap(part -> part.members().stream())
                    .collect(Collectors.toMap(Obligation.Member::plant, Obligation.Member::nominalMw, BigDecimal::add))
                    .forEach((plant, bound) -> assertThat(bound).isLessThanOrEqualTo(plant.installedMw()));
        }
        assertThat(register.inYear(new DeliveryYear(2038))).isEmpty();
    }

    private static boolean applies(Register register, Transfer transfer, Map<PlantId, Plant> plants) {
        try {
            return register.awardOf(register.apply(transfer, plants)).equals(BID);
        } catch (Refusal refusal) {
            return false;
        }
    }

    private static ReducedMw size(Random random, int belowKilowatts) {
        return new ReducedMw(BigDecimal.valueOf(random.nextInt(belowKilowatts), 3));
    }
}
