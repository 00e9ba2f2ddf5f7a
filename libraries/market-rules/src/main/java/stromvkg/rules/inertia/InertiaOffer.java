package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;

/**
 * Inertia that a unit or a unit group provides as one product in one direction.
 *
 * @param unit the unit or the group
 * @param members the unit itself, or the group's units
 * @param inertiaMws E_Mom
 * @param term Erbringungszeitraum
 * @param price secured for the whole term
 */
public record InertiaOffer(
        InertiaUnitId unit,
        List<TechnicalUnit> members,
        InertiaProduct product,
        InertiaDirection direction,
        BigDecimal inertiaMws,
        DayPeriod term,
        FixedPrice price,
        ShortPeriod shortPeriod) {

    public InertiaOffer {
        members = List.copyOf(members);
    }

    public static BigDecimal inertiaOf(List<TechnicalUnit> units) {
        return units.stream().map(TechnicalUnit::inertiaMws).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean isGroup() {
        return members.size() > 1;
    }

    public boolean includes(InertiaUnitId member) {
        return members.stream().anyMatch(each -> each.id().equals(member));
    }

    /** Abrechnungszeitraum: the calendar year, as far as the term reaches. */
    public Optional<DayPeriod> settlementPeriod(int year) {
        return term.within(DayPeriod.ofYear(year));
    }

    public InertiaOffer endingOn(LocalDate lastDay) {
        return new InertiaOffer(
                unit,
                members,
                product,
                direction,
                inertiaMws,
                new DayPeriod(term.firstDay(), lastDay),
                price,
                shortPeriod);
    }

    /** Why the offer cannot stand beside the others; each finding's place is a component's name. */
    public List<Finding> defects(Collection<InertiaOffer> others) {
        List<Finding> defects = new ArrayList<>();
        if (inertiaMws.signum() < 0 || inertiaMws.compareTo(inertiaOf(members)) > 0) {
            defects.add(Finding.of(
                            "inertia-out-of-range",
                            unit + " has " + Decimals.plain(inertiaOf(members)) + " MWs, and cannot offer "
                                    + Decimals.plain(inertiaMws) + ".")
                    .at("inertiaMws")
                    .withRemedy("Offer at most what it has."));
        }
        int years = InertiaRulebook.figure("longest-term").integer();
        if (!term.lastDay().isBefore(term.firstDay().plusYears(years))) {
            defects.add(Finding.of("term-too-long", "A term lasts at most " + years + " years.")
                    .at("lastDay")
                    .withRemedy("End it earlier."));
        }
        others.stream()
                .filter(other -> other.direction == direction && other.term.overlaps(term))
                .forEach(other -> members.stream()
                        .filter(member -> other.includes(member.id()))
                        .forEach(member -> defects.add(Finding.of(
                                        "already-offered",
                                        member.id() + " is already offered in the " + direction.code()
                                                + " direction from " + other.term + ".")
                                .at("unit")
                                .withRemedy("Offer a unit once per direction and day, alone or in one group."))));
        return defects;
    }
}
