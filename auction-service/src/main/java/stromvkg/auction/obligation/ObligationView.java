package stromvkg.auction.obligation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.PenaltyAccrual;
import stromvkg.rules.obligation.Tenure;

/**
 * An obligation as of a day, by all that is known today.
 *
 * @param award the awarded bid from which it stems
 * @param splitFrom the obligation that this part has left
 * @param current its size and plants on that day; for a former or future holder, as that holder has it
 * @param tenures those that are the caller's business, also the coming ones
 * @param leavesOn the day from which it is another's
 * @param wholePenalty § 64(2)
 * @param reasons those of the regulator, if its decision ended the obligation
 */
public record ObligationView(
        BidId id,
        BidId award,
        String awardNumber,
        @Nullable BidId splitFrom,
        LocalDate asOf,
        Life.Status status,
        BidderId holder,
        String holderName,
        ControlZone zone,
        ReducedMw reducedMw,
        Money annualRemuneration,
        DeliveryYear firstYear,
        DeliveryYear lastYear,
        @Nullable LocalDate rightsFrom,
        Obligation current,
        List<Tenure> tenures,
        @Nullable LocalDate leavesOn,
        @Nullable Completion completion,
        Money wholePenalty,
        RegisterEntry.@Nullable PenaltyState penalty,
        @Nullable Ending ending,
        @Nullable String reasons) {

    static ObligationView of(
            RegisterEntry entry, Caller caller, Market market, LocalDate day, Function<BidderId, String> names) {
        Life life = entry.life();
        List<Tenure> own = entry.tenuresOf(caller);
        Tenure inEffect = life.on(day);
        Tenure shown = own.contains(inEffect)
                ? inEffect
                : own.stream()
                        .filter(tenure -> !tenure.since().isAfter(day))
                        .reduce(own.get(0), (earlier, later) -> later);
        Life.Status status = life.status(market, day);
        if (!shown.equals(inEffect) && !shown.since().isAfter(day) && !life.hasEndedBy(shown.since())) {
            status = Life.Status.TRANSFERRED;
        } else if (!shown.equals(inEffect) && !life.hasEndedBy(day)) {
            status = Life.Status.COMING;
        }
        Optional<LocalDate> leavesOn = entry.leaves(caller);
        LocalDate knownUntil = leavesOn.filter(left -> !left.isAfter(day))
                .map(left -> left.minusDays(1))
                .orElse(day);
        boolean ended = life.hasEndedBy(knownUntil);
        Completion completion = life.completion();
        Obligation current = shown.obligation();
        return new ObligationView(
                entry.id(),
                entry.award(),
                entry.awardNumber(),
                entry.splitFrom(),
                day,
                status,
                current.bidder(),
                names.apply(current.bidder()),
                current.controlZone(),
                current.reducedMw(),
                current.annualRemuneration(),
                life.tenures().get(0).from(),
                life.lastYear(market),
                life.firstDayWithRights().orElse(null),
                current,
                own,
                leavesOn.orElse(null),
                completion == null || completion.day().isAfter(knownUntil) ? null : completion,
                new PenaltyAccrual(market).whole(current),
                entry.penaltyOn(knownUntil).orElse(null),
                ended ? life.ending() : null,
                ended ? entry.reasons() : null);
    }
}
