package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.price.RecomputedMonths;

/** A month's high-price quarter-hours reach into later months through rest times and baselines. */
@Component
class MonthsOnPrices implements RecomputedMonths {
    private final Months months;

    MonthsOnPrices(Months months) {
        this.months = months;
    }

    @Override
    public List<YearMonth> after(YearMonth month, boolean highPriceChanged) {
        YearMonth last = month.plusMonths(highPriceChanged ? Inputs.BASELINE_MONTHS : 0);
        return months.due().stream()
                .filter(row -> row.sums() != null)
                .map(Months.Row::month)
                .filter(each -> !each.isBefore(month) && !each.isAfter(last))
                .toList();
    }
}
