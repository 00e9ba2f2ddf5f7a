package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.List;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.QuarterHour;

/** The amounts of a month. Each is a power times a rate times 0.25 h, summed over the quarter-hours. */
public enum MonthAmount implements Coded {
    REFUND("refund", "used energy × max(min(day-ahead price, price cap) − bid price, 0)"),
    RAMP_REFUND("longest-ramp", "energy of the ramps × max(min(day-ahead price, price cap) − bid price, 0)"),
    COMPENSATION(
            "compensation", "used energy × max(min(variable charges, MK) − max(bid price − reference price, 0), 0)"),
    PENALTY(
            "penalty",
            "(allocated − used energy) × max(ID-AEP − day-ahead price, 0), unless refused above the price cap");

    private final String rule;
    private final String formula;

    MonthAmount(String rule, String formula) {
        this.rule = rule;
        this.formula = formula;
    }

    public String section() {
        return Concept.section(rule);
    }

    /** Not rounded. */
    public BigDecimal euros(SettledQuarterHour line) {
        return power(line).multiply(rate(line)).multiply(QuarterHour.HOURS);
    }

    BigDecimal euros(List<SettledQuarterHour> lines) {
        return lines.stream().map(this::euros).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    String formula() {
        return formula;
    }

    BigDecimal power(SettledQuarterHour line) {
        return switch (this) {
            case REFUND, COMPENSATION -> line.usedMw();
            case RAMP_REFUND -> line.rampMw();
            case PENALTY -> line.shortfallMw();
        };
    }

    BigDecimal rate(SettledQuarterHour line) {
        return switch (this) {
            case REFUND, RAMP_REFUND -> line.refundRate();
            case COMPENSATION -> line.compensationRate();
            case PENALTY -> line.penaltyRate();
        };
    }
}
