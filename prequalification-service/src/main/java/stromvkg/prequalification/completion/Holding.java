package stromvkg.prequalification.completion;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/**
 * § 56: an award, or a part of one, through its transfers.
 *
 * @param award the awarded bid from which it stems
 * @param forms in the order of their approval, which is also that of their days
 */
record Holding(BidId bid, BidId award, @Nullable Parent parent, List<Form> forms) {

    /**
     * The obligation that a part has left.
     *
     * @param security the § 44 security of that obligation while the part was still in it
     */
    record Parent(BidId bid, Money security) {}

    /**
     * What the obligation is from a day on.
     *
     * @param awardedPlants those of its plants that won the award; the others replace one, and are fully prequalified
     */
    record Form(LocalDate since, Obligation obligation, List<PlantId> awardedPlants) {
        Form succeededBy(Obligation successor, LocalDate day) {
            return new Form(
                    day,
                    successor,
                    plantsOf(successor).filter(awardedPlants::contains).toList());
        }

        Stream<Obligation.Member> awardedMembers() {
            return obligation.members().stream()
                    .filter(member -> awardedPlants.contains(member.plant().id()));
        }
    }

    static Holding awarded(Obligation obligation, LocalDate day) {
        Form form = new Form(day, obligation, plantsOf(obligation).toList());
        return new Holding(obligation.bid(), obligation.bid(), null, List.of(form));
    }

    /** This obligation, or a part of it, after a transfer that takes effect on a day. */
    Holding succeededBy(Obligation successor, LocalDate day) {
        Form latest = forms.get(forms.size() - 1);
        Form next = latest.succeededBy(successor, day);
        return successor.bid().equals(bid)
                ? new Holding(
                        bid,
                        award,
                        parent,
                        Stream.concat(forms.stream(), Stream.of(next)).toList())
                : new Holding(
                        successor.bid(),
                        award,
                        new Parent(bid, latest.obligation().annualRemuneration()),
                        List.of(next));
    }

    LocalDate since() {
        return forms.get(0).since();
    }

    /** Whether it is still in the obligation that it is to leave. */
    boolean isComingOn(LocalDate day) {
        return parent != null && since().isAfter(day);
    }

    /** The form in effect on a day; before the first has taken effect, the first. */
    Form on(LocalDate day) {
        return forms.stream()
                .filter(form -> !form.since().isAfter(day))
                .reduce(forms.get(0), (earlier, later) -> later);
    }

    /** The day from which it has none of the awarded plants. */
    Optional<LocalDate> replacedSince() {
        return forms.stream()
                .filter(form -> form.awardedPlants().isEmpty())
                .map(Form::since)
                .findFirst();
    }

    Optional<LocalDate> nextChangeAfter(LocalDate day) {
        return forms.stream().map(Form::since).filter(day::isBefore).findFirst();
    }

    private static Stream<PlantId> plantsOf(Obligation obligation) {
        return obligation.members().stream().map(member -> member.plant().id());
    }
}
