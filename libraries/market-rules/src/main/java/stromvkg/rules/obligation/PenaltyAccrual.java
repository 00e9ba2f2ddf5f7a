package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.NonRealisationPenalty;
import stromvkg.rules.settlement.SettlementRules;

/** § 64(1) and (3): how much of the non-realisation penalty an obligation owes, as far as its completion is known. */
public final class PenaltyAccrual {
    /**
     * All that is owed so far.
     *
     * @param last whether no higher step can follow
     */
    public record Owed(Money total, boolean last, Derivation derivation) {}

    private final Market market;
    private final SettlementRules settlement;
    private final SecurityAmounts amounts;

    public PenaltyAccrual(Market market) {
        this.market = market;
        this.settlement = SettlementRules.of(market);
        this.amounts = new SecurityAmounts(market.rulebook());
    }

    /** § 64(2); 0 for a term of one year. */
    public Money whole(Obligation obligation) {
        return amounts.realisation(obligation);
    }

    /** Nothing while no penalty is owed. An award that has ended on another ground owes no step that began later. */
    public Optional<Owed> owed(Life life) {
        Completion completion = life.completion();
        if (completion == null) {
            return Optional.empty();
        }
        Ending ending = life.ending();
        boolean endedFirst =
                ending != null && ending.ground() != EndGround.COMPLETION_REFUSED && life.hasEndedBy(completion.day());
        LocalDate until = endedFirst ? Objects.requireNonNull(ending).from().minusDays(1) : completion.day();
        boolean refused = completion.state() == Completion.State.REFUSED && !endedFirst;
        List<Tenure> tenures = life.tenures().stream()
                .filter(tenure -> isFromTheStart(tenure) || !tenure.since().isAfter(until))
                .toList();
        List<Explained> shares = new ArrayList<>();
        for (int i = 0; i < tenures.size(); i++) {
            boolean current = i == tenures.size() - 1;
            Tenure tenure = tenures.get(i);
            Money whole = whole(tenure.obligation());
            if (current) {
                shares.add(share(
                        tenure,
                        completion,
                        refused ? penalty().whole(whole) : forDelay(whole, completion.deadline(), until)));
            } else if (!isFromTheStart(tenures.get(i + 1))) {
                shares.add(share(
                        tenure,
                        completion,
                        forDelay(
                                whole,
                                completion.deadline(),
                                tenures.get(i + 1).since().minusDays(1))));
            }
        }
        Money total = Money.sum(shares.stream().map(Explained::amount));
        if (total.signum() == 0) {
            return Optional.empty();
        }
        Derivation derivation = shares.size() == 1
                ? shares.get(0).derivation()
                : Derivation.of("non-realisation-penalty", total)
                        .under(market.part(Transfers.PART).section("penalty"))
                        .by("sum of the tenures' steps")
                        .from(shares.stream().map(Explained::derivation).toList());
        return Optional.of(new Owed(
                total,
                completion.isDecided() || nextStep(completion.deadline(), until).isEmpty(),
                derivation));
    }

    /** § 64(3). A deadline that moves off a day off leaves more time to be punctual, and the steps where they are. */
    public Explained forDelay(Money whole, LocalDate deadline, LocalDate metOn) {
        boolean inTime = !metOn.isAfter(MarketCalendar.of(market).lastDayToAct(deadline));
        return penalty().forDelay(whole, inTime && metOn.isAfter(deadline) ? metOn : deadline, metOn);
    }

    /** The first day after the given one on which a step can begin: the first waits for a deadline that moves. */
    public Optional<LocalDate> nextStep(LocalDate deadline, LocalDate day) {
        LocalDate lastDay = MarketCalendar.of(market).lastDayToAct(deadline);
        return penalty().stepStarts(deadline).stream()
                .flatMap(start -> start.isAfter(lastDay) ? Stream.of(start) : Stream.of(start, lastDay.plusDays(1)))
                .filter(day::isBefore)
                .findFirst();
    }

    /** See {@link ObligationReading#PENALTY_DUE_LIKE_OTHER_CLAIMS}. */
    public LocalDate dueOn(LocalDate claimedOn) {
        return settlement.dueDates().payment(claimedOn);
    }

    /** What has accrued by a tenure's end, less the steps that began before it. */
    private Explained share(Tenure tenure, Completion completion, Explained accrued) {
        if (isFromTheStart(tenure)) {
            return accrued;
        }
        Explained before = forDelay(
                whole(tenure.obligation()),
                completion.deadline(),
                tenure.since().minusDays(1));
        Money amount = accrued.amount().minus(before.amount());
        return new Explained(
                amount,
                () -> Derivation.of("non-realisation-penalty", amount)
                        .about("since " + tenure.since())
                        .under(market.part(Transfers.PART).section("penalty"))
                        .by("accrued − accrued before the transfer")
                        .decidedBy(ObligationReading.STEPS_STAY_WITH_THEIR_TIME)
                        .from(accrued.derivation(), before.derivation().about("before the transfer")));
    }

    private boolean isFromTheStart(Tenure tenure) {
        return tenure.from().equals(market.firstDeliveryYear());
    }

    private NonRealisationPenalty penalty() {
        return settlement.nonRealisationPenalty();
    }
}
