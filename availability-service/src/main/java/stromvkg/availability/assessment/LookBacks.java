package stromvkg.availability.assessment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.method.Methods;
import stromvkg.availability.outage.Outages;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;

/** § 72: the days without duties whose meter values a load's first baselines rest on: before its rights start, or in an outage. */
@Component
public class LookBacks {
    /**
     * Days of one month that are needed.
     *
     * @param dutiesFrom the day on which the duties start for which they are
     */
    public record LookBack(Plant plant, Commitment bid, LocalDate dutiesFrom, Span span) {}

    private final Methods methods;
    private final Outages outages;
    private final Inputs inputs;

    LookBacks(Methods methods, Outages outages, Inputs inputs) {
        this.methods = methods;
        this.outages = outages;
        this.inputs = inputs;
    }

    /** What these bids of a year need of a span; of several needs of a plant, the earliest comes first. */
    public List<LookBack> within(Span span, DeliveryYear year, List<Participation> bids) {
        List<LookBack> needed = new ArrayList<>();
        for (Participation bid : bids) {
            for (Obligation.Member member : bid.members()) {
                Plant plant = member.plant();
                if (plant.technology().hasBaseline() && bid instanceof Commitment commitment) {
                    starts(commitment, plant, year)
                            .filter(day -> day.isAfter(span.start().day()))
                            .forEach(day -> needed.add(new LookBack(
                                    plant,
                                    commitment,
                                    day,
                                    methods.baseline(year).lookBack(plant, day).intersection(span))));
                }
            }
        }
        return needed.stream()
                .filter(each -> each.span().size() > 0)
                .sorted(Comparator.comparing(LookBack::dutiesFrom))
                .toList();
    }

    /** How many values of the look-back's month are missing where the baseline of a high-price quarter-hour rests on them. */
    public int missedByHighPrices(LookBack lookBack) {
        DeliveryYear year = DeliveryYear.containing(lookBack.dutiesFrom());
        Span duties = Span.ofDays(lookBack.dutiesFrom(), year.lastDay());
        PlantData data = Inputs.data(inputs.of(new BidGroup(List.of(lookBack.bid())), duties))
                .apply(lookBack.plant().id());
        YearMonth month = lookBack.span().start().month();
        return (int) inputs.of(year).rules().baselineGaps(lookBack.plant(), data, duties).stream()
                .filter(gap -> gap.month().equals(month))
                .count();
    }

    private Stream<LocalDate> starts(Commitment commitment, Plant plant, DeliveryYear year) {
        Stream<LocalDate> afterOutages = outages.granted(List.of(plant.id())).stream()
                .map(outage -> Collections.max(outage.months()).plusMonths(1).atDay(1));
        return Stream.of(Stream.of(year.firstDay()), Stream.ofNullable(commitment.rightsFrom()), afterOutages)
                .flatMap(days -> days)
                .filter(day -> DeliveryYear.containing(day).equals(year) && commitment.hasRightsOn(day))
                .distinct();
    }
}
