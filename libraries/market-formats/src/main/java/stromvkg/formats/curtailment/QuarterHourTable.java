package stromvkg.formats.curtailment;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.curtailment.MonthAmount;
import stromvkg.rules.curtailment.SettledQuarterHour;

/** A unit's settled quarter-hours as a table, whose amounts add up to those of the month before they are rounded. */
public final class QuarterHourTable {
    private QuarterHourTable() {}

    public static DataTable of(List<SettledQuarterHour> lines) {
        DataTable table = DataTable.of(
                "start",
                "allocated_mw",
                "drawn_mw",
                "used_mw",
                "ramp_mw",
                "day_ahead_eur_per_mwh",
                "id_aep_eur_per_mwh",
                "refund_eur",
                "ramp_refund_eur",
                "compensation_eur",
                "penalty_eur",
                "penalty_waived");
        lines.forEach(line -> table.row(
                line.start().local(),
                plain(line.allocatedMw()),
                plain(line.drawnMw()),
                plain(line.usedMw()),
                plain(line.rampMw()),
                plain(line.dayAhead()),
                plain(line.idAep()),
                plain(MonthAmount.REFUND.euros(line)),
                plain(MonthAmount.RAMP_REFUND.euros(line)),
                plain(MonthAmount.COMPENSATION.euros(line)),
                plain(MonthAmount.PENALTY.euros(line)),
                line.waived() ? "yes" : "no"));
        return table;
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal value) {
        return value == null ? null : new BigDecimal(Decimals.plain(value));
    }
}
