package stromvkg.settlement.run;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.events.availability.InputVersion;
import stromvkg.rules.common.Money;
import stromvkg.rules.settlement.Explained;
import stromvkg.settlement.document.Booking;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.document.Position;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.PositionKind;

/** Turns totals into positions, by taking off what the zone's earlier documents have billed. */
final class Billing {
    /** What is due in all of one kind, in the provider's favour if {@code earned}. */
    record Total(PositionKind kind, @Nullable YearMonth month, Explained value, boolean earned) {}

    private final Issuer issuer;
    private final Map<Draft.Matter, List<Booking>> billed;

    Billing(Issuer issuer, List<Booking> bookings) {
        this.issuer = issuer;
        billed = bookings.stream().collect(Collectors.groupingBy(Booking::matter));
    }

    boolean hasBilled(Draft.Matter matter) {
        return billed.containsKey(matter);
    }

    /** The positions that change anything; empty where none does. */
    Optional<Plan.Item> differences(
            DocumentKind firstKind, Draft.Matter matter, List<Total> totals, List<InputVersion> inputs) {
        List<Total> moved = totals.stream()
                .filter(total -> position(matter, total).amount().signum() != 0)
                .toList();
        DocumentKind kind = hasBilled(matter) && matter.about() == null ? DocumentKind.DIFFERENCE_STATEMENT : firstKind;
        return moved.isEmpty() ? Optional.empty() : Optional.of(item(kind, matter, moved, inputs));
    }

    /** A whole statement: the year's positions, and each month's that is or was other than 0. */
    Plan.Item statement(DocumentKind kind, Draft.Matter matter, List<Total> totals, List<InputVersion> inputs) {
        List<Total> shown = totals.stream()
                .filter(total -> total.month() == null
                        || total.value().amount().signum() != 0
                        || position(matter, total).billedBefore().signum() != 0)
                .toList();
        return item(kind, matter, shown, inputs);
    }

    private Plan.Item item(DocumentKind kind, Draft.Matter matter, List<Total> totals, List<InputVersion> inputs) {
        List<String> preceding = billed.getOrDefault(matter, List.of()).stream()
                .map(Booking::number)
                .distinct()
                .toList();
        return new Plan.Item(
                Draft.of(
                        kind,
                        matter,
                        preceding,
                        totals.stream().map(total -> position(matter, total)).toList()),
                () -> totals.stream().map(total -> total.value().derivation()).toList(),
                inputs,
                null,
                null);
    }

    private Position position(Draft.Matter matter, Total total) {
        List<Booking> earlier = billed.getOrDefault(matter, List.of()).stream()
                .filter(booking -> booking.kind() == total.kind() && Objects.equals(booking.month(), total.month()))
                .toList();
        Money due =
                total.earned() ? total.value().amount() : total.value().amount().negate();
        Money before = Money.sum(earlier.stream().map(Booking::amount));
        // A difference bears the VAT rate of what it corrects.
        BigDecimal vat = earlier.isEmpty()
                ? issuer.vatPercentOn(total.kind())
                : earlier.get(0).vatPercent();
        return new Position(total.kind(), total.month(), due, before, due.minus(before), vat);
    }
}
