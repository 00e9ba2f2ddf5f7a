package stromvkg.rules.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.prices.IntradayMethod;

class OutageRulesTest {
    @Test
    void monthsBeforeAStartAreCountedAsForATransferAndAMethod() {
        assertThat(OutageRules.lastDayToApply(Example.ACT, YearMonth.of(2032, 6)))
                .isEqualTo("2031-05-31");
        assertThat(new TransferProcedure(Market.statutory(Example.ACT)).applyBy(new DeliveryYear(2032)))
                .isEqualTo("2032-08-31");
        assertThat(IntradayMethod.lastDayToSubmit(Example.ACT, new DeliveryYear(2032)))
                .isEqualTo("2032-07-31");
    }

    @Test
    void theLastDayMovesOffASaturday() {
        assertThat(OutageRules.lastDayToApply(Market.statutory(Example.ACT), YearMonth.of(2032, 6)))
                .as("Whit Monday follows")
                .isEqualTo("2031-06-03");
    }
}
