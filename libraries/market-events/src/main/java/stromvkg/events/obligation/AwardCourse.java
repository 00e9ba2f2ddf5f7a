package stromvkg.events.obligation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;

/**
 * An obligation through its term, as it follows from the auction service's events.
 *
 * @param origin the awarded bid that it stems from
 * @param forms what the obligation is from a delivery year on, in the order of the years
 */
public record AwardCourse(
        BidId bid, BidId origin, List<Form> forms, @Nullable LocalDate endedFrom) {
    /** What an obligation is from a delivery year on. */
    public record Form(DeliveryYear from, Obligation obligation) {}

    public static AwardCourse awarded(Market market, Obligation obligation) {
        return new AwardCourse(
                obligation.bid(), obligation.bid(), List.of(new Form(market.firstDeliveryYear(), obligation)), null);
    }

    /** The courses that a transfer changes or begins. */
    public static List<AwardCourse> after(ObligationsReplaced transfer, Function<BidId, Optional<AwardCourse>> known) {
        BidId origin = known.apply(transfer.bid()).map(AwardCourse::origin).orElse(transfer.bid());
        return transfer.successors().stream()
                .map(successor -> known.apply(successor.bid())
                        .orElse(new AwardCourse(successor.bid(), origin, List.of(), null))
                        .with(new Form(transfer.from(), successor)))
                .toList();
    }

    public AwardCourse after(AwardEnded ending) {
        return new AwardCourse(bid, origin, forms, ending.from());
    }

    /** § 75: empty outside its term, and present after its end. Without a completion it has no rights. */
    public Optional<Commitment> in(Market market, DeliveryYear year, @Nullable CompletionDecided completion) {
        return forms.stream()
                .filter(form -> form.from().compareTo(year) <= 0)
                .reduce((earlier, later) -> later)
                .map(Form::obligation)
                .filter(obligation -> year.compareTo(market.firstDeliveryYear().plus(obligation.termYears())) < 0)
                .map(obligation ->
                        new Commitment(obligation, completion == null ? null : completion.rightsFrom(), endedFrom));
    }

    private AwardCourse with(Form latest) {
        Stream<Form> earlier = forms.stream().filter(form -> form.from().compareTo(latest.from()) < 0);
        return new AwardCourse(
                bid, origin, Stream.concat(earlier, Stream.of(latest)).toList(), endedFrom);
    }
}
