package stromvkg.settlement.report;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.document.Booking;
import stromvkg.settlement.setup.PositionKind;

/**
 * The billed amounts of one group, before VAT and in the providers' favour. What the group is not split by is absent.
 *
 * @param month absent also for what belongs to a whole year: remuneration, function penalty and interest
 * @param balance § 75: the shortfall payments that came in, less the premiums that went out
 * @param net the sum of all positions
 */
record Totals(
        DeliveryYear year,
        @Nullable ControlZone zone,
        @Nullable BidderId bidder,
        @Nullable String provider,
        @Nullable BidId bid,
        @Nullable YearMonth month,
        Money remuneration,
        Money premiums,
        Money shortfallPayments,
        Money functionPenalty,
        Money clawback,
        Money interest,
        Money net,
        Money balance) {

    /** What a report can be split by, besides the year. */
    enum Dimension implements Coded {
        ZONE,
        PROVIDER,
        BID,
        MONTH
    }

    private record Key(
            DeliveryYear year,
            @Nullable ControlZone zone,
            @Nullable BidderId bidder,
            @Nullable BidId bid,
            @Nullable YearMonth month) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::year)
                .thenComparing(key -> Objects.toString(key.zone(), ""))
                .thenComparing(key -> Objects.toString(key.bidder(), ""))
                .thenComparing(key -> Objects.toString(key.bid(), ""))
                .thenComparing(key -> Objects.toString(key.month(), ""));
    }

    static List<Totals> of(List<Booking> bookings, Set<Dimension> by) {
        Map<Key, List<Booking>> groups = bookings.stream()
                .collect(Collectors.groupingBy(
                        booking -> new Key(
                                booking.year(),
                                by.contains(Dimension.ZONE) ? booking.zone() : null,
                                by.contains(Dimension.PROVIDER) ? booking.bidder() : null,
                                by.contains(Dimension.BID) ? booking.bid() : null,
                                by.contains(Dimension.MONTH) ? booking.month() : null),
                        () -> new TreeMap<>(Key.ORDER),
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> of(group.getKey(), group.getValue()))
                .toList();
    }

    static DataTable table(List<Totals> rows) {
        DataTable table = DataTable.of(
                "year",
                "zone",
                "bidder",
                "provider",
                "bid",
                "month",
                "remuneration",
                "premiums",
                "shortfall_payments",
                "function_penalty",
                "clawback",
                "interest",
                "net",
                "balance");
        rows.forEach(row -> table.row(
                row.year.startYear(),
                row.zone,
                row.bidder,
                row.provider,
                row.bid,
                row.month,
                row.remuneration,
                row.premiums,
                row.shortfallPayments,
                row.functionPenalty,
                row.clawback,
                row.interest,
                row.net,
                row.balance));
        return table;
    }

    private static Totals of(Key key, List<Booking> group) {
        return new Totals(
                key.year(),
                key.zone(),
                key.bidder(),
                key.bidder() == null ? null : group.get(group.size() - 1).provider(),
                key.bid(),
                key.month(),
                sum(group, PositionKind.REMUNERATION),
                sum(group, PositionKind.PREMIUM),
                sum(group, PositionKind.SHORTFALL_PAYMENT),
                sum(group, PositionKind.FUNCTION_PENALTY),
                sum(group, PositionKind.CLAWBACK),
                sum(group, PositionKind.LATE_INTEREST, PositionKind.REPAYMENT_INTEREST),
                sum(group, PositionKind.values()),
                sum(group, PositionKind.SHORTFALL_PAYMENT, PositionKind.PREMIUM).negate());
    }

    private static Money sum(List<Booking> group, PositionKind... kinds) {
        List<PositionKind> wanted = List.of(kinds);
        return Money.sum(group.stream()
                .filter(booking -> wanted.contains(booking.kind()))
                .map(Booking::amount));
    }
}
