package stromvkg.settlement.input;

import org.springframework.stereotype.Component;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.settlement.SettlementRules;

/** The way to a delivery year's inputs. */
@Component
public class Inputs {
    private final Market market;
    private final SettlementRules rules;
    private final Participants participants;
    private final StrikePrices strikePrices;
    private final Determinations determinations;

    Inputs(
            Market market,
            SettlementRules rules,
            Participants participants,
            StrikePrices strikePrices,
            Determinations determinations) {
        this.market = market;
        this.rules = rules;
        this.participants = participants;
        this.strikePrices = strikePrices;
        this.determinations = determinations;
    }

    /** For one request: what it has read once, it does not read again. */
    public YearInputs of(DeliveryYear year) {
        return new YearInputs(
                rules, year, market.readingsOf(year), participants.in(year), strikePrices, determinations);
    }
}
