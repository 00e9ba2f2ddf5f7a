package stromvkg.rules.whatif;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.readings.ReadingSwitch;

/**
 * What would be different if one switch had always had another value.
 *
 * @param gains what the bidders who would be better off gain together in the years that are settled
 * @param losses what the others lose, not above 0
 * @param bidders the greatest gain first
 */
public record ReadingEffects(
        ReadingSwitch reading,
        String value,
        Money gains,
        Money losses,
        List<Total> bidders,
        List<AwardChange> awards,
        List<AmountChange> amounts,
        List<DateChange> dates) {

    /**
     * One bidder's sums. They overlap, since a settled year is part of the term.
     *
     * @param gain in the years that are settled
     * @param remunerationOverTerm of the awards that it would win, less those that it would lose
     */
    public record Total(BidderId bidder, Money gain, Money remunerationOverTerm) {}

    public static ReadingEffects of(
            ReadingSwitch reading,
            String value,
            List<AwardChange> awards,
            List<AmountChange> amounts,
            List<DateChange> dates) {
        Map<BidderId, Money> settled =
                amounts.stream().collect(Collectors.toMap(AmountChange::bidder, AmountChange::gain, Money::plus));
        Map<BidderId, Money> awarded = awards.stream()
                .collect(Collectors.toMap(AwardChange::bidder, AwardChange::remunerationOverTerm, Money::plus));
        List<Total> bidders = Stream.concat(
                        amounts.stream().map(AmountChange::bidder),
                        awards.stream().map(AwardChange::bidder))
                .distinct()
                .map(bidder -> new Total(
                        bidder, settled.getOrDefault(bidder, Money.ZERO), awarded.getOrDefault(bidder, Money.ZERO)))
                .sorted(Comparator.comparing(Total::gain)
                        .thenComparing(Total::remunerationOverTerm)
                        .reversed())
                .toList();
        return new ReadingEffects(
                reading,
                value,
                Money.sum(bidders.stream().map(total -> total.gain().max(Money.ZERO))),
                Money.sum(bidders.stream().map(total -> total.gain().min(Money.ZERO))),
                bidders,
                awards,
                amounts,
                dates);
    }
}
