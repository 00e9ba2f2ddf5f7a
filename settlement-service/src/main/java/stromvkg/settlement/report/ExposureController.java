package stromvkg.settlement.report;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.settlement.BidSettlement;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.rules.settlement.WorstCase;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.settlement.YearSettlement;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.input.Inputs;
import stromvkg.settlement.input.Participant;
import stromvkg.settlement.input.Providers;
import stromvkg.settlement.input.Readiness;
import stromvkg.settlement.input.YearInputs;

@RestController
class ExposureController {
    /**
     * An obligation's running year.
     *
     * @param determinedMonths the months whose payments and premiums are in {@code soFar}, at the prices that they
     *     would have if the year had no further high-price quarter-hour
     * @param soFar with the whole year's remuneration, and the clawback of every day that has prices
     * @param owed what is open of the obligation's invoices
     * @param topUpDue whether the remuneration may be withheld (§ 44(3))
     */
    record Exposure(
            DeliveryYear year,
            LocalDate asOf,
            int highPriceQuarterHours,
            List<YearMonth> determinedMonths,
            YearResult.BidResult soFar,
            Money owed,
            boolean topUpDue,
            WorstCase worstCase) {}

    private final SettlementRules rules;
    private final Inputs inputs;
    private final Documents documents;
    private final Providers providers;
    private final Market market;
    private final Clock clock;

    ExposureController(
            SettlementRules rules,
            Inputs inputs,
            Documents documents,
            Providers providers,
            Market market,
            Clock clock) {
        this.rules = rules;
        this.inputs = inputs;
        this.documents = documents;
        this.providers = providers;
        this.market = market;
        this.clock = clock;
    }

    @Operation(summary = "Each obligation's year so far and the worst case for the rest; by default the running year")
    @GetMapping({"/api/v1/settlement/exposure", "/api/v1/backoffice/settlement/exposure"})
    Page<Exposure> exposure(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable DeliveryYear year,
            @RequestParam(required = false) @Nullable BidId bid) {
        LocalDate today = MarketTime.dayOf(clock.instant());
        YearInputs known = inputs.of(
                year != null
                        ? year
                        : Collections.max(List.of(DeliveryYear.containing(today), market.firstDeliveryYear())));
        Page<Participant> page = paging.of(known.participants().stream()
                .filter(participant -> participant.rights() != null && participant.takesPartIn(known.year()))
                .filter(participant -> caller.maySee(participant.bidder(), participant.zone())
                        && (bid == null || bid.equals(participant.bid())))
                .toList());
        Map<Boolean, List<YearMonth>> months = known.year().months().stream()
                .collect(Collectors.partitioningBy(
                        month -> Readiness.ofMonth(known, month).isEmpty()));
        List<YearMonth> determined = months.getOrDefault(true, List.of());
        Map<YearMonth, Integer> possible = months.getOrDefault(false, List.of()).stream()
                .collect(Collectors.toMap(
                        month -> month,
                        month -> known.highPriceQuarterHours(month)
                                + known.spreads(month).missingDays().stream()
                                        .mapToInt(day -> Span.ofDay(day).size())
                                        .sum()));
        Set<BidId> shown = page.items().stream().map(Participant::bid).collect(Collectors.toSet());
        YearSettlement soFar = known.settle(determined, participant -> shown.contains(participant.bid()));
        int highPrice = known.year().months().stream()
                .mapToInt(known::highPriceQuarterHours)
                .sum();
        return page.map(participant -> {
            BidSettlement settled = soFar.of(participant.bid()).orElseThrow();
            return new Exposure(
                    known.year(),
                    today,
                    highPrice,
                    determined,
                    YearResult.BidResult.of(settled, Money.ZERO),
                    owed(participant),
                    providers.owesTopUp(participant.bid()),
                    WorstCase.of(rules, soFar, settled, possible, known.readings()));
        });
    }

    private Money owed(Participant participant) {
        return Money.sum(
                documents
                        .accounts()
                        .where("bid", participant.bid())
                        .where("bidder", participant.bidder())
                        .list()
                        .stream()
                        .filter(Account::isClaim)
                        .map(Account::outstanding));
    }
}
