package stromvkg.settlement.report;

import io.swagger.v3.oas.annotations.Operation;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Calculation;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.settlement.BidFacts;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.settlement.YearSettlement;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.settlement.input.Inputs;
import stromvkg.settlement.input.Readiness;
import stromvkg.settlement.input.YearInputs;

/** Settles a year, as far as it is determined, under another value of a reading. */
@RestController
class AmountEffectsController {
    /**
     * The other value, with the quantities that it changes.
     *
     * @param quantities as {@code /api/v1/admin/readings/{reading}/quantities} gives them
     */
    record Supposition(String value, DeliveryYear year, List<MonthQuantities> quantities) {}

    /** The months that went into the comparison, and the bids whose amounts differ. */
    record Effects(List<YearMonth> months, List<AmountChange> amounts) {}

    private final Market market;
    private final Inputs inputs;

    AmountEffectsController(Market market, Inputs inputs) {
        this.market = market;
        this.inputs = inputs;
    }

    @Operation(summary = "How many euros of a year would move for whom under this value of a reading")
    @Calculation
    @BodyLimit(megabytes = 16)
    @PostMapping("/api/v1/admin/readings/{reading}/amounts")
    Effects amounts(@PathVariable ReadingSwitch reading, @RequestBody Supposition supposed) {
        YearInputs known = inputs.of(supposed.year());
        Market other = market.under(known.readings().with(reading, reading.checked(supposed.value())));
        List<YearMonth> months = supposed.year().months().stream()
                .filter(month -> Readiness.ofMonth(known, month).isEmpty())
                .toList();
        YearSettlement ours = known.settle(months, participant -> false);
        Map<BidId, List<MonthQuantities>> replaced =
                supposed.quantities().stream().collect(Collectors.groupingBy(MonthQuantities::bid));
        YearSettlement theirs = YearSettlement.of(
                SettlementRules.of(other),
                supposed.year(),
                months.stream().collect(Collectors.toMap(month -> month, known::highPriceQuarterHours)),
                ours.bids().stream()
                        .map(bid -> with(bid.facts(), replaced.getOrDefault(bid.bid(), List.of())))
                        .toList());
        return new Effects(
                months,
                AmountChange.between(YearResult.of(ours, bid -> Money.ZERO), YearResult.of(theirs, bid -> Money.ZERO)));
    }

    private static BidFacts with(BidFacts facts, List<MonthQuantities> replaced) {
        Map<YearMonth, MonthQuantities> quantities = new HashMap<>(facts.quantities());
        replaced.forEach(month -> quantities.replace(month.month(), month));
        return new BidFacts(facts.participation(), facts.rights(), quantities, facts.proved(), facts.clawback());
    }
}
