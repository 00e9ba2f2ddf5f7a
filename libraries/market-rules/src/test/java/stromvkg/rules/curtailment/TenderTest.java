package stromvkg.rules.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.curtailment.Samples.LIMITS;
import static stromvkg.rules.curtailment.Samples.NOON;
import static stromvkg.rules.curtailment.Samples.n;
import static stromvkg.rules.curtailment.Samples.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

class TenderTest {
    private static MeritOrder.Offer offer(String id, String bid, String charges, String potential) {
        return new MeritOrder.Offer(
                new ReliefUnitId(id), LIMITS.allocationPrice(n(bid), n(charges)), series(potential));
    }

    private static Collection<Series> allocate(String volume, MeritOrder.Offer... offers) {
        return MeritOrder.allocate(Span.of(NOON, volume.split(" ", -1).length), series(volume), List.of(offers))
                .values();
    }

    @Test
    void theLowestAllocationPriceIsServedFirstUpToItsPotential() {
        assertThat(allocate(
                        "3 8 30 ?",
                        offer("low-bid", "21.68", "5", "10 10 10 10"),
                        offer("high-bid", "35", "5", "5 5 ? 5")))
                .containsExactly(series("0 3 10 0"), series("3 5 0 0"));
    }

    @Test
    void equalsShareProRataAndTheRemainderGoesToNobody() {
        assertThat(allocate(
                        "1",
                        offer("a", "30", "10", "2"),
                        offer("b", "25.0", "5", "1"),
                        offer("dearer", "25", "6", "9")))
                .containsExactly(series("0.666"), series("0.333"), series("0"));
    }

    @Test
    void chargesAboveMkRankAlike() {
        assertThat(allocate("4", offer("a", "25", "160", "6"), offer("b", "25", "300", "2")))
                .containsExactly(series("3"), series("1"));
    }

    @Property(seed = "13", tries = 200)
    void allButTheRoundingIsAllocatedAndNobodyGetsMoreThanOffered(
            @ForAll @Size(max = 8) List<@IntRange(max = 500) Integer> potentials,
            @ForAll @IntRange(max = 2000) int volume) {
        MeritOrder.Offer[] offers = IntStream.range(0, potentials.size())
                .mapToObj(i -> offer("u" + i, "25", "" + potentials.get(i) % 3, "" + potentials.get(i)))
                .toArray(MeritOrder.Offer[]::new);
        List<BigDecimal> shares = allocate("" + volume, offers).stream()
                .map(share -> share.at(NOON).orElseThrow())
                .toList();
        BigDecimal possible = BigDecimal.valueOf(
                Math.min(volume, potentials.stream().mapToInt(i -> i).sum()));
        assertThat(shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .isBetween(possible.subtract(n("0.008")), possible);
        IntStream.range(0, offers.length)
                .forEach(i ->
                        assertThat(shares.get(i)).isBetween(BigDecimal.ZERO, BigDecimal.valueOf(potentials.get(i))));
    }

    @Test
    void theMarginLowersTheForecastAndCutsTheEdgesOfEachPeriod() {
        SafetyMargin margin = new SafetyMargin(n("0.3"), 1, n("5"));
        assertThat(margin.volume(series("4 10 10.005 10 0 20 20"), Span.of(NOON, 7)))
                .isEqualTo(series("0 0 7.003 0 0 0 14"));
        assertThat(SafetyMargin.shareFrom(n("1000"), n("700"))).isEqualByComparingTo("0.3");
        assertThat(SafetyMargin.shareFrom(n("1000"), n("1200"))).isZero();
    }

    @Test
    void unavailabilitiesAndTheMinimumOfAGroupLimitThePotential() {
        List<Unavailability> repair = List.of(
                new Unavailability(NOON.plus(1), NOON.plus(2), n("0.05"), Unavailability.Cause.TECHNICAL, "pump"));
        assertThat(Potentials.offered(series("0.3 0.2 0.1"), ReliefKind.SINGLE, n("250"), repair))
                .isEqualTo(series("0.25 0.05 0.1"));
        assertThat(Potentials.offered(series("0.3 0.2 0.1"), ReliefKind.GROUP, n("250"), repair))
                .isEqualTo(series("0.25 0 0.1"));
    }

    @Test
    void theDatesOfRegistrationAndTender() {
        assertThat(TenderTimes.firstMonth(LocalDate.of(2027, 2, 1))).isEqualTo(YearMonth.of(2027, 3));
        assertThat(TenderTimes.firstMonth(LocalDate.of(2027, 2, 2))).isEqualTo(YearMonth.of(2027, 4));
        assertThat(TenderTimes.resultsDue(LocalDate.of(2027, 3, 29))).isEqualTo("2027-03-28T09:00:00Z");
        assertThat(TenderTimes.firstOpenDay(Instant.parse("2027-03-01T08:44:59Z")))
                .isEqualTo("2027-03-02");
        assertThat(TenderTimes.firstOpenDay(Instant.parse("2027-03-01T08:45:00Z")))
                .isEqualTo("2027-03-03");
    }
}
