package stromvkg.availability.price;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.PriceCorrection.Changed;
import stromvkg.availability.price.PriceCorrection.Kind;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;

/** Works out how a published day has changed, makes that public, and tells those whom it concerns. */
@Component
class PriceCorrector {
    private final Market market;
    private final Clock clock;
    private final EventLog log;
    private final Notices notices;
    private final Participations participations;
    private final PriceCorrections corrections;
    private final RecomputedMonths months;

    PriceCorrector(
            Market market,
            Clock clock,
            EventLog log,
            Notices notices,
            Participations participations,
            PriceCorrections corrections,
            RecomputedMonths months) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.notices = notices;
        this.participations = participations;
        this.corrections = corrections;
        this.months = months;
    }

    /** Nothing where a new version differs in no price and no high-price quarter-hour. */
    Optional<PriceCorrection> ofPrices(
            PriceDay before, boolean wasWithdrawn, @Nullable BasePrice base, @Nullable PriceDay after) {
        List<QuarterHour> highPrice = after == null ? List.of() : after.highPrice();
        List<QuarterHour> gained = without(highPrice, before.highPrice());
        List<QuarterHour> lost = without(before.highPrice(), highPrice);
        Series prices = after == null ? Series.EMPTY : after.prices();
        List<Changed> changed = Span.ofDay(before.day()).stream()
                .filter(start -> before.prices().billionths(start.index()) != prices.billionths(start.index())
                        || gained.contains(start)
                        || lost.contains(start))
                .map(start -> new Changed(
                        start,
                        before.prices().at(start).orElse(null),
                        prices.at(start).orElse(null)))
                .toList();
        if (!wasWithdrawn && changed.isEmpty() && isSame(before.base(), base)) {
            return Optional.empty();
        }
        int number = corrections.nextNumber(before.day());
        boolean inDelivery = !before.day().isBefore(market.firstDeliveryYear().firstDay());
        return Optional.of(new PriceCorrection(
                before.day() + "-" + number,
                before.day(),
                number,
                after == null ? Kind.WITHDRAWN : wasWithdrawn ? Kind.PUBLISHED_AGAIN : Kind.CORRECTED,
                clock.instant(),
                before.base().activationPrice(),
                base == null ? null : base.activationPrice(),
                before.highPrice().size(),
                after == null ? null : highPrice.size(),
                gained,
                lost,
                changed,
                inDelivery
                        ? months.after(YearMonth.from(before.day()), !gained.isEmpty() || !lost.isEmpty())
                        : List.of()));
    }

    /** For a day whose prices were not out yet. */
    Optional<PriceCorrection> ofActivationPrice(BasePrice before, @Nullable BasePrice after) {
        int number = corrections.nextNumber(before.day());
        return isSame(before, after)
                ? Optional.empty()
                : Optional.of(new PriceCorrection(
                        before.day() + "-" + number,
                        before.day(),
                        number,
                        after == null ? Kind.WITHDRAWN : Kind.CORRECTED,
                        clock.instant(),
                        before.activationPrice(),
                        after == null ? null : after.activationPrice(),
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
    }

    /** Each party gets one notice for the days that were withdrawn, and one for the others. */
    void announce(List<PriceCorrection> all) {
        all.forEach(correction -> log.record("price-day", correction.day(), correction));
        Map<Boolean, List<PriceCorrection>> byWithdrawal =
                all.stream().collect(Collectors.partitioningBy(correction -> correction.kind() == Kind.WITHDRAWN));
        byWithdrawal.forEach((withdrawn, days) -> {
            if (!days.isEmpty()) {
                Wording text = wording(withdrawn, days);
                String resource = "/api/v1/public/price-corrections"
                        + (days.size() == 1 ? "/" + days.get(0).id() : "?from=" + first(days) + "&to=" + last(days));
                concerned(days).forEach(party -> notices.tell(party, text, resource));
            }
        });
    }

    private Set<Party> concerned(List<PriceCorrection> days) {
        Set<Party> parties = new LinkedHashSet<>();
        days.stream()
                .flatMap(day -> Stream.concat(Stream.of(YearMonth.from(day.day())), day.months().stream()))
                .distinct()
                .flatMap(month -> participations.in(DeliveryYear.containing(month)).stream()
                        .filter(bid -> bid.takesPartIn(month)))
                .forEach(bid -> parties.add(Party.of(bid.bidder())));
        Stream.of(ControlZone.values()).forEach(zone -> parties.add(Party.of(zone)));
        return parties;
    }

    private static Wording wording(boolean withdrawn, List<PriceCorrection> days) {
        List<Message> sentences = new ArrayList<>();
        sentences.add(Message.of(
                "prices." + (withdrawn ? "withdrawn" : "corrected") + (days.size() == 1 ? "-day" : "-days"),
                first(days),
                last(days),
                days.size()));
        int left = sum(days, day -> Objects.requireNonNullElse(day.newHighPrice(), 0));
        int lost = sum(days, day -> day.lost().size());
        if (days.stream().anyMatch(day -> day.newHighPrice() != null)) {
            sentences.add(
                    left == 0 && lost > 0
                            ? Message.of("prices.none-left", lost)
                            : Message.of(
                                    "prices.high-prices-now",
                                    left,
                                    sum(days, day -> day.gained().size()),
                                    lost));
        }
        List<YearMonth> recomputed = days.stream()
                .flatMap(day -> day.months().stream())
                .distinct()
                .sorted()
                .toList();
        if (!recomputed.isEmpty() && !withdrawn) {
            sentences.add(Message.of(
                    recomputed.size() == 1 ? "prices.month-recomputed" : "prices.months-recomputed",
                    recomputed.get(0),
                    recomputed.get(recomputed.size() - 1)));
        }
        return sentences.stream()
                .map(Notices::wordingOf)
                .reduce((one, other) -> new Wording(one.de() + " " + other.de(), one.en() + " " + other.en()))
                .orElseThrow();
    }

    private static boolean isSame(BasePrice before, @Nullable BasePrice after) {
        return after != null && before.activationPrice().compareTo(after.activationPrice()) == 0;
    }

    private static List<QuarterHour> without(List<QuarterHour> all, List<QuarterHour> others) {
        return all.stream().filter(start -> !others.contains(start)).toList();
    }

    private static int sum(List<PriceCorrection> days, ToIntFunction<PriceCorrection> figure) {
        return days.stream().mapToInt(figure).sum();
    }

    private static LocalDate first(List<PriceCorrection> days) {
        return days.get(0).day();
    }

    private static LocalDate last(List<PriceCorrection> days) {
        return days.get(days.size() - 1).day();
    }
}
