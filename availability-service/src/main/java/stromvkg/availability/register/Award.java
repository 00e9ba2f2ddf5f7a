package stromvkg.availability.register;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;

/**
 * An obligation through its term.
 *
 * @param origin the awarded bid that it stems from
 * @param forms what the obligation is from a delivery year on, in the order of the years
 */
record Award(
        BidId bid, BidId origin, List<Form> forms, @Nullable LocalDate endedFrom) {
    record Form(DeliveryYear from, Obligation obligation) {}

    Optional<Obligation> in(DeliveryYear year) {
        return forms.stream()
                .filter(form -> form.from().compareTo(year) <= 0)
                .reduce((earlier, later) -> later)
                .map(Form::obligation);
    }

    Award from(DeliveryYear year, Obligation obligation) {
        Stream<Form> earlier = forms.stream().filter(form -> form.from().compareTo(year) < 0);
        return new Award(
                bid,
                origin,
                Stream.concat(earlier, Stream.of(new Form(year, obligation))).toList(),
                endedFrom);
    }

    Award endingFrom(LocalDate day) {
        return new Award(bid, origin, forms, day);
    }
}
